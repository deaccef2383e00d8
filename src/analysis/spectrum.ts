import { formatNumber } from '../language/input-error';
import { componentsOf, isPde } from '../language/model';
import { maxAbs, tabulate } from '../math/values';
import { Calculus } from '../problem/calculus';
import { createGrid } from '../problem/grid';
import { jumpOf, withRamp } from '../problem/periods';
import { warning, type State } from '../problem/problem';
import type { Analysis } from './probe';

/** The share of the largest coefficient above which the highest modes mean that the grid is too coarse. */
const UNRESOLVED = 1e-3;
/** A field this much smaller than the others may be round-off, whose spectrum is flat. */
const NEGLIGIBLE = 1e-8;
const MOST_BINS = 1024;

/** Takes away the straight line between the ends, which would fill the spectrum of a bounded field. */
function detrended(values: Float64Array): Float64Array {
  const n = values.length - 1;
  return tabulate(n, (j) => values[j] - ((values[n] - values[0]) * j) / n);
}

/** The spectrum of the first field, with a warning when that of any does not decay. In two dimensions a bin is a ring. */
export const spectrum: Analysis = ({ problem, calculus: own, first }) => {
  const { grid, model, document, initial, task } = problem;
  // A bounded run that brings its own nodes has graded them.
  if ((grid.y || first.x) && !grid.periodic) return undefined;
  const calculus = grid.periodic ? own : new Calculus(createGrid(document.grid, true));
  const highest = Math.floor(grid.x.n / 2);
  const bins = Math.min(highest, MOST_BINS) + 1;
  const binsOfModes: Int32Array[] = [];

  const measure = (state: State, name: string): Float32Array => {
    const given = state[name];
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
  const spectraOf = (state: State, parts: { name: string }[]): Float32Array[] =>
    parts.filter(({ name }) => Object.hasOwn(state, name)).map(({ name }) => measure(state, name));
  const tailOf = (spectra: Float32Array[]): number => {
    const least = NEGLIGIBLE * Math.max(...spectra.map(maxAbs)) || 1;
    const edge = Math.ceil(0.85 * (bins - 1));
    return Math.max(
      ...spectra.map((moduli) => maxAbs(moduli.subarray(edge)) / Math.max(maxAbs(moduli), least)),
    );
  };

  const isWatched = isPde(model) && grid.periodic && task === 'evolve';
  const firstTail = isWatched ? tailOf(spectraOf(initial.state, componentsOf(model))) : 0;
  const share = (tail: number): string =>
    `the highest modes hold ${formatNumber(100 * tail, 1)} % of the largest`;
  return {
    wavenumbers: tabulate(bins, (bin) => (2 * Math.PI * highest * bin) / (bins - 1) / grid.x.length),
    notices:
      firstTail > UNRESOLVED
        ? [
            warning(
              `The grid does not resolve the initial data: ${share(firstTail)}. Use more points, or smoother data that match at the ends.`,
            ),
          ]
        : [],
    read({ state }) {
      const spectra = spectraOf(state, isWatched ? model.fields : model.fields.slice(0, 1));
      const hasRisen = isWatched && tailOf(spectra) > Math.max(UNRESOLVED, 10 * firstTail);
      const text =
        'The tail of the spectrum has risen, so the picture may be wrong. Use more points, or a smaller step.';
      return { spectrum: spectra[0], notices: hasRisen ? [warning(text)] : [] };
    },
  };
};
