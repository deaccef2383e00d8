import { SolverClient, WorkerLost, type Solver } from './client';

const MOST_WORKERS = 8;
export const POOL_SIZE = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);

const idle = Array.from({ length: POOL_SIZE }, () => new SolverClient());
const waiting: ((client: SolverClient) => void)[] = [];

/** Does a job on a worker of its own, as soon as one is free. Aborting ends the worker, and rejects with WorkerLost. */
export async function inPool<T>(job: (solver: Solver) => Promise<T>, signal?: AbortSignal): Promise<T> {
  const client = idle.pop() ?? (await new Promise<SolverClient>((resolve) => waiting.push(resolve)));
  const stop = (): void => client.stop();
  signal?.addEventListener('abort', stop);
  try {
    if (signal?.aborted) throw new WorkerLost(true);
    return await client.call(job);
  } finally {
    signal?.removeEventListener('abort', stop);
    const next = waiting.shift();
    if (next) next(client);
    else idle.push(client);
  }
}
