import { Run } from '../../src/experiment/run';
import { forgetCubeSolves } from '../../src/schemes/elliptic/cube-stepper';
import type { Suite } from '../harness';

const SOLVES = [
  { id: 'pcg-dd', n: 16, repeats: 3, atMost: 1 },
  { id: 'pcg-dd', n: 32, repeats: 2, atMost: 20 },
  { id: 'pcg-piecewise', n: 64, repeats: 3, atMost: 3 },
];

/** Seconds for the set-up and for the iterations, through the real runner. */
async function timeRun(id: string, n: number, sliceZ: number): Promise<{ setUp: number; solve: number }> {
  const started = performance.now();
  const run = await Run.start({
    version: 1,
    task: 'elliptic',
    equation: { id: 'degenerate-elliptic' },
    grid: { x: [0, 1], n, y: [0, 1] },
    boundary: 'zero',
    scheme: { id, options: { sliceZ } },
  });
  const ready = performance.now();
  await run.advance();
  const { status } = await run.frame();
  if (status !== 'done') throw new Error(`${id} ended as ${status}.`);
  return { setUp: (ready - started) / 1000, solve: (performance.now() - ready) / 1000 };
}

export const suite: Suite = {
  title: 'The degenerate elliptic problem',
  async run(report) {
    for (const { id, n, repeats, atMost } of SOLVES) {
      let [setUp, solve] = [Infinity, Infinity];
      for (let repeat = 0; repeat < repeats; repeat++) {
        forgetCubeSolves();
        const times = await timeRun(id, n, 0.5);
        [setUp, solve] = [Math.min(setUp, times.setUp), Math.min(solve, times.solve)];
      }
      const moved = await timeRun(id, n, 0.25);
      const name = `${id}, n = ${n}`;
      report.row({ name: `${name}: set-up`, value: setUp, unit: 's' });
      report.row({ name: `${name}: solve`, value: solve, unit: 's' });
      report.row({ name: `${name}: both`, value: setUp + solve, unit: 's', atMost });
      report.row({
        name: `${name}: moving the slice`,
        value: 1000 * (moved.setUp + moved.solve),
        unit: 'ms',
      });
    }
  },
};
