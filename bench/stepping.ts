import { getHeapStatistics } from 'node:v8';
import type { Run } from '../src/experiment/run';
import { bestOf, type Report } from './harness';

export const POINTS = 1000;
/** The engine boxes some numbers that pass between functions. One array of the grid would be 8000 bytes. */
const BYTES_A_STEP = 1000;
/** Batches are short, so that some run undisturbed. */
const BATCH_MICROSECONDS = 1000;

/** Microseconds a step, in the fastest of several batches. */
export async function fastestStep(run: Run, steps: number, repeats: number): Promise<number> {
  const milliseconds = await bestOf(repeats, () => run.advance(run.step + steps));
  if (run.status !== 'running') throw new Error(`The run stopped at step ${run.step} as ${run.status}.`);
  return (1000 * milliseconds) / steps;
}

/** The median growth of the heap and of array buffers, which passes over the batches that meet the collector. */
async function bytesPerStep(run: Run): Promise<number> {
  const used = (): number => getHeapStatistics().used_heap_size + process.memoryUsage().arrayBuffers;
  const growth = async (steps: number): Promise<number> => {
    const before = used();
    await run.advance(run.step + steps);
    return used() - before;
  };
  const samples: number[] = [];
  while (samples.length < 9) samples.push(((await growth(21)) - (await growth(1))) / 20);
  return samples.sort((a, b) => a - b)[4];
}

/** Reports a scheme's time a step, how that grows with the grid, and what a step allocates. */
export async function reportScaling(
  report: Report,
  name: string,
  start: (n: number) => Promise<Run>,
): Promise<void> {
  const [small, large] = [await start(POINTS), await start(10 * POINTS)];
  // A multilevel scheme has its first step from the start-up, at no cost.
  await large.advance(2);
  const steps = Math.ceil(BATCH_MICROSECONDS / (10 * (await fastestStep(small, 5, 20))));
  let [short, long] = [Infinity, Infinity];
  // They take turns, with batches of one length, so that both meet the same load.
  for (let turn = 0; turn < 60; turn++) {
    short = Math.min(short, await fastestStep(small, 10 * steps, 1));
    long = Math.min(long, await fastestStep(large, steps, 1));
  }
  report.row({ name: `${name}, n = ${POINTS}`, value: short, unit: 'µs/step' });
  report.row({ name: '  time at 10 n over that at n', value: long / short, unit: 'times', atMost: 13 });
  report.row({ name: '  allocated', value: await bytesPerStep(small), unit: 'B/step', atMost: BYTES_A_STEP });
}
