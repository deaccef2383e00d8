import { cAbs, cDiv, cMul, complex, cScale, cSub, type Complex } from '../../math/complex';
import { cDot, polynomialRoots } from '../../math/roots';

/** An Adams method on a field of second order has fewer roots than this. */
const MOST_ROOTS = 6;
/** A fit is as good as the best if it leaves no more than this many times its residual. */
const AS_GOOD = 100;

const conjugates = (values: readonly Complex[]): Complex[] => values.map(({ re, im }) => complex(re, -im));
const norm = (values: readonly Complex[]): number => Math.hypot(...values.map(cAbs));

/**
 * The factors g of a series that is a sum of a few powers gⁿ, by Prony's method: the roots of the shortest linear
 * recurrence that fits it. `sizes` says by step how large the numbers were that its round-off came from.
 */
export function growthFactors(series: readonly Complex[], sizes: readonly number[]): Complex[] {
  const most = Math.min(MOST_ROOTS, series.length >> 1);
  const rows = series.length - most;
  const columnAt = (lag: number): Complex[] =>
    series.slice(lag, lag + rows).map((value, row) => cScale(value, 1 / sizes[row + most]));

  // Gram-Schmidt on the delayed copies. What is left of copy p is the residual of the best recurrence of p terms.
  const basis: Complex[][] = [];
  const upper: Complex[][] = [];
  const residuals: number[] = [];
  for (let lag = 0; lag <= most; lag++) {
    let column = columnAt(lag);
    const shares = basis.map((unit) => {
      const share = cDot(conjugates(unit), column);
      column = column.map((value, row) => cSub(value, cMul(share, unit[row])));
      return share;
    });
    const size = norm(column);
    residuals.push(size);
    upper.push([...shares, complex(size)]);
    basis.push(column.map((value) => cScale(value, 1 / (size || 1))));
  }
  const noise = rows > 2 * most ? Math.max(1e-15, residuals[most]) : 1e-15;
  const found = residuals.findIndex((residual) => residual <= AS_GOOD * noise);
  const order = found < 0 ? most : found;

  const weights: Complex[] = [];
  for (let lag = order - 1; lag >= 0; lag--) {
    const later = weights.map((_, j) => upper[order - 1 - j][lag]);
    weights.push(cDiv(cSub(upper[order][lag], cDot(weights, later)), upper[lag][lag]));
  }
  return polynomialRoots(weights.map((weight) => cScale(weight, -1)));
}
