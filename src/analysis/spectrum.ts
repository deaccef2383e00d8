import { formatNumber } from '../language/input-error';
import { isPde } from '../language/model';
import { maxAbs, tabulate, type Values } from '../math/values';
import { Calculus } from '../problem/calculus';
import { createGrid } from '../problem/grid';
import { jumpOf, withRamp } from '../problem/periods';
import { warning } from '../problem/problem';
import type { Analysis } from './probe';

/** The share of the largest coefficient above which the highest modes mean that the grid is too coarse. */
const UNRESOLVED = 1e-3;
const MOST_BINS = 1024;

/** Takes away the straight line between the ends, which would fill the spectrum of a bounded field. */
function detrended(values: Float64Array): Float64Array {
  const n = values.length - 1;
  return tabulate(n, (j) => values[j] - ((values[n] - values[0]) * j) / n);
}

/** The spectrum of the first field, with a warning when it does not decay. In two dimensions a bin is a ring. */
export const spectrum: Analysis = ({ problem, calculus: own }) => {
  const { grid, model, document, initial, task } = problem;
  if (grid.y && !grid.periodic) return undefined;
  const calculus = grid.periodic ? own : new Calculus(createGrid(document.grid, true));
  const { name } = model.fields[0];
  const highest = Math.floor(grid.x.n / 2);
  const bins = Math.min(highest, MOST_BINS) + 1;
  const binsOfModes: Int32Array[] = [];

  const measure = (given: Values): Float32Array => {
    const { re, im } = given;
    const values = grid.periodic
      ? withRamp(given, -jumpOf(model, grid, name, given), grid)
      : { re: detrended(re), im: im && detrended(im) };
    const { jx, jy } = calculus.spaceFor(values);
    // Each axis is scaled by its own highest mode, so that the last bins are the edge of what the grid holds.
    const binOf = (binsOfModes[Number(!!im)] ??= Int32Array.from(jx, (j, mode) =>
      Math.min(bins - 1, Math.round((bins - 1) * Math.hypot(j / highest, (2 * jy[mode]) / (grid.y?.n ?? 1)))),
    ));
    const modes = calculus.modesOf(values);
    const squares = new Float64Array(bins);
    for (let mode = 0; mode < binOf.length; mode++) {
      squares[binOf[mode]] = Math.max(squares[binOf[mode]], modes.re[mode] ** 2 + modes.im[mode] ** 2);
    }
    return new Float32Array(squares.map(Math.sqrt));
  };
  const tailOf = (moduli: Float32Array): number =>
    maxAbs(moduli.subarray(Math.ceil(0.85 * (bins - 1)))) / (maxAbs(moduli) || 1);

  const isWatched = isPde(model) && grid.periodic && task === 'evolve';
  const firstTail = tailOf(measure(initial.state[name]));
  const share = (tail: number): string =>
    `the highest modes hold ${formatNumber(100 * tail, 1)} % of the largest`;
  return {
    wavenumbers: tabulate(bins, (bin) => (2 * Math.PI * highest * bin) / (bins - 1) / grid.x.length),
    notices:
      isWatched && firstTail > UNRESOLVED
        ? [
            warning(
              `The grid does not resolve the initial data: ${share(firstTail)}. Use more points, or smoother data that match at the ends.`,
            ),
          ]
        : [],
    read({ state }) {
      const moduli = measure(state[name]);
      const hasRisen = isWatched && tailOf(moduli) > Math.max(UNRESOLVED, 10 * firstTail);
      const text =
        'The tail of the spectrum has risen, so the picture may be wrong. Use more points, or a smaller step.';
      return { spectrum: moduli, notices: hasRisen ? [warning(text)] : [] };
    },
  };
};
