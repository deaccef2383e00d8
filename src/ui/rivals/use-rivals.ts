import { proxy } from 'comlink';
import { useState } from 'react';
import type { RivalPlan } from '../../../workers/api/rivals';
import { inPool } from '../../../workers/pool';
import type { Frame, RunInfo } from '../../experiment/frame';
import { problemKey, withProblemOf } from '../../experiment/problem-part';
import type { Experiment } from '../../experiment/schema';
import { faultOf } from '../../language/input-error';
import { defineJob, type Job } from '../state/job';

/** A rival that would take longer than this waits to be asked for. */
const HEAVY_SECONDS = 10;

export interface RivalRun extends RivalPlan {
  isHeld: boolean;
  /** From 0 to 1, while it runs. */
  progress?: number;
  record?: { info: RunInfo; frames: Frame[] };
}

export interface Rivals {
  job: Job<RivalRun[]>;
  runs: RivalRun[];
  runHeavy(label: string): void;
}

/** Asking for one more rival starts the job again, which should not repeat those that have finished. */
let latest: { key: string; runs: RivalRun[] } | undefined;

const useJob = defineJob<{ problem: Experiment; asked: string[] }, RivalRun[]>(
  async ({ problem, asked }, { signal, report }) => {
    const key = problemKey(problem);
    const plans =
      latest?.key === key ? latest.runs : await inPool((solver) => solver.planRivals(problem), signal);
    let runs = plans.map((plan): RivalRun => ({
      ...plan,
      isHeld: !asked.includes(plan.label) && plan.seconds! > HEAVY_SECONDS,
    }));
    const update = (index: number, change: Partial<RivalRun>): void => {
      runs = runs.with(index, { ...runs[index], ...change });
      if (!signal.aborted) latest = { key, runs };
      report({ value: runs, progress: runs.filter(({ record }) => record).length / runs.length });
    };
    // The pool may have fewer workers than there are rivals.
    const quickestFirst = [...runs.entries()].sort(([, a], [, b]) => (a.seconds ?? 0) - (b.seconds ?? 0));
    await Promise.all(
      quickestFirst.map(async ([index, { document, refusal, isHeld, record }]) => {
        update(index, {});
        if (refusal || isHeld || record) return;
        const onProgress = proxy((progress: number) => {
          // It comes on a channel of its own, so it may arrive after the result.
          if (progress > 0 && !runs[index].record) update(index, { progress });
        });
        try {
          update(index, {
            record: await inPool((solver) => solver.recordRival(document, onProgress), signal),
          });
        } catch (error) {
          if (signal.aborted) throw error;
          update(index, { refusal: faultOf(error).cause });
        }
      }),
    );
    return runs;
  },
);

/** Computes, in the background, the runs that a document's scheme names as its rivals. */
export function useRivals(document: Experiment | undefined): Rivals {
  const [askedFor, setAskedFor] = useState<{ key?: string; labels: string[] }>({ labels: [] });
  const key = document && problemKey(document);
  const problem = document && withProblemOf(document, { version: document.version } as Experiment);
  const asked = askedFor.key === key ? askedFor.labels : [];
  // Each rival is judged by its own cost, so the job as a whole never waits.
  const job = useJob(problem && { problem, asked }, 0);
  return { job, runs: job.value ?? [], runHeavy: (label) => setAskedFor({ key, labels: [...asked, label] }) };
}
