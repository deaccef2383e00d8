import { GpuRefusal, openGpu, type GpuDevice } from '../../kernels/gpu/device';
import { formatNumber } from '../../language/input-error';
import { info, warning, type Problem } from '../../problem/problem';
import type { Options, Progress, Scheme, Stepper } from '../../problem/scheme';
import { withWinding } from '../fourier/winding';
import { etdrk4OnGpu } from './etdrk4';
import type { GpuScheme } from './gpu-scheme';
import { GpuStepper, withNotice } from './gpu-stepper';
import { splitStepOnGpu } from './split-step';
import { cpuSpeed, gpuSpeed, tryOnGpu, type Trial } from './trial';
import { zabuskyKruskalOnGpu } from './zabusky-kruskal';

export const GPU_SCHEMES: Readonly<Record<string, GpuScheme | undefined>> = {
  etdrk4: etdrk4OnGpu,
  'split-step': splitStepOnGpu,
  'zabusky-kruskal': zabuskyKruskalOnGpu,
};

/** `auto` gives up double precision only for this factor in speed. */
const WORTHWHILE = 1.2;
/** A software renderer loses anyway, and on more points than this it takes seconds to find that out. */
const MOST_TIMED_IN_SOFTWARE = 4096;

/** Steps a second, by scheme, equation and grid size, so that an edit of the data is not timed again. */
const timings = new Map<string, { cpu: number; gpu: number }>();

const timingKey = (scheme: Scheme, { document, grid }: Problem): string =>
  JSON.stringify([scheme.id, document.equation.id ?? document.equation.text, grid.x.n, grid.y?.n]);

function refuseIfSlower(key: string): void {
  const speeds = timings.get(key);
  if (!speeds || speeds.gpu > WORTHWHILE * speeds.cpu) return;
  const [gpu, cpu] = [speeds.gpu, speeds.cpu].map((speed) => formatNumber(speed, 2));
  throw new GpuRefusal(`The GPU takes ${gpu} steps a second here, and the CPU ${cpu}.`);
}

/** The same scheme on the GPU where that works and, for `auto`, pays. Otherwise its frames say why not. */
export function onGpu(scheme: Scheme, open: () => Promise<GpuDevice> = openGpu): Scheme {
  async function prepare(problem: Problem, options: Options, progress: Progress): Promise<Trial> {
    const gpuScheme = GPU_SCHEMES[scheme.id];
    if (!gpuScheme) throw new GpuRefusal(`${scheme.name} has no GPU version.`);
    const [isAuto, key] = [problem.document.backend === 'auto', timingKey(scheme, problem)];
    if (isAuto) refuseIfSlower(key);
    progress(0, 'preparing the GPU');
    const device = await open();
    if (isAuto && device.isSoftware && problem.grid.points > MOST_TIMED_IN_SOFTWARE)
      throw new GpuRefusal('This browser only imitates a GPU.');
    const cpu = await scheme.create(problem, options, progress);
    const trial = await tryOnGpu(device, gpuScheme, problem, options, cpu);
    if (!isAuto || timings.has(key)) return trial;
    try {
      progress(0.5, 'timing the CPU and the GPU');
      timings.set(key, { cpu: await cpuSpeed(cpu, problem), gpu: await gpuSpeed(trial, problem) });
      refuseIfSlower(key);
      return trial;
    } catch (error) {
      trial.dispose();
      throw error;
    }
  }

  async function create(problem: Problem, options: Options, progress: Progress): Promise<Stepper> {
    try {
      const trial = await prepare(problem, options, progress);
      return new GpuStepper(problem, trial, (resumed) => scheme.create(resumed, options, () => {}));
    } catch (error) {
      if (!(error instanceof GpuRefusal)) throw error;
      const notice = (problem.document.backend === 'auto' ? info : warning)(
        `${error.message} This run is on the CPU.`,
      );
      const stepper = await scheme.create(problem, options, progress);
      const read = stepper.read.bind(stepper);
      return Object.assign(stepper, { read: async () => withNotice(await read(), notice) });
    }
  }

  return scheme.family === 'Fourier' ? withWinding({ ...scheme, create }) : { ...scheme, create };
}
