import { checkExperiment } from '../../src/experiment/gate';
import { LIMITS } from '../../src/experiment/limits';
import { fragmentOf, readLink } from '../../src/experiment/link';
import { InputError } from '../../src/language/input-error';
import { bestOf, type Suite } from '../harness';

const BASE = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [0, 1], n: 64 },
  time: { end: 1, dt: 0.1 },
};

const gate = (change: object) => (): unknown => checkExperiment({ ...BASE, ...change });
const typed = (right: string): object => ({ equation: { text: `u_t = ${right}` } });
const link = (text: string) => (): unknown => readLink(text);
const plane = (n: number): object => ({ grid: { x: [0, 1], n, y: [0, 1] } });

function refusals(): Record<string, () => unknown> {
  const system = 'v_x + i |u|^2 u; v_tt = u_x + i |v|^2 v';
  return {
    'too many points on a line': gate({ grid: { x: [0, 1], n: 2 ** 40 } }),
    'too many points in the plane': gate({ equation: { id: 'kp' }, ...plane(1e6) }),
    'too much memory': gate({ ...typed(system), ...plane(LIMITS.side2d) }),
    'too many steps': gate({ time: { end: 1, dt: 1e-12 } }),
    'a formula of 40 MB': gate(typed('u+'.repeat(2e7))),
    'brackets 4000 deep': gate(typed('('.repeat(4000) + 'u' + ')'.repeat(4000))),
    'fractions 900 deep': gate(typed('\\frac{'.repeat(900) + 'u' + '}{2}'.repeat(900))),
    'a derivative of order 99': gate(typed('u_{99x}')),
    'chain rules without end': gate(typed('u(tan(u))_{6x}+'.repeat(600) + 'u')),
    'a million waves': gate({ initial: { waves: new Array(1e6).fill({}) } }),
    'ten million samples': gate({ initial: { samples: { u: { re: new Array(1e7).fill(0) } } } }),
    'a link that unpacks to 100 MB': link(fragmentOf({ notes: ' '.repeat(1e8) })),
    'a link of 10 MB that means nothing': link(`#v1.eN${'A'.repeat(1e7)}`),
  };
}

export const suite: Suite = {
  title: 'Time to refuse what is past a limit',
  async run(report) {
    for (const [name, attempt] of Object.entries(refusals())) {
      const value = await bestOf(3, () => {
        try {
          attempt();
        } catch (error) {
          if (error instanceof InputError) return;
          throw error;
        }
        throw new Error(`This was not refused: ${name}.`);
      });
      report.row({ name, value, unit: 'ms', atMost: 1000 });
    }
  },
};
