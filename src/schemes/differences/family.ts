import { InputError } from '../../language/input-error';
import type { Setup } from '../../problem/problem';
import type { Scheme } from '../../problem/scheme';

export const FAMILY = 'Finite differences';

/** Fewer intervals than this, and a stencil would meet itself. */
export const FEWEST_INTERVALS = 8;

/** `check` and `adapt` for a scheme that asks nothing more of its grid. */
export const needsNodes = {
  check({ grid: { x, y } }: Setup): void {
    if (Math.min(x.n, y?.n ?? Infinity) >= FEWEST_INTERVALS) return;
    throw new InputError(`The stencils need at least ${FEWEST_INTERVALS} intervals.`, {
      key: x.n < FEWEST_INTERVALS ? 'grid.n' : 'grid.ny',
    });
  },
  adapt({ document: { grid }, grid: { x, y } }: Setup): ReturnType<NonNullable<Scheme['adapt']>> {
    if (Math.min(x.n, y?.n ?? Infinity) >= FEWEST_INTERVALS) return {};
    const enough = (n: number): number => Math.max(n, FEWEST_INTERVALS);
    return { grid: { ...grid, n: enough(x.n), ...(y && { ny: enough(y.n) }) } };
  },
};
