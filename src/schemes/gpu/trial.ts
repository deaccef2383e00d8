import { GpuRefusal, type GpuDevice } from '../../kernels/gpu/device';
import { Workspace } from '../../kernels/gpu/workspace';
import { addScaled, maxModulus } from '../../math/values';
import type { Problem, State } from '../../problem/problem';
import type { Backend, Options, Stepper } from '../../problem/scheme';
import type { GpuScheme } from './gpu-scheme';

/** A scheme on the GPU whose kernels are compiled, and have been seen to work. */
export interface Trial {
  backend: Backend;
  /** The initial state, as the scheme reads it. */
  first: State;
  reset(): Promise<void>;
  /** Queues the steps from `t` on, then reads the state back once. */
  advance(t: number, steps: number): Promise<State>;
  dispose(): void;
}

/** After one step, relative to the largest value. */
const TOLERANCE = 1e-4;
const TIMING_MS = 60;

function agree(reference: State, other: State): boolean {
  const size = Math.max(...Object.values(reference).map(maxModulus));
  return Object.keys(reference).every(
    (name) => maxModulus(addScaled(reference[name], other[name], -1)) <= TOLERANCE * size,
  );
}

/**
 * Compiles a scheme and compares its first step with that of `cpu`, which this uses up. A driver that is short of
 * memory, or that miscompiles a kernel, gives wrong numbers and no error.
 */
export async function tryOnGpu(
  device: GpuDevice,
  scheme: GpuScheme,
  problem: Problem,
  options: Options,
  cpu: Stepper,
): Promise<Trial> {
  const { start, dt } = problem.time;
  const workspace = new Workspace(device);
  try {
    const march = scheme(workspace, problem, options);
    const advance = async (t: number, steps: number): Promise<State> => {
      for (let step = 0; step < steps; step++) await march.step(t + step * dt);
      return march.read(t + steps * dt);
    };
    const first = (await cpu.read()).state;
    if (cpu.step(start) !== 'running') throw new GpuRefusal('The first step already fails.');
    await march.reset();
    if (!agree((await cpu.read()).state, await advance(start, 1)))
      throw new GpuRefusal("The GPU's first step, in single precision, differs from the CPU's.");
    await march.reset();
    return {
      backend: device.backend,
      first,
      reset: march.reset,
      advance,
      dispose: () => workspace.dispose(),
    };
  } catch (error) {
    workspace.dispose();
    throw error;
  }
}

/** Steps a second, from batches that double until one takes long enough to time. */
async function speedOf(take: (steps: number) => unknown): Promise<number> {
  for (let steps = 1; ; steps *= 2) {
    const began = performance.now();
    await take(steps);
    const elapsed = performance.now() - began;
    if (elapsed >= TIMING_MS) return (1000 * steps) / elapsed;
  }
}

export const cpuSpeed = (cpu: Stepper, { time }: Problem): Promise<number> =>
  speedOf((steps) => {
    for (let step = 0; step < steps; step++) cpu.step(time.start);
  });

/** It includes a read-back for each batch, and leaves the trial at its initial state. */
export async function gpuSpeed(trial: Trial, { time }: Problem): Promise<number> {
  const speed = await speedOf((steps) => trial.advance(time.start, steps));
  await trial.reset();
  return speed;
}
