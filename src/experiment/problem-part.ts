import type { ProblemEntry } from '../problem/document';
import type { Experiment } from './schema';

const PROBLEM_KEYS: Record<keyof ProblemEntry, true> = {
  task: true,
  equation: true,
  grid: true,
  boundary: true,
  initial: true,
  scheme: true,
  time: true,
  backend: true,
  seed: true,
  absorber: true,
  exact: true,
  monitors: true,
};

const part = (document: Experiment, isProblem: boolean): object =>
  Object.fromEntries(
    Object.entries(document).filter(([key]) => Object.hasOwn(PROBLEM_KEYS, key) === isProblem),
  );

/** Equal for two documents that differ only in what does not decide the run: the title, the view and so on. */
export const problemKey = (document: Experiment): string => JSON.stringify(part(document, true));

/** The run of one document, with everything else from another. */
export const withProblemOf = (problem: Experiment, rest: Experiment): Experiment =>
  ({ ...part(rest, false), ...part(problem, true) }) as Experiment;
