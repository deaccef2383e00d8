import { InputError } from '../../language/input-error';
import type { Setup } from '../../problem/problem';
import type { GridEntry } from '../../problem/document';

/** The fewest and the most intervals that a scheme takes. */
export type Intervals = readonly [fewest: number, most: number];

/** A cell's splines must not meet round a periodic grid, and the widest band still fits in 150 MB. */
export const USUAL_INTERVALS: Intervals = [4, 2 ** 18];

export function checkIntervals({ grid }: Setup, [fewest, most]: Intervals = USUAL_INTERVALS): void {
  if (grid.x.n < fewest || grid.x.n > most)
    throw new InputError(`These splines take from ${fewest} to ${most} intervals.`, { key: 'grid.n' });
}

/** The nearest grid within the limits, if the present one is not. */
export function adaptIntervals(
  { document: { grid } }: Setup,
  [fewest, most]: Intervals = USUAL_INTERVALS,
): { grid?: GridEntry } {
  const n = Math.min(most, Math.max(fewest, grid.n));
  return n === grid.n ? {} : { grid: { ...grid, n } };
}
