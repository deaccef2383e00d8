import { InputError } from '../../language/input-error';
import { BandMatrix, CyclicBandMatrix, type LinearSystem } from '../../math/banded';
import type { Grid } from '../../problem/grid';
import { SplineSpace } from './spline-space';
import type { Basis } from './bases';

/** A derivative of one spline that is prescribed at an end. Without a `value` it is zero. */
export interface EndRow {
  derivative: number;
  part?: number;
  value?: (t: number) => number;
}

/** With several splines, the rows of an end take them in turn. A periodic grid ignores both ends. */
export interface Closure {
  left: EndRow[];
  right: EndRow[];
}

export const vanishing = (...derivatives: number[]): EndRow[] =>
  derivatives.map((derivative) => ({ derivative }));
export const atBothEnds = (rows: EndRow[]): Closure => ({ left: rows, right: rows });
export const NO_ENDS = atBothEnds([]);

/** Equations for a spline's coefficients, between the rows of its ends. They are numbered as the coefficients are. */
export class SplineSystem {
  /** The row of the first equation at a node or in a cell. */
  readonly firstRow: number;
  private readonly matrix: LinearSystem;
  private readonly ends: (EndRow & { part: number; row: number; node: number })[];

  /** An equation involves `reach` coefficients of each spline on either side of its own. */
  constructor(
    private readonly space: SplineSpace,
    closure: Closure,
    reach = space.width >> 1,
  ) {
    const { grid, parts, width, unknowns } = space;
    const { left, right } = grid.periodic ? NO_ENDS : closure;
    const inside = parts * (reach + 1) - 1;
    const half = Math.max(inside, parts * (width - 1));
    this.matrix = grid.periodic
      ? new CyclicBandMatrix(unknowns, inside)
      : new BandMatrix(unknowns, half, half);
    this.firstRow = grid.periodic ? parts * reach : left.length;
    const placed = (rows: EndRow[], first: number, node: number): SplineSystem['ends'] =>
      rows.map(({ derivative, part = 0, value }, k) => ({ derivative, part, value, row: first + k, node }));
    this.ends = [...placed(left, 0, 0), ...placed(right, unknowns - right.length, grid.x.n)];
    for (const { row, node, derivative, part } of this.ends)
      space.basis[derivative].forEach((weight, k) => this.matrix.add(row, parts * (node + k) + part, weight));
  }

  /**
   * What builds and factors the matrix, and says whether that succeeded. It starts from the rows added so far, and
   * `assemble` adds what changes. A steady matrix is factored only the first time.
   */
  factoring(isSteady: boolean, assemble: () => void): () => boolean {
    let isFactored = false;
    if (!isSteady) this.matrix.keep();
    return () => {
      if (isSteady && isFactored) return true;
      if (!isSteady) this.matrix.clear();
      assemble();
      return (isFactored = this.matrix.factor());
    };
  }

  addRow(row: number, column: number, weights: Float64Array): void {
    this.matrix.addRow(this.wrapped(row), column, weights);
  }

  /** The places of an entry in each of `count` equations, for `addAt`. Ask for them before `factoring`. */
  placesOf(count: number, rowOf: (index: number) => number, columnOf: (index: number) => number): Int32Array {
    return new Int32Array(count).map((_, j) => this.matrix.placeOf(this.wrapped(rowOf(j)), columnOf(j)));
  }

  addAt(places: Int32Array, weight: number, values: Float64Array): void {
    this.matrix.addAt(places, weight, values);
  }

  /** Sets the right sides of the ends, for a solution that is added to `base` and then holds at the time t. */
  prescribe(values: Float64Array, t: number, base: Float64Array): void {
    for (let index = 0; index < this.ends.length; index++) {
      const { row, node, derivative, part, value } = this.ends[index];
      values[row] = (value ? value(t) : 0) - this.space.atNode(base, node, derivative, part);
    }
  }

  /** Replaces right sides by coefficients. A row that holds no equation must hold zero. */
  solve(values: Float64Array): void {
    this.space.fold(values);
    this.matrix.solve(values);
    this.space.wrap(values);
  }

  private wrapped(row: number): number {
    const { size } = this.matrix;
    return row < size ? row : row - size;
  }
}

/** The coefficients of the spline that gives `values` under the weights: by default, that has them at the nodes. */
export function interpolate(
  grid: Grid,
  basis: Basis,
  values: Float64Array,
  closure: Closure,
  weights = basis[0],
): Float64Array {
  const space = new SplineSpace(grid, basis);
  const system = new SplineSystem(space, closure);
  const coefficients = new Float64Array(space.size);
  system.prescribe(coefficients, 0, coefficients.slice());
  const factor = system.factoring(true, () =>
    values.forEach((_, j) => system.addRow(system.firstRow + j, j, weights)),
  );
  coefficients.set(values, system.firstRow);
  if (!factor())
    throw new InputError('These splines cannot interpolate on this grid.', { key: 'scheme.options' });
  system.solve(coefficients);
  return coefficients;
}
