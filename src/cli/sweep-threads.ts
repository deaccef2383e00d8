import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { parentPort, Worker } from 'node:worker_threads';
import { sweepPoint } from '../experiment/lab/sweep-point';
import type { PointWorker } from '../experiment/lab/sweep-pool';

/** What the program does when it finds itself in a thread. An error ends the thread, and reaches its owner. */
export function serveSweepPoints(): void {
  parentPort!.on('message', async (document) => parentPort!.postMessage(await sweepPoint(document)));
}

/** A thread that runs this same program. */
export function hireThread(): PointWorker {
  const thread = new Worker(realpathSync(process.argv[1]));
  return {
    async run(document) {
      thread.postMessage(document);
      return (await once(thread, 'message'))[0];
    },
    stop: () => void thread.terminate(),
  };
}
