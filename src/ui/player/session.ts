import { proxy } from 'comlink';
import type { Slice } from '../../../workers/api/play';
import { SolverClient, WorkerLost } from '../../../workers/client';
import type { Frame, RunInfo } from '../../experiment/frame';
import type { Experiment } from '../../experiment/schema';
import { useRun } from './store';

/** A new run does not wait longer than this for the worker to finish what it is doing. */
const PATIENCE_MS = 400;

const runner = new SolverClient();
let lastId = 0;

const showProgress = proxy((fraction: number, label: string) => {
  if (useRun.getState().isLoading) useRun.setState({ progress: { fraction, label } });
});

/** One run in the worker. If the worker is lost, it starts again in a new one and catches up. */
export class Session {
  private generation = runner.generation;
  private pulling?: Promise<unknown>;

  private constructor(
    private readonly id: number,
    readonly info: RunInfo,
  ) {}

  static warmUp = (): void => void runner.connect();
  static cancel = (): void => runner.stop();

  static async start(document: Experiment, previous?: Session): Promise<{ session: Session; frame: Frame }> {
    await previous?.settle();
    const id = ++lastId;
    const { info, frame } = await runner.call((solver) => solver.start(id, document, showProgress));
    return { session: new Session(id, info), frame };
  }

  get isBusy(): boolean {
    return this.pulling !== undefined;
  }

  /** Gives no frames if the worker was stopped meanwhile, and throws if it died. */
  async pull(slice: Slice): Promise<Frame[]> {
    const work = runner.call(async (solver) => {
      if (this.generation !== runner.generation)
        await solver.start(this.id, this.info.document, showProgress);
      this.generation = runner.generation;
      return solver.pull(this.id, slice);
    });
    this.pulling = work.catch(() => {});
    try {
      return await work;
    } catch (error) {
      if (error instanceof WorkerLost && error.wasStopped) return [];
      throw error;
    } finally {
      this.pulling = undefined;
    }
  }

  private async settle(): Promise<void> {
    const timer = setTimeout(() => runner.stop(), PATIENCE_MS);
    await this.pulling;
    clearTimeout(timer);
  }
}
