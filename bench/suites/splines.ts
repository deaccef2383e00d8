import { Run } from '../../src/experiment/run';
import { maxAbs } from '../../src/math/values';
import { baseline, type Report, type Suite } from '../harness';
import { fastestStep, POINTS, reportScaling } from '../stepping';

/** Many short repeats, so that some run undisturbed. */
const [STEPS, REPEATS] = [5, 200];
const FREE = { u_xx: 0, u_xxx: 0 };

const collocation = (basis: string): object => ({ scheme: { id: 'spline-collocation', options: { basis } } });
const galerkin = (solver: string): object => ({
  boundary: 'periodic',
  scheme: { id: 'spline-galerkin-irk', options: { solver } },
});
const CUBIC = { ...collocation('cubic'), boundary: { left: FREE, right: FREE } };
const VARIANTS = {
  'cubic collocation': CUBIC,
  'cubic collocation, periodic': { ...CUBIC, boundary: 'periodic' },
  'quartic collocation': collocation('quartic'),
  'quintic collocation': collocation('quintic-trigonometric'),
  'lumped Galerkin': { scheme: { id: 'lumped-galerkin' } },
  'quartic subdomain': { scheme: { id: 'quartic-subdomain' } },
  'Galerkin, Fourier solver': galerkin('fourier'),
  'Galerkin, Newton solver': galerkin('newton'),
};

/** The spacing is the same for every n, so that the iterations take as many sweeps. */
function start(n: number, variant: object): Promise<Run> {
  const document = {
    version: 1,
    equation: { id: 'kdv' },
    grid: { x: [-40, 0.08 * n - 40], n },
    boundary: 'zero',
    initial: { u: '2 sech(x + 10)^2' },
    time: { end: 10, dt: 1e-3 },
    ...variant,
  };
  return Run.start(document, { analyses: [] });
}

async function compareWithScipy(report: Report): Promise<void> {
  const run = await start(POINTS, CUBIC);
  const own = await fastestStep(run, STEPS, REPEATS);
  const { state, t } = await run.frame();
  const error = maxAbs(run.info.x.map((x, j) => state.u.re[j] - 2 / Math.cosh(x + 10 - 4 * t) ** 2));
  const show = (name: string, timing: { microseconds: number; error: number }): void => {
    report.row({
      name: `cubic collocation, n = ${POINTS}: ${name}`,
      value: timing.microseconds,
      unit: 'µs/step',
    });
    report.row({ name: '  error against the exact soliton', value: timing.error, unit: '' });
  };
  show('Soliton Lab', { microseconds: own, error });
  const scipy = baseline<Parameters<typeof show>[1]>(
    'python3',
    'bench/baselines/kdv_spline.py',
    POINTS,
    STEPS,
    REPEATS,
  );
  if (!scipy) return report.skip('the baseline needs python3 with numpy and scipy.');
  show('NumPy and SciPy', scipy);
  report.row({
    name: "  our speed over SciPy's",
    value: scipy.microseconds / own,
    unit: 'times',
    atLeast: 2,
  });
}

export const suite: Suite = {
  title: 'Spline schemes on a KdV soliton',
  async run(report) {
    await compareWithScipy(report);
    for (const [name, variant] of Object.entries(VARIANTS))
      await reportScaling(report, name, (n) => start(n, variant));
  },
};
