import type { Grid } from '../../problem/grid';
import type { Basis } from './bases';
import { slide } from './slide';

/**
 * Splines on a grid: `parts` of them, with their coefficients interleaved in one array.
 * Node m and cell m both begin at coefficient m. On a periodic grid the last few coefficients repeat the first.
 */
export class SplineSpace {
  /** How many coefficients of a spline count at a node. A cell has one more. */
  readonly width: number;
  /** The length of an array of coefficients. */
  readonly size: number;
  /** How many of them are independent. */
  readonly unknowns: number;

  constructor(
    readonly grid: Grid,
    readonly basis: Basis,
    readonly parts = 1,
  ) {
    this.width = basis[0].length;
    this.size = parts * (grid.x.n + this.width);
    this.unknowns = grid.periodic ? parts * grid.x.n : this.size;
  }

  /** A derivative of one spline at every node. */
  atNodes(
    coefficients: Float64Array,
    derivative = 0,
    part = 0,
    out: Float64Array = new Float64Array(this.grid.points),
  ): Float64Array {
    slide(out, this.basis[derivative], coefficients, part, this.parts, this.parts);
    return out;
  }

  atNode(coefficients: Float64Array, node: number, derivative = 0, part = 0): number {
    const weights = this.basis[derivative];
    let sum = 0;
    for (let k = 0; k < this.width; k++) sum += weights[k] * coefficients[this.parts * (node + k) + part];
    return sum;
  }

  /** The weights of a sum of derivatives at a node, on the interleaved coefficients. */
  stencil(...terms: [factor: number, derivative: number, part: number][]): Float64Array {
    const weights = new Float64Array(this.parts * this.width);
    for (const [factor, derivative, part] of terms)
      this.basis[derivative].forEach((weight, k) => (weights[this.parts * k + part] += factor * weight));
    return weights;
  }

  /** Fills in the coefficients that repeat. */
  wrap(coefficients: Float64Array): void {
    for (let j = this.unknowns; j < this.size; j++) coefficients[j] = coefficients[j - this.unknowns];
  }

  /** Adds the right sides of the equations that repeat to those of the first. */
  fold(values: Float64Array): void {
    for (let j = this.unknowns; j < this.size; j++) values[j - this.unknowns] += values[j];
  }
}

export function interleave(splines: Float64Array[]): Float64Array {
  const parts = splines.length;
  return new Float64Array(parts * splines[0].length).map(
    (_, at) => splines[at % parts][Math.floor(at / parts)],
  );
}
