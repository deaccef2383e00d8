import type { Workspace } from '../../kernels/gpu/workspace';
import type { Problem, State } from '../../problem/problem';
import type { Options } from '../../problem/scheme';

/** A scheme's steps on the GPU. The state stays there, and only `read` waits for the work to finish. */
export interface GpuMarch {
  /** Goes back to the initial state. */
  reset(): Promise<void>;
  /** Queues the step that starts at `t`. */
  step(t: number): Promise<void>;
  /** The state after one step or more, which stands at `t`. */
  read(t: number): Promise<State>;
}

/** Throws a GpuRefusal for a problem that it cannot take. */
export type GpuScheme = (workspace: Workspace, problem: Problem, options: Options) => GpuMarch;
