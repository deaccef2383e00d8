import { proxy } from 'comlink';
import { create } from 'zustand';
import { inPool } from '../../../../workers/pool';
import { faultOf } from '../../../language/input-error';
import type { Outcome } from '../../../library/papers/recompute';
import type { SheetRow } from '../../../library/papers/sheet';

/** A row waits for a worker, is some way through its run, or has its outcome. */
export type RowState = 'waiting' | { fraction: number } | Outcome;

/** By the index of the row. */
export type RowStates = Partial<Record<number, RowState>>;

/** By paper. It outlasts the page, so that opening a run and coming back loses nothing. */
const useComputed = create<Partial<Record<string, RowStates>>>(() => ({}));
const controllers = new Map<string, AbortController>();
const NONE: RowStates = {};

export const useRowStates = (paper: string): RowStates => useComputed((papers) => papers[paper] ?? NONE);

export const isPending = (state?: RowState): state is 'waiting' | { fraction: number } =>
  state === 'waiting' || (!!state && 'fraction' in state);

export const outcomeIn = (state?: RowState): Outcome | undefined => (isPending(state) ? undefined : state);

function update(paper: string, indices: number[], next: (state?: RowState) => RowState | undefined): void {
  const states = useComputed.getState()[paper] ?? NONE;
  const changes = Object.fromEntries(indices.map((index) => [index, next(states[index])]));
  useComputed.setState({ [paper]: { ...states, ...changes } });
}

async function computeRun(paper: string, indices: number[], signal: AbortSignal): Promise<void> {
  // Messages from a worker can arrive after its answer, or after it was cancelled.
  const report = (some: number[], state: RowState): void => {
    if (!signal.aborted) update(paper, some, (before) => (isPending(before) ? state : before));
  };
  try {
    const outcomes = await inPool((solver) => {
      report(indices, { fraction: 0 });
      return solver.recomputeRows(
        paper,
        indices,
        proxy((index, outcome) => report([index], outcome)),
        proxy((fraction) => report(indices, { fraction })),
      );
    }, signal);
    outcomes.forEach((outcome, at) => report([indices[at]], outcome));
  } catch (error) {
    report(indices, { error: faultOf(error).cause });
  }
}

/** Gives each run of these rows to the pool, the slow ones last. Rows that are under way are left alone. */
export function recomputeRows(paper: string, rows: SheetRow[]): void {
  const states = useComputed.getState()[paper] ?? NONE;
  const wanted = rows.filter(({ index }) => !isPending(states[index]));
  if (!controllers.has(paper)) controllers.set(paper, new AbortController());
  const slowRuns = new Set(wanted.filter(({ isSlow }) => isSlow).map(({ run }) => run));
  const runs = new Set([...wanted.map(({ run }) => run).filter((run) => !slowRuns.has(run)), ...slowRuns]);
  for (const run of runs) {
    const indices = wanted.filter((row) => row.run === run).map(({ index }) => index);
    update(paper, indices, () => 'waiting');
    void computeRun(paper, indices, controllers.get(paper)!.signal);
  }
}

/** Finished rows keep their values. */
export function cancel(paper: string): void {
  controllers.get(paper)?.abort();
  controllers.delete(paper);
  update(paper, Object.keys(useComputed.getState()[paper] ?? NONE).map(Number), outcomeIn);
}
