import { spawnSync } from 'node:child_process';
import { Run } from '../../src/experiment/run';
import { maxAbs } from '../../src/math/values';
import { baseline, bestOf, type Report, type Suite } from '../harness';

const FFTW_PROGRAM = 'dist/kdv_etdrk4';
const CATALOGUE = { id: 'kdv' };
const TYPED = { text: 'u_t + 6uu_x + u_xxx = 0' };
/** Many short repeats, so that some run undisturbed. */
const [STEPS, REPEATS] = [20, 250];

interface Timing {
  microseconds: number;
  error: number;
}

function start(n: number, equation: object = CATALOGUE): Promise<Run> {
  return Run.start({
    version: 1,
    equation,
    grid: { x: [-40, 40], n },
    boundary: 'periodic',
    initial: { u: '2 sech(x + 10)^2' },
    scheme: { id: 'etdrk4' },
    time: { end: 1, dt: 1e-4 },
  });
}

async function time(n: number, equation?: object): Promise<Timing> {
  const run = await start(n, equation);
  const milliseconds = await bestOf(REPEATS, () => run.advance(run.step + STEPS));
  if (run.status !== 'running') throw new Error(`The run stopped at step ${run.step} as ${run.status}.`);
  const { state, t } = await run.frame();
  const errors = run.info.x.map((x, j) => state.u.re[j] - 2 / Math.cosh(x + 10 - 4 * t) ** 2);
  return { microseconds: (1000 * milliseconds) / STEPS, error: maxAbs(errors) };
}

async function compareWithBaselines(report: Report): Promise<void> {
  const flags = ['-O3', '-march=native', '-fcx-limited-range', '-o', FFTW_PROGRAM];
  const hasFftw = spawnSync('cc', [...flags, 'bench/baselines/kdv_etdrk4.c', '-lfftw3', '-lm']).status === 0;
  for (const n of [256, 1024, 4096]) {
    const show = (name: string, { microseconds, error }: Timing): void => {
      report.row({ name: `n = ${n}: ${name}`, value: microseconds, unit: 'µs/step' });
      report.row({ name: '  error against the exact soliton', value: error, unit: '' });
    };
    const own = await time(n);
    show('Soliton Lab', own);
    const numpy = baseline<Timing>('python3', 'bench/baselines/kdv_etdrk4.py', n, STEPS, REPEATS);
    if (numpy) {
      show('NumPy', numpy);
      const value = numpy.microseconds / own.microseconds;
      report.row({
        name: "  our speed over NumPy's",
        value,
        unit: 'times',
        atLeast: n === 1024 ? 6 : undefined,
      });
    } else report.skip('the NumPy baseline needs python3 with numpy.');
    const fftw = hasFftw && baseline<Timing>(FFTW_PROGRAM, n, STEPS, REPEATS);
    if (fftw) {
      show('C with FFTW', fftw);
      const value = own.microseconds / fftw.microseconds;
      report.row({
        name: "  our time over FFTW's",
        value,
        unit: 'times',
        atMost: n === 1024 ? 1.5 : undefined,
      });
    } else report.skip('the FFTW baseline needs a C compiler and FFTW 3 with its headers.');
  }
}

/** The time of a step over that of the catalogue's KdV at n = 1024. They take turns, so that both meet the same load. */
async function relativeTime(n: number, equation?: object): Promise<number> {
  const runs = [await start(n, equation), await start(1024)];
  const best = [Infinity, Infinity];
  for (let turn = 0; turn < REPEATS / 5; turn++) {
    for (const [index, run] of runs.entries())
      best[index] = Math.min(best[index], await bestOf(5, () => run.advance(run.step + STEPS)));
  }
  return best[0] / best[1];
}

/** The memory that a run's kernels reserve, in bytes, found by watching it grow. */
async function kernelMemory(n: number): Promise<number> {
  const { prototype } = WebAssembly.Memory;
  const { grow } = prototype;
  const memories = new Set<WebAssembly.Memory>();
  prototype.grow = function (pages) {
    memories.add(this);
    return grow.call(this, pages);
  };
  await start(n).finally(() => (prototype.grow = grow));
  return [...memories].reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
}

export const suite: Suite = {
  title: 'ETDRK4 on a KdV soliton',
  async run(report) {
    await time(1024);
    await compareWithBaselines(report);
    const ratio = (name: string, value: number, atMost: number): void =>
      report.row({ name, value, unit: 'times', atMost });
    ratio('time of typed KdV over the catalogue entry', await relativeTime(1024, TYPED), 1.1);
    ratio('time at n = 1000 over n = 1024', await relativeTime(1000), 2);
    ratio('time at n = 1200 over n = 2048', (await relativeTime(1200)) / (await relativeTime(2048)), 2);
    for (const prime of [1009, 1021])
      ratio(`time at the prime n = ${prime} over n = 1024`, await relativeTime(prime), 8);
    // n log n alone gives 13.3.
    ratio('time at n = 10240 over n = 1024', await relativeTime(10240), 20);
    ratio('memory at n = 10240 over n = 1024', (await kernelMemory(10240)) / (await kernelMemory(1024)), 12);
    report.row({
      name: 'setting up a run at n = 1024',
      value: await bestOf(30, () => start(1024)),
      unit: 'ms',
      atMost: 20,
    });
  },
};
