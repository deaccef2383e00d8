import { formatNumber, InputError } from '../../language/input-error';
import { checkExperiment } from '../gate';
import type { Experiment } from '../schema';
import { largestDifference, sizeOf } from './difference';
import { withDoubleGrid, withHalfStep } from './refine';
import { reporting, timedRun, type Sliced, type Timed } from './timed-run';
import { plainExperiment } from './variants';

const MOST_DIGITS = 14;
/** Two blow-up times that differ by less than this share belong to the solution rather than to the scheme. */
const SAME_TIME = 0.02;

export interface RunCheck {
  /** One or two sentences for the user. */
  verdict: string;
  /** How many digits of the final state hold, counted from its largest value. Absent if a run failed. */
  digits?: number;
  /** The largest change, relative to the largest value, from halving the step and then from doubling the intervals. */
  changes: { step?: number; grid?: number };
  /** The run that it was last compared with. */
  refined: { n: number; dt?: number };
  scalars: { name: string; label: string; value: number; refined: number; digits: number }[];
}

/** A refined run of first order still has half the error, so the error is taken as twice the change. */
const digitsOf = (change: number): number =>
  Math.max(0, Math.min(MOST_DIGITS, Math.floor(-Math.log10(2 * change))));

const changeBetween = (run: Timed, finer: Timed): number =>
  largestDifference(run, finer) / (sizeOf(finer) || 1);

function verdictOnFailure(run: Timed, refined: Timed): string {
  const [fails, refinedFails] = [run, refined].map(({ frame }) => frame.status !== 'done');
  if (!fails) return `The refined run failed, so this one cannot be trusted. ${refined.frame.failure}`;
  if (!refinedFails)
    return 'The refined run reaches the end, so the failure comes from the step or the grid.';
  if (!run.info.document.time) return 'The iteration fails on the finer grid too.';
  const [own, other] = [run, refined].map(({ frame }) => frame.t);
  const times = `t = ${formatNumber(other, 6)}, against ${formatNumber(own, 6)}`;
  return Math.abs(own - other) <= SAME_TIME * (own - run.info.start)
    ? `The refined run fails at nearly the same time (${times}), so the solution itself probably blows up.`
    : `The refined run fails at another time (${times}), so that time cannot be trusted.`;
}

function verdictOnDigits(digits: number, { step, grid }: RunCheck['changes']): string {
  const count = digits === 0 ? 'No digit holds' : digits === 1 ? '1 digit holds' : `${digits} digits hold`;
  if (step === undefined || grid === undefined || digits >= 11) return `${count}.`;
  return `${count}. ${step > grid ? 'A smaller step' : 'A finer grid'} would gain the most.`;
}

function scalarsOf({ info, frame }: Timed, finer: Timed): RunCheck['scalars'] {
  return info.quantities.flatMap(({ name, label, role, scale }) => {
    const [value, refined] = [frame.scalars[name], finer.frame.scalars[name]];
    if (role === 'error' || role === 'residual' || !Number.isFinite(value + refined)) return [];
    const digits = digitsOf(Math.abs(value - refined) / (scale ?? (Math.abs(refined) || 1)));
    return { name, label, value, refined, digits };
  });
}

/** Repeats a run with half the step, and then with twice the intervals too, and says how many digits hold. */
export async function* checkRun(input: unknown): Sliced<RunCheck> {
  const { document, setup } = checkExperiment(input);
  const part = (of: Experiment, from: number, to: number): Sliced<Timed> =>
    reporting(timedRun(of), (fraction) => from + (to - from) * fraction);
  const run = yield* part(plainExperiment(document), 0, 1 / 7);
  const shorter = document.time ? yield* part(withHalfStep(run.info), 1 / 7, 3 / 7) : run;
  let [refined, remark] = [shorter, ''];
  try {
    if (!run.info.isLattice || setup.task !== 'evolve')
      refined = yield* part(await withDoubleGrid(shorter.info.document), 3 / 7, 1);
  } catch (error) {
    if (!(error instanceof InputError) || shorter === run) throw error;
    remark = ` Only the step was checked, as the grid cannot be refined. ${error.fault.cause}`;
  }

  const { grid, time } = refined.info.document;
  const settings = { n: grid.n, dt: time && refined.info.dt };
  const failed = [run, shorter, refined].find(({ frame }) => frame.status !== 'done');
  if (failed) {
    const verdict = verdictOnFailure(run, failed === run ? refined : failed) + remark;
    return { verdict, changes: {}, refined: settings, scalars: [] };
  }
  const changes = {
    ...(shorter !== run && { step: changeBetween(run, shorter) }),
    ...(refined !== shorter && { grid: changeBetween(shorter, refined) }),
  };
  // The two errors may cancel in the run that has both refined, so they are added.
  const digits = digitsOf((changes.step ?? 0) + (changes.grid ?? 0));
  const verdict = verdictOnDigits(digits, changes) + remark;
  return { verdict, digits, changes, refined: settings, scalars: scalarsOf(run, refined) };
}
