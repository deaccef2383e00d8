import { Run } from '../../src/experiment/run';
import { maxAbs } from '../../src/math/values';
import { DIFFERENCE_SCHEMES } from '../../src/schemes/differences';
import { baseline, type Report, type Suite } from '../harness';
import { fastestStep, POINTS, reportScaling } from '../stepping';

const [SPACING, DT] = [0.1, 2e-4];
/** Many short repeats, so that some run undisturbed. */
const [STEPS, REPEATS] = [100, 300];

const EQUATIONS: Record<string, string> = {
  gem: 'bbm',
  'stormer-numerov': 'bbm',
  'centered-difference': 'bbm',
  'four-level-conservative': 'boussinesq-paradigm',
  'three-level-conservative': 'boussinesq-paradigm',
};

/** A longer grid has the same spacing and repeats the wave, so that the work per node stays the same. */
function start(id: string, n: number): Promise<Run> {
  const period = POINTS * SPACING;
  return Run.start(
    {
      version: 1,
      equation: { id: EQUATIONS[id] ?? 'kdv' },
      grid: { x: [0, n * SPACING], n },
      boundary: 'periodic',
      initial: { u: `0.5 sech((mod(x, ${period}) - ${period / 2})/2)^2` },
      scheme: { id },
      time: { end: 1e6 * DT, dt: DT },
    },
    { analyses: [] },
  );
}

async function compareWithNumpy(report: Report): Promise<void> {
  const run = await start('zabusky-kruskal', POINTS);
  const own = await fastestStep(run, STEPS, REPEATS);
  report.row({ name: `zabusky-kruskal, n = ${POINTS}`, value: own, unit: 'µs/step' });
  const script = 'bench/baselines/zabusky_kruskal.py';
  type Timing = { microseconds: number; height: number };
  const numpy = baseline<Timing>('python3', script, POINTS, SPACING, DT, STEPS, REPEATS);
  if (!numpy) return report.skip('the NumPy baseline needs python3 with numpy.');
  const height = maxAbs((await run.frame()).state.u.re);
  report.row({ name: '  NumPy, in place', value: numpy.microseconds, unit: 'µs/step' });
  report.row({
    name: "  our speed over NumPy's",
    value: numpy.microseconds / own,
    unit: 'times',
    atLeast: 5,
  });
  report.row({
    name: '  difference in height',
    value: Math.abs(height - numpy.height),
    unit: '',
    atMost: 1e-10,
  });
}

export const suite: Suite = {
  title: 'Finite differences',
  async run(report) {
    await compareWithNumpy(report);
    for (const { id } of DIFFERENCE_SCHEMES) await reportScaling(report, id, (n) => start(id, n));
  },
};
