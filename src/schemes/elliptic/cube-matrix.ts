import { multiplyByTranspose } from '../../math/dense';
import type { Tridiagonal } from '../../math/tridiagonal';
import { tabulate } from '../../math/values';
import type { LinearMap } from './conjugate-gradients';
import type { Cell } from './decomposition';
import type { SolverOptions } from './options';

/** The factors of W⊗T⊗T + T⊗W⊗T + T⊗T⊗W. Vectors hold the N³ inner nodes, x fastest. */
export interface Factors {
  W: Tridiagonal;
  T: Tridiagonal;
}

/** From the entries of row i = 1..N: the diagonal one, and the one to its right. */
const tridiagonal = (N: number, own: (i: number) => number, right: (i: number) => number): Tridiagonal => ({
  diagonal: tabulate(N, (row) => own(row + 1)),
  beside: tabulate(N - 1, (row) => right(row + 1)),
});

/** The matrix A of the problem. */
export function problemFactors(
  n: number,
  lowerOrder: number,
  discretization: SolverOptions['discretization'],
): Factors {
  const W =
    discretization === 'trilinear'
      ? tridiagonal(
          n - 1,
          (i) => (2 * i * i) / 3 + 1 / 15,
          (i) => (i * (i + 1)) / 6 + 1 / 20,
        )
      : tridiagonal(
          n - 1,
          (i) => i * i,
          () => 0,
        );
  return {
    W,
    T: tridiagonal(
      n - 1,
      (i) => 2 + lowerOrder / (i * i),
      () => -1,
    ),
  };
}

/** The matrix B, whose coefficients are constant in each cell and the mean of both sides on a plane. */
export function piecewiseFactors(cells: Cell[], lowerOrder: number): Factors {
  const N = cells.at(-1)!.to - 1;
  const left = (i: number): number => cells.find(({ to }) => to >= i)!.psi;
  return {
    W: tridiagonal(
      N,
      (i) => (left(i) + left(i + 1)) / 2,
      () => 0,
    ),
    T: tridiagonal(
      N,
      (i) => 2 + (lowerOrder * (1 / left(i) + 1 / left(i + 1))) / 2,
      () => -1,
    ),
  };
}

/** Adds the product with a matrix along the axis whose neighbours are `stride` apart. */
function addAlong(
  out: Float64Array,
  { diagonal, beside }: Tridiagonal,
  stride: number,
  values: Float64Array,
): void {
  const N = diagonal.length;
  for (let at = 0; at < out.length;) {
    for (let i = 0; i < N; i++) {
      const own = diagonal[i];
      const back = i > 0 ? stride : 0;
      const ahead = i < N - 1 ? stride : 0;
      const before = i > 0 ? beside[i - 1] : 0;
      const after = i < N - 1 ? beside[i] : 0;
      for (const end = at + stride; at < end; at++)
        out[at] += before * values[at - back] + own * values[at] + after * values[at + ahead];
    }
  }
}

/** The product with the matrix, in seven sweeps. */
export function productWith({ W, T }: Factors): LinearMap {
  const N = T.diagonal.length;
  const [withW, withTT, withOneW] = [0, 1, 2].map(() => new Float64Array(N ** 3));
  return (out, values) => {
    const withT = out;
    addAlong(withT.fill(0), T, N * N, values);
    addAlong(withW.fill(0), W, N * N, values);
    addAlong(withTT.fill(0), T, N, withT);
    addAlong(withOneW.fill(0), W, N, withT);
    addAlong(withOneW, T, N, withW);
    addAlong(out.fill(0), T, 1, withOneW);
    addAlong(out, W, 1, withTT);
  };
}

/** A value for each inner node, from its three indices, which count from 0. */
export const tabulateCube = (N: number, valueAt: (i: number, j: number, k: number) => number): Float64Array =>
  tabulate(N ** 3, (at) => valueAt(at % N, Math.floor(at / N) % N, Math.floor(at / (N * N))));

export function diagonalOf({ W: { diagonal: w }, T: { diagonal: t } }: Factors): Float64Array {
  return tabulateCube(t.length, (i, j, k) => w[i] * t[j] * t[k] + t[i] * w[j] * t[k] + t[i] * t[j] * w[k]);
}

/**
 * Applies a dense N by N matrix along all three axes. Each product treats the fastest axis and makes it the slowest.
 * `spare` is overwritten, and may be `values`.
 */
export function transformCube(
  out: Float64Array,
  matrix: Float64Array,
  values: Float64Array,
  spare: Float64Array,
): void {
  const N = Math.sqrt(matrix.length);
  multiplyByTranspose(out, matrix, values, N);
  multiplyByTranspose(spare, matrix, out, N);
  multiplyByTranspose(out, matrix, spare, N);
}
