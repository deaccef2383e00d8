import { formatNumber, InputError } from '../../language/input-error';
import type { GridEntry } from '../../problem/document';
import type { Grid } from '../../problem/grid';
import { cellsOf, countUnknowns } from './decomposition';
import type { Method } from './options';

/** A solve holds up to twelve arrays of (n - 1)³ numbers, which is 390 MB at this size. */
const MOST_INTERVALS = 160;
/** The decomposition's sparse blocks take about as much at this size. */
const MOST_DECOMPOSED_INTERVALS = 64;
/** Their dense factor takes 144 MB, and the rows kept during the set-up about 50 MB. */
const MOST_WIRE_UNKNOWNS = 6000;
/** Wire unknowns times Chebyshev steps times nodes: about ten minutes. */
const MOST_SET_UP_WORK = 6e10;
/** What a switch of scheme falls back to: every solver takes seconds at most. */
const QUICK_INTERVALS = 24;

function objectionToSize(n: number, method: Method): InputError | undefined {
  const most = method.kind === 'decomposition' ? MOST_DECOMPOSED_INTERVALS : MOST_INTERVALS;
  if (n > most)
    return new InputError(
      `A cube of ${n} intervals a side needs too much memory. The limit for this solver is n = ${most}.`,
      { key: 'grid.n' },
    );
  if (method.kind !== 'decomposition') return undefined;
  const { wireUnknowns } = countUnknowns(cellsOf(n, method));
  if (wireUnknowns > MOST_WIRE_UNKNOWNS)
    return new InputError(
      `The dense matrix of ${wireUnknowns} wire-basket unknowns needs too much memory. The limit is ${MOST_WIRE_UNKNOWNS}: lower n, or raise q or n0.`,
      { key: 'grid.n' },
    );
  const mostSteps = Math.floor(MOST_SET_UP_WORK / (wireUnknowns * (n - 1) ** 3));
  if (method.k2 <= mostSteps) return undefined;
  return new InputError(
    `The set-up would take too long. On this grid the limit is ${formatNumber(mostSteps)}.`,
    {
      key: 'scheme.options.k2',
    },
  );
}

const SECONDS_PER_NODE_ITERATION = 3e-8;
const SECONDS_PER_SET_UP_WORK = 8e-9;

/** Without a coarse mesh the iterations grow like n². With one they are few, but each costs more. */
export function secondsFor(n: number, method: Method, maxIterations: number): number {
  const nodes = (n - 1) ** 3;
  if (!('q' in method)) return SECONDS_PER_NODE_ITERATION * nodes * Math.min(maxIterations, 2.5 * n * n);
  const setUp = 'k2' in method ? countUnknowns(cellsOf(n, method)).wireUnknowns * method.k2 : 0;
  return nodes * (SECONDS_PER_NODE_ITERATION * 3 * n + SECONDS_PER_SET_UP_WORK * setUp);
}

export function checkCube(grid: Grid, method: Method): void {
  const { n } = grid.x;
  const objection = objectionToSize(n, method);
  if (objection) throw objection;
  for (const name of ['x', 'y'] as const) {
    if (grid[name]?.start !== 0 || grid[name].end !== 1)
      throw new InputError('The domain is the unit cube, so this must be [0, 1].', { key: `grid.${name}` });
  }
  if (grid.y?.n !== n)
    throw new InputError(`Every side has the same number of intervals, so this must be ${n}.`, {
      key: 'grid.ny',
    });
}

/** The unit cube, with the present number of intervals if the method can take it. */
export function cubeWithinLimits(grid: Grid, method: Method): GridEntry {
  let { n } = grid.x;
  while (objectionToSize(n, method)) n = Math.min(n - 1, QUICK_INTERVALS);
  return { x: [0, 1], n, y: [0, 1], ny: n };
}
