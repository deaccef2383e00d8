import { wrap, type Remote } from 'comlink';
import './faults';
import type { SolverApi } from './solver';

export type Solver = Remote<SolverApi>;

/** The worker was ended on purpose, or died, before it answered. */
export class WorkerLost extends Error {
  constructor(readonly wasStopped: boolean) {
    super(wasStopped ? 'The computation was cancelled.' : 'The background computation stopped unexpectedly.');
  }
}

interface Connection {
  worker: Worker;
  solver: Solver;
  pending: Set<(error: WorkerLost) => void>;
}

/** A worker that starts when it is first needed, and again after it is lost. No call is left without an answer. */
export class SolverClient {
  private connection?: Connection;
  /** Rises each time the worker is lost, and its state with it. */
  generation = 0;

  async call<T>(work: (solver: Solver) => Promise<T>): Promise<T> {
    const { solver, pending } = this.connect();
    return new Promise<T>((resolve, reject) => {
      pending.add(reject);
      work(solver)
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  }

  /** Starts the worker ahead of the first call. */
  connect(): Connection {
    if (this.connection) return this.connection;
    const worker = new Worker(new URL('./solver.ts', import.meta.url), { type: 'module' });
    const connection = {
      worker,
      solver: wrap<SolverApi>(worker),
      pending: new Set<(error: WorkerLost) => void>(),
    };
    const lose = (): void => void (this.connection === connection && this.end(false));
    worker.addEventListener('error', lose);
    void connection.solver
      .holdLock()
      .then((lock?: string) => void (lock && navigator.locks.request(lock, lose)));
    return (this.connection = connection);
  }

  /** The only way to interrupt a computation. */
  stop(): void {
    this.end(true);
  }

  private end(wasStopped: boolean): void {
    const { connection } = this;
    if (!connection) return;
    this.connection = undefined;
    this.generation++;
    connection.worker.terminate();
    for (const reject of connection.pending) reject(new WorkerLost(wasStopped));
  }
}
