import { GpuRefusal } from '../../kernels/gpu/device';
import { formatNumber } from '../../language/input-error';
import { copyOf, maxModulus } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import { warning, type Notice, type Problem, type State } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import type { Trial } from './trial';

/** A batch of steps ends at the next frame, or after about this long, so that the worker stays responsive. */
const BATCH_MS = 50;
const MOST_STEPS = 4096;

export type CpuStepper = (problem: Problem) => Stepper | Promise<Stepper>;

/**
 * Steps on the GPU in batches, with one read-back each. If a batch fails or leaves the bounds, the CPU goes on from
 * the state before it. So a blow-up is always found in f64, and at its own step.
 */
export class GpuStepper implements Stepper {
  stepMany?: Stepper['stepMany'] = (t, count) => this.takeBatch(t, count);
  private state: State;
  private batch = 1;
  private cpu?: { stepper: Stepper; notice: Notice };
  private readonly limit: number;

  constructor(
    private readonly problem: Problem,
    private readonly trial: Trial,
    private readonly createOnCpu: CpuStepper,
  ) {
    this.state = trial.first;
    this.limit = blowUpLimit(problem);
  }

  /** Called only once the CPU has taken over, and `stepMany` is gone. */
  step(t: number): Status {
    return this.cpu!.stepper.step(t);
  }

  async read(): Promise<Snapshot> {
    if (this.cpu) return withNotice(await this.cpu.stepper.read(), this.cpu.notice);
    const state = Object.entries(this.state).map(([name, values]) => [name, copyOf(values)]);
    return { state: Object.fromEntries(state), backend: this.trial.backend };
  }

  dispose(): void {
    this.trial.dispose();
  }

  private async takeBatch(t: number, count: number): Promise<{ taken: number; status: Status }> {
    const taken = Math.min(count, this.batch);
    const began = performance.now();
    try {
      const state = await this.trial.advance(t, taken);
      const isBounded = Object.entries(state).every(([name, values]) => {
        const isField = this.problem.model.fields.some((field) => field.name === name);
        return maxModulus(values) <= (isField ? this.limit : Number.MAX_VALUE);
      });
      if (!isBounded) throw new GpuRefusal('The solution left every bound in single precision.');
      this.state = state;
    } catch (error) {
      if (!(error instanceof GpuRefusal)) throw error;
      await this.handOver(t, error.message);
      return { taken: 0, status: 'running' };
    }
    const fitting = Math.ceil((taken * BATCH_MS) / (performance.now() - began));
    this.batch = Math.min(fitting, MOST_STEPS);
    return { taken, status: 'running' };
  }

  private async handOver(t: number, reason: string): Promise<void> {
    const { problem, state } = this;
    this.trial.dispose();
    const resumed = {
      ...problem,
      initial: { ...problem.initial, state },
      time: { ...problem.time, start: t },
    };
    this.cpu = {
      stepper: await this.createOnCpu(resumed),
      notice: warning(`${reason} The run went on from t = ${formatNumber(t, 6)} on the CPU.`),
    };
    this.stepMany = undefined;
  }
}

export const withNotice = (snapshot: Snapshot, notice: Notice): Snapshot => ({
  ...snapshot,
  notices: [...(snapshot.notices ?? []), notice],
});
