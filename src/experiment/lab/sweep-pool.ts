/** The page imports this file, so it must not import the runner. */
import { faultOf } from '../../language/input-error';
import type { Experiment } from '../schema';
import { documentAt, valuesAt, type Outcome, type SweepPlan, type SweepRow } from './sweep-plan';

/** A thread that runs `sweepPoint`. `run` must settle, also when the thread dies or is stopped. */
export interface PointWorker {
  run(document: Experiment): Promise<Outcome>;
  stop?(): void;
}

export interface Pool {
  size: number;
  hire(): PointWorker;
  signal?: AbortSignal;
}

/** Every eighth point along each axis first, then every fourth, and so on: the picture is whole early. */
export function coarseToFine({ axes, count }: SweepPlan): number[] {
  const width = axes.at(-1)!.values.length;
  const coarseness = (point: number): number => {
    const bits = Math.floor(point / width) | (point % width) | 8;
    return bits & -bits;
  };
  return Array.from({ length: count }, (_, point) => point).sort((a, b) => coarseness(b) - coarseness(a));
}

/** Shares the points among the workers. A worker that dies costs its point, and is replaced. */
export async function runSweep(
  plan: SweepPlan,
  { size, hire, signal }: Pool,
  onRow: (point: number, row: SweepRow) => void,
  points = coarseToFine(plan),
): Promise<void> {
  const waiting = points.values();
  const work = async (): Promise<void> => {
    let worker: PointWorker | undefined;
    const dismiss = (): void => {
      worker?.stop?.();
      worker = undefined;
    };
    signal?.addEventListener('abort', dismiss);
    for (const point of waiting) {
      if (signal?.aborted) break;
      const outcome = await (worker ??= hire()).run(documentAt(plan, point)).catch((error): Outcome => {
        dismiss();
        return { status: 'crashed', scalars: {}, messages: [faultOf(error).cause] };
      });
      if (!signal?.aborted) onRow(point, { values: valuesAt(plan, point), ...outcome });
    }
    dismiss();
  };
  await Promise.all(Array.from({ length: Math.min(size, points.length) }, work));
}
