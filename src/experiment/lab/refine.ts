import { InputError } from '../../language/input-error';
import type { Problem } from '../../problem/problem';
import type { RunInfo } from '../frame';
import { checkExperiment, timeGridOf, type Checked } from '../gate';
import { initialDataOf } from '../initial-data';
import type { Experiment } from '../schema';
import { variantOf } from './variants';

/** The share of the stability limit that a refined run may use. */
const SAFE = 0.9;

export async function problemOf(checked: Checked): Promise<Problem> {
  const { initial } = await initialDataOf(checked);
  return { ...checked.setup, initial, time: timeGridOf(checked.document) };
}

/** Half the step that the run really took, so that the steps are exactly twice as many. */
export function withHalfStep({ document, dt }: RunInfo): Experiment {
  if (!document.time) throw new InputError('An iteration has no step to vary.', { key: 'study.vary' });
  return variantOf(document, { dt: dt / 2 });
}

/** Halves the step until it is within the scheme's stability limit, if any step is. */
export async function withStableStep(document: Experiment): Promise<Experiment> {
  if (!document.time) return document;
  const checked = checkExperiment(document);
  const problem = await problemOf(checked);
  const limit = checked.scheme.stableStep?.(problem, checked.options);
  const halvings = limit ? Math.ceil(Math.log2(problem.time.dt / (SAFE * limit))) : 0;
  return halvings > 0 ? variantOf(document, { dt: problem.time.dt / 2 ** halvings }) : document;
}

/** Twice the intervals, with a shorter step only if stability asks for one. */
export function withDoubleGrid(document: Experiment): Promise<Experiment> {
  return withStableStep(variantOf(document, { n: 2 * document.grid.n }));
}
