import { exactSolution } from '../../analysis/exact';
import type { Analysis } from '../../analysis/probe';
import { InputError } from '../../language/input-error';
import { maxModulus } from '../../math/values';
import type { Order, Scheme } from '../../problem/scheme';
import { checkExperiment } from '../gate';
import { Run } from '../run';
import type { Experiment } from '../schema';
import { withStableStep } from './refine';
import { variantOf, withoutStep } from './variants';

const [FEWEST_LAPS, MOST_LAPS] = [40, 200];
/** A solution that fits the data or the ends less well than this would hide the error of a good scheme. */
const CLOSE_FIT = 1e-6;
/** So that an entrant's cost does not hold the compiler's. */
const WARM_UP_MS = 30;

/** An experiment as it would run by itself. */
export interface Starter {
  document: Experiment;
  scheme: Scheme;
  order: Order;
  steps: number;
  isLattice: boolean;
  /** An exact solution fits it, ends included, from the start to the end. */
  hasExactSolution: boolean;
}

export async function starterOf(input: Experiment): Promise<Starter> {
  const { scheme, options } = checkExperiment(input);
  let hasExactSolution = false;
  const askAboutTheEnd: Analysis = (subject) => {
    const [probe, { end }] = [exactSolution(subject), subject.problem.time];
    const exact = probe?.read?.(subject.first, end).exact;
    const floor = exact && probe.read!({ state: exact }, end).scalars?.exactErrorFloor;
    hasExactSolution =
      !!exact && (floor ?? 0) <= CLOSE_FIT * Math.max(...Object.values(exact).map(maxModulus));
    return undefined;
  };
  const run = await Run.start(input, { analyses: [askAboutTheEnd] });
  await run.advance(Infinity, performance.now() + WARM_UP_MS);
  run.dispose();
  const { document, steps, isLattice } = run.info;
  const order = scheme.order?.(options) ?? { space: 1, time: 1 };
  return { document, scheme, order, steps, isLattice, hasExactSolution };
}

const roundedUp = (steps: number, laps: number): number => laps * Math.ceil(steps / laps);

/** Entrants must meet at the end of every lap. This many laps shorten their steps the least, and mostly not at all. */
export function commonLaps(steps: number[]): number {
  const stretch = (laps: number): number => Math.max(...steps.map((count) => roundedUp(count, laps) / count));
  let best = Math.min(MOST_LAPS, ...steps);
  for (let laps = best - 1; laps >= FEWEST_LAPS; laps--) if (stretch(laps) < stretch(best)) best = laps;
  return best;
}

export function withLaps({ document, steps }: Starter, laps: number): Experiment {
  const { start = 0, end } = document.time!;
  return variantOf(document, { dt: (end - start) / roundedUp(steps, laps) });
}

const spaceRank = ({ order }: Starter): number => (order.space === 'spectral' ? 100 : order.space);

/**
 * The run that stands in for an exact solution: the scheme of the highest order among the entrants and the equation's
 * usual one, on twice the finest grid, with a quarter of any step that an equally good scheme takes.
 */
export async function referenceFor(document: Experiment, entrants: Starter[]): Promise<Starter> {
  const candidates = [...entrants];
  try {
    candidates.push(await starterOf(withoutStep({ ...variantOf(document, {}), scheme: undefined })));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const [best] = candidates.toSorted((a, b) => spaceRank(b) - spaceRank(a) || b.order.time - a.order.time);
  const equals = entrants.filter(({ order }) => order.time >= best.order.time);
  const steps = Math.max(best.steps, ...equals.map((entrant) => entrant.steps));
  const finest = Math.max(...entrants.map((entrant) => entrant.document.grid.n));
  const { start = 0, end } = document.time!;
  const refined = { n: best.isLattice ? finest : 2 * finest, dt: (end - start) / (4 * steps) };
  try {
    return await starterOf(await withStableStep(variantOf(best.document, refined)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `There is no exact solution, and no refined run can stand in. ${error.fault.cause}`,
      {
        key: 'compare',
      },
    );
  }
}
