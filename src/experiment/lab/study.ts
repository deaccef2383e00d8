import { exactSolution } from '../../analysis/exact';
import { InputError } from '../../language/input-error';
import type { Status } from '../../problem/scheme';
import { checkExperiment } from '../gate';
import type { StudyEntry } from '../lab-schema';
import type { Experiment } from '../schema';
import { largestDifference, sizeOf } from './difference';
import { withDoubleGrid, withHalfStep } from './refine';
import { reporting, timedRun, type Sliced, type Timed } from './timed-run';
import { plainExperiment } from './variants';

export const USUAL_STUDY: StudyEntry = { vary: 'dt', levels: 4 };
/** A run is timed again until it has had this long, since its first times hold the compiler's warm-up. */
const [SHORT_SECONDS, MOST_TIMINGS] = [0.25, 8];
/** Below this share of the solution, an error is round-off or a solver's tolerance. */
const ROUND_OFF = 1e-11;

export interface StudyRow {
  /** The step that was taken. An iteration has none. */
  dt: number | null;
  n: number;
  status: Status;
  /** The largest error at the end, or null if the run or the one that it is measured against failed. */
  error: number | null;
  /** The logarithm to base 2 of the error before over this one. */
  order: number | null;
  seconds: number;
}

export interface Study {
  vary: StudyEntry['vary'];
  scheme: string;
  /** The scheme's order in what is varied. */
  expected?: number | 'spectral';
  /** What the errors are measured against, in words. */
  reference: string;
  isExact: boolean;
  rows: StudyRow[];
  messages: string[];
  /** From 0 to 1. */
  progress: number;
}

async function* timedLevel(document: Experiment): Sliced<Timed> {
  const level = yield* timedRun(document, [exactSolution]);
  for (let timings = 1; timings < MOST_TIMINGS && timings * level.seconds < SHORT_SECONDS; timings++)
    level.seconds = Math.min(level.seconds, (yield* timedRun(level.info.document, [])).seconds);
  return level;
}

const isDone = (level?: Timed): level is Timed => level?.frame.status === 'done';

/** An exact solution serves if every finished level has an error that stands clear of how well it fits the ends. */
const haveExactErrors = (levels: Timed[]): boolean =>
  levels.every(({ info }) => info.exactLabel) &&
  levels.filter(isDone).every(({ frame }) => Object.hasOwn(frame.scalars, 'exactMaxError'));

function rowsOf(levels: Timed[], isExact: boolean): StudyRow[] {
  const errors = levels.map((level, index) => {
    const finer = levels[index + 1];
    if (!isDone(level)) return null;
    if (isExact) return level.frame.scalars.exactMaxError;
    return isDone(finer) ? largestDifference(level, finer) : null;
  });
  return levels.map(({ info, frame, seconds }, index) => {
    const [before, error] = [errors[index - 1], errors[index]];
    return {
      dt: info.document.time ? info.dt : null,
      n: info.document.grid.n,
      status: frame.status,
      error,
      order: before && error ? Math.log2(before / error) : null,
      seconds,
    };
  });
}

/** Says why the last order falls short, where the numbers show it. */
function explain({ rows, vary, expected, isExact }: Study, size: number): string[] {
  const last = rows.findLast(({ error }) => error !== null);
  const messages =
    vary === 'n' && rows.some(({ dt }) => dt !== rows[0].dt)
      ? ['The step was shortened on the finer grids, to stay within the stability limit.']
      : [];
  if (!last || (last.order ?? Infinity) > (typeof expected === 'number' ? 0.75 * expected : 1))
    return messages;
  if (last.error! <= ROUND_OFF * size) return [...messages, 'The error has reached the level of round-off.'];
  const other = vary === 'dt' ? 'grid' : 'step';
  const cause = isExact
    ? `The error of the ${other} probably dominates: refine the ${other}, or measure against refined runs.`
    : 'The levels may be too coarse, or the solution too rough, for the order to show.';
  return [...messages, `The error falls more slowly than expected. ${cause}`];
}

/**
 * Halves the step or doubles the intervals, level by level. Without an exact solution each level is measured against
 * the next, which takes one more run and, unlike one finest run for all, leaves the last order unbiased.
 */
export async function* convergenceStudy(input: unknown): AsyncGenerator<Study, Study, void> {
  const { document, scheme, options, setup } = checkExperiment(input);
  const { vary, levels: count, refined } = document.study ?? USUAL_STUDY;
  if (vary === 'dt' ? !document.time : setup.equation.isLattice && document.time) {
    const cause =
      vary === 'dt' ? 'An iteration has no step. Vary n.' : 'A lattice has no spacing to refine. Vary dt.';
    throw new InputError(cause, { key: 'study.vary' });
  }
  const levels: Timed[] = [];
  const stops: string[] = [];
  const isExact = (): boolean => !refined && haveExactErrors(levels.slice(0, count));
  const runs = (): number => count + Number(!isExact());
  const report = (): Study => ({
    vary,
    scheme: scheme.name,
    expected: scheme.order?.(options)[vary === 'dt' ? 'time' : 'space'],
    reference: isExact() ? (levels[0]?.info.exactLabel ?? '') : 'next finer run',
    isExact: isExact(),
    rows: rowsOf(levels, isExact()).slice(0, count),
    messages: [
      ...levels.flatMap(({ frame }, index) => (frame.failure ? `Level ${index + 1}: ${frame.failure}` : [])),
      ...stops,
    ],
    progress: 1,
  });

  while (levels.length < runs()) {
    const [sofar, last] = [report(), levels.at(-1)?.info];
    // Each level takes about twice the work of the one before.
    const at = (fraction: number): Study => ({
      ...sofar,
      progress: (2 ** levels.length * (1 + fraction) - 1) / (2 ** runs() - 1),
    });
    yield at(0);
    try {
      const next = !last
        ? plainExperiment(document)
        : vary === 'dt'
          ? withHalfStep(last)
          : await withDoubleGrid(last.document);
      levels.push(yield* reporting(timedLevel(next), at));
    } catch (error) {
      if (!last || !(error instanceof InputError)) throw error;
      stops.push(`Level ${levels.length + 1} cannot run. ${error.fault.cause}`);
      break;
    }
  }
  const study = report();
  return { ...study, messages: [...study.messages, ...explain(study, sizeOf(levels.at(-1)!))] };
}
