import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { inPool, POOL_SIZE } from '../../../workers/pool';
import type { SweepEntry } from '../../experiment/lab-schema';
import { coarseToFine, runSweep, type PointWorker } from '../../experiment/lab/sweep-pool';
import type { Experiment } from '../../experiment/schema';
import { Caption } from '../lab/Caption';
import { propose, useProblem } from '../lab/document';
import { defineJob } from '../state/job';
import { JobStatus } from '../lab/JobStatus';
import { useRun } from '../player/store';
import { Workbench } from '../shell/Workbench';
import { Sidebar } from '../sidebar/Sidebar';
import { useExperiment } from '../state/experiment';
import { usualAxis } from './axes';
import type { Results } from './sweep-figure';
import { SweepResults } from './SweepResults';
import { SweepSection } from './SweepSection';

const USUAL_POINTS = 21;

const pointsOf = ({ vary }: SweepEntry): number => vary.reduce((product, { count }) => product * count, 1);

/** A large map takes long to draw, which would take time from the workers. */
const redrawMs = ({ sweep }: Experiment): number => 400 + pointsOf(sweep!) / 4;

/** After a cancel it goes on with the points that are missing. */
const useSweep = defineJob<Experiment, Results>(async (document, { signal, report, sofar }) => {
  const plan = await inPool((solver) => solver.planSweep(document), signal);
  const rows = sofar?.rows.slice() ?? [];
  const missing = coarseToFine(plan).filter((point) => !rows[point]);
  let finished = plan.count - missing.length;
  const show = (): void => report({ value: { plan, rows }, progress: finished / plan.count });
  // The page's pool ends a worker on the signal, and replaces one that dies.
  const worker: PointWorker = { run: (point) => inPool((solver) => solver.sweepPoint(point), signal) };
  show();
  await runSweep(
    plan,
    { size: POOL_SIZE, hire: () => worker, signal },
    (point, row) => {
      rows[point] = row;
      finished++;
      show();
    },
    missing,
  );
  return { plan, rows };
}, redrawMs);

export default function Sweep(): ReactNode {
  const problem = useProblem();
  const sweep = useExperiment(({ draft }) => draft.sweep);
  const isLoading = useRun((state) => state.isLoading);
  const proposeSweep = useEffectEvent(
    () =>
      problem &&
      propose({ sweep: { vary: [usualAxis(problem, USUAL_POINTS)], autoStep: problem.time?.auto } }),
  );
  useEffect(() => {
    if (!sweep && !isLoading) proposeSweep();
  }, [sweep, isLoading]);

  const points = sweep ? pointsOf(sweep) : 0;
  const input = problem && sweep && { ...problem, sweep: { vary: sweep.vary, autoStep: sweep.autoStep } };
  const job = useSweep(input, points / POOL_SIZE);
  if (!problem || !sweep) return null;
  const count = job.value?.plan.count ?? points;
  const controls = (
    <>
      <SweepSection problem={problem} sweep={sweep} />
      <Sidebar startsOpen={false} />
    </>
  );
  return (
    <Workbench controls={controls}>
      <Caption />
      <JobStatus
        name="sweep"
        job={job}
        detail={`${Math.round((job.progress ?? 0) * count)} of ${count} points`}
      />
      {job.value ? (
        <SweepResults results={job.value} sweep={sweep} />
      ) : (
        <div className="card min-h-96 flex-1" />
      )}
    </Workbench>
  );
}
