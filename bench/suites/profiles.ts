import { runToEnd } from '../../src/experiment/result';
import { Run } from '../../src/experiment/run';
import { familyOf } from '../../src/experiment/waves/family';
import { waveIn } from '../../src/experiment/waves/found-wave';
import { bestOf, type Suite } from '../harness';

const SEARCH = { version: 1, task: 'profile' };

const LINE = {
  ...SEARCH,
  equation: { id: 'rosenau' },
  grid: { x: [-25, 25], n: 1024 },
  initial: { u: 'exp(-x^2)' },
  scheme: { id: 'petviashvili', options: { speed: 1.8 } },
};

const GROUND_STATE = {
  ...SEARCH,
  equation: { id: 'nls' },
  grid: { x: [-15, 15], n: 128, y: [-15, 15] },
  initial: { u: 'exp(-(x^2 + y^2)/10)' },
  scheme: { id: 'accelerated-imaginary-time', options: { normalization: 'amplitude', shift: 0.5 } },
};

const PERIODIC_POTENTIAL = {
  ...GROUND_STATE,
  equation: { id: 'nls', params: { potential: '3(cos(x)^2 + cos(y)^2)' } },
  grid: { x: [-5 * Math.PI, 5 * Math.PI], n: 128, y: [-5 * Math.PI, 5 * Math.PI] },
  initial: { u: 'exp(-x^2 - y^2)' },
  scheme: {
    id: 'accelerated-imaginary-time',
    options: { normalization: 'amplitude', amplitude: 1.0384, shift: 0.7 },
  },
};

const DUAL = {
  ...SEARCH,
  equation: { id: 'lattice-burgers', params: { background: 2 } },
  grid: { x: [-25, 25], n: 1000 },
  initial: { u: 'background - exp(-x^2/2)/sqrt(2pi)' },
  scheme: { id: 'dual-nie' },
};

/** From the document to the converged wave, with its analyses. */
async function solve(document: unknown): Promise<void> {
  const { frame } = await runToEnd(document);
  if (frame.status !== 'done') throw new Error(frame.failure);
}

/** The longest that a run goes without a chance to report progress or to be cancelled. */
async function longestStep(document: unknown): Promise<number> {
  const run = await Run.start(document);
  let longest = 0;
  while (run.status === 'running')
    longest = Math.max(longest, await bestOf(1, () => run.advance(run.step + 1)));
  return longest;
}

export const suite: Suite = {
  title: 'Finding solitary waves',
  async run(report) {
    const time = async (name: string, repeats: number, work: () => unknown, atMost?: number): Promise<void> =>
      report.row({ name, value: await bestOf(repeats, work), unit: 'ms', atMost });
    await time('Rosenau wave by Petviashvili, 1,024 points', 20, () => solve(LINE), 20);
    await time('NLS ground state, 128 x 128', 5, () => solve(GROUND_STATE), 300);
    await time('NLS wave in a periodic potential, 128 x 128', 5, () => solve(PERIODIC_POTENTIAL), 300);
    const wave = waveIn((await runToEnd(LINE)).frame);
    await time('family of Rosenau waves, 1,024 points', 5, () => [...familyOf(LINE, wave)]);
    let speed = 1.5;
    const { equation, grid } = LINE;
    const drag = (at: number): Promise<Run> =>
      Run.start({
        version: 1,
        equation,
        grid,
        initial: { waves: [{ speed, at }] },
        time: { end: 1, dt: 0.1 },
      });
    await time('start of a run with a newly computed wave', 10, () => ((speed += 0.01), drag(0)));
    await time('start of a run with a cached wave, moved', 10, () => drag(3.3));
    await time('dual method up to the level 2, 1,000 points', 2, () => solve(DUAL));
    report.row({ name: 'its longest step', value: await longestStep(DUAL), unit: 'ms', atMost: 50 });
  },
};
