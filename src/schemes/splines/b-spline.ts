import { gaussLegendre } from '../../math/quadrature';
import { tabulate } from '../../math/values';

/**
 * A derivative of the `order` B-splines that live on a cell of length h, at a fraction of the way across it.
 * The order is the degree plus one. The splines sum to 1, and the one that ends in this cell comes first.
 */
export function bSplinesAt(order: number, fraction: number, derivative = 0, h = 1): Float64Array {
  let values: Float64Array = Float64Array.of(1);
  for (let count = 2; count <= order; count++) {
    const lower = values;
    values = tabulate(count, (j) => {
      const [before, after] = [lower[j - 1] ?? 0, lower[j] ?? 0];
      if (count > order - derivative) return (before - after) / h;
      return ((fraction + count - 1 - j) * before + (j + 1 - fraction) * after) / (count - 1);
    });
  }
  return values;
}

/** The same at a knot, without the spline that only starts there. */
export const bSplinesAtKnot = (order: number, derivative = 0, h = 1): Float64Array =>
  bSplinesAt(order, 0, derivative, h).slice(0, -1);

/** Rows belong to test functions, and columns to the B-splines of a cell. */
export type CellMatrix = Float64Array[];

/** The integrals over a cell of each test function, given at a fraction of the cell, times a derivative of each spline. */
export function cellIntegrals(
  order: number,
  derivative: number,
  h: number,
  testsAt: (fraction: number) => Float64Array,
): CellMatrix {
  const { nodes, weights } = gaussLegendre(order);
  const tests = Array.from(nodes, testsAt);
  const trials = Array.from(nodes, (node) => bSplinesAt(order, node, derivative, h));
  return Array.from(tests[0], (_, row) =>
    tabulate(order, (column) =>
      weights.reduce((sum, weight, q) => sum + h * weight * tests[q][row] * trials[q][column], 0),
    ),
  );
}

/** Galerkin's matrix for a derivative, half of which is moved to the test function by parts. */
export function galerkinCell(order: number, derivative: number, h: number): CellMatrix {
  const moved = derivative >> 1;
  return cellIntegrals(order, derivative - moved, h, (fraction) =>
    bSplinesAt(order, fraction, moved, h).map((value) => (-1) ** moved * value),
  );
}
