import type { Solver } from '../../../workers/client';
import type { LabEntries } from '../../experiment/lab-schema';
import { withProblemOf } from '../../experiment/problem-part';
import type { Experiment } from '../../experiment/schema';
import { useRun, type RunState } from '../player/store';
import { editAtDesk, useExperiment } from '../state/experiment';

const problemIn = ({ info, description }: RunState): Experiment | undefined =>
  info?.document ?? description?.document;

/** The experiment with every value written out, and with nothing that does not decide its run. */
export function useProblem(): Experiment | undefined {
  const document = useRun(problemIn);
  return document && withProblemOf(document, { version: document.version } as Experiment);
}

/** Changes the laboratory's keys. The gate sees them first, so that the link always opens. */
export function editLab(
  change: (lab: LabEntries, problem: Experiment, solver: Solver) => unknown,
  gesture?: string,
): void {
  editAtDesk(async (solver, draft) => {
    const { compare, study, sweep } = draft;
    const lab = structuredClone({ compare, study, sweep });
    const problem = withProblemOf(problemIn(useRun.getState())!, draft);
    await change(lab, problem, solver);
    await solver.check({ ...problem, ...lab });
    return { document: { ...draft, ...lab }, also: [] };
  }, gesture);
}

/** Gives a page the keys that it starts with. That is nothing to undo, since the page would only ask again. */
export function propose(entries: LabEntries): void {
  useExperiment.setState(({ draft }) => ({ draft: { ...draft, ...entries } }));
}
