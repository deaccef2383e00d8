import type { Grid } from '../../problem/grid';
import { bandSolver } from './band-solver';
import { diagonalOf, type Diagonal, type InPlace } from './diagonal';
import { evaluate, type Polynomial } from './polynomial';

/** Polynomials in A = -Δ on three or five points. Its arrays hold every periodic node, or the nodes inside a zero edge. */
export class Laplacian {
  readonly size: number;
  readonly diagonal: Diagonal;
  private readonly width: number;
  private readonly height: number;
  private readonly spare: Float64Array;

  constructor(private readonly grid: Grid) {
    const { x, y, periodic } = grid;
    this.width = periodic ? x.n : x.n - 1;
    this.height = !y ? 1 : periodic ? y.n : y.n - 1;
    this.size = this.width * this.height;
    this.spare = this.array();
    this.diagonal = diagonalOf(grid);
  }

  array(): Float64Array {
    return new Float64Array(this.size);
  }

  /** The unknowns among values at all the grid's nodes. */
  gather(nodal: Float64Array): Float64Array {
    const values = this.array();
    for (let row = 0; row < this.height; row++)
      values.set(nodal.subarray(this.rowStart(row), this.rowStart(row) + this.width), row * this.width);
    return values;
  }

  scatter(values: Float64Array): Float64Array {
    const nodal = new Float64Array(this.grid.points);
    for (let row = 0; row < this.height; row++)
      nodal.set(values.subarray(row * this.width, (row + 1) * this.width), this.rowStart(row));
    return nodal;
  }

  /** out = p(A) v, by Horner's rule. `out` must not be `v`. */
  apply(out: Float64Array, p: Polynomial, v: Float64Array): void {
    const degree = p.length - 1;
    if (degree === 0) for (let j = 0; j < out.length; j++) out[j] = p[0] * v[j];
    let from = v;
    for (let k = degree - 1; k >= 0; k--) {
      const to = k % 2 === 0 ? out : this.spare;
      this.hornerStep(to, from, v, p, k);
      from = to;
    }
  }

  /** Factors p(A) once: as a band on a line, and by its eigenvectors in the plane. */
  inverse(p: Polynomial): InPlace {
    const { x, y, periodic } = this.grid;
    if (y && p.length > 1) return this.diagonal((eigenvalue) => 1 / evaluate(p, eigenvalue));
    const stencil = p.reduceRight<number[]>((inner, coefficient) => {
      const weight = (k: number): number => inner[Math.abs(k)] ?? 0;
      return [...inner, 0].map(
        (_, k) => (2 * weight(k) - weight(k - 1) - weight(k + 1)) / x.h ** 2 + (k === 0 ? coefficient : 0),
      );
    }, []);
    const solver = bandSolver(stencil, this.size, periodic ? 'wrapped' : 'reflected');
    return (values) => solver.solve(values);
  }

  private rowStart(row: number): number {
    const { x, y, periodic } = this.grid;
    return periodic ? row * this.width : (y ? (row + 1) * (x.n + 1) : 0) + 1;
  }

  /** out = A from + p[k] v, where the first step of the rule also brings in the top coefficient. */
  private hornerStep(out: Float64Array, from: Float64Array, v: Float64Array, p: Polynomial, k: number): void {
    const { width, size } = this;
    const { x, y, periodic } = this.grid;
    const scale = k === p.length - 2 ? p[k + 1] : 1;
    const own = p[k];
    const across = scale / (x.h * x.h);
    for (let start = 0; start < size; start += width) {
      const end = start + width - 1;
      let left = periodic ? from[end] : 0;
      let centre = from[start];
      const beyond = periodic ? centre : 0;
      for (let j = start; j <= end; j++) {
        const right = j < end ? from[j + 1] : beyond;
        out[j] = own * v[j] + across * (centre - left + (centre - right));
        left = centre;
        centre = right;
      }
    }
    if (!y) return;
    const up = scale / (y.h * y.h);
    for (let j = 0; j < size; j++) {
      const below = j >= width ? from[j - width] : periodic ? from[j - width + size] : 0;
      const above = j < size - width ? from[j + width] : periodic ? from[j + width - size] : 0;
      out[j] += up * (from[j] - below + (from[j] - above));
    }
  }
}
