/** Dense kernels on flat arrays, row by row. Unlike ml-matrix's they allocate nothing, so a step can use them. */

/** The sum of a[from + k] b[other + k] over k < count. */
function dotAt(a: Float64Array, from: number, b: Float64Array, other: number, count: number): number {
  let even = 0;
  let odd = 0;
  let k = 0;
  for (; k + 1 < count; k += 2) {
    even += a[from + k] * b[other + k];
    odd += a[from + k + 1] * b[other + k + 1];
  }
  return k < count ? even + odd + a[from + k] * b[other + k] : even + odd;
}

/** out = a bᵀ, where the rows of both have `width` entries. Tiles of 4 by 2 sums stay in registers. */
export function multiplyByTranspose(
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  width: number,
): void {
  const rows = (a.length / width) | 0;
  const columns = (b.length / width) | 0;
  for (let j0 = 0; j0 < columns; j0 += 2) {
    // A tile that overhangs the edge repeats the last row or column.
    const j1 = Math.min(j0 + 1, columns - 1);
    const b0 = j0 * width;
    const b1 = j1 * width;
    for (let i0 = 0; i0 < rows; i0 += 4) {
      const i1 = Math.min(i0 + 1, rows - 1);
      const i2 = Math.min(i0 + 2, rows - 1);
      const i3 = Math.min(i0 + 3, rows - 1);
      const a0 = i0 * width, a1 = i1 * width, a2 = i2 * width, a3 = i3 * width; // prettier-ignore
      let s00 = 0, s01 = 0, s10 = 0, s11 = 0, s20 = 0, s21 = 0, s30 = 0, s31 = 0; // prettier-ignore
      for (let k = 0; k < width; k++) {
        const y0 = b[(b0 + k) | 0], y1 = b[(b1 + k) | 0]; // prettier-ignore
        const x0 = a[(a0 + k) | 0], x1 = a[(a1 + k) | 0], x2 = a[(a2 + k) | 0], x3 = a[(a3 + k) | 0]; // prettier-ignore
        s00 += x0 * y0;
        s01 += x0 * y1;
        s10 += x1 * y0;
        s11 += x1 * y1;
        s20 += x2 * y0;
        s21 += x2 * y1;
        s30 += x3 * y0;
        s31 += x3 * y1;
      }
      out[i0 * columns + j0] = s00;
      out[i0 * columns + j1] = s01;
      out[i1 * columns + j0] = s10;
      out[i1 * columns + j1] = s11;
      out[i2 * columns + j0] = s20;
      out[i2 * columns + j1] = s21;
      out[i3 * columns + j0] = s30;
      out[i3 * columns + j1] = s31;
    }
  }
}

const rowStart = (row: number): number => (row * (row + 1)) / 2;

/** The factor L of a symmetric matrix L Lᵀ. It grows a row at a time, so an indefinite matrix shows early. */
export class Cholesky {
  /** The lower triangle, packed. */
  private readonly factor: Float64Array;
  private rows = 0;

  constructor(size: number) {
    this.factor = new Float64Array(rowStart(size));
  }

  /** Takes the matrix's next row, of which it reads up to the diagonal. False if the matrix is not positive definite. */
  append(row: Float64Array): boolean {
    const { factor, rows } = this;
    const start = rowStart(rows);
    for (let j = 0, other = 0; j < rows; other += ++j)
      factor[start + j] = (row[j] - dotAt(factor, start, factor, other, j)) / factor[other + j];
    const pivot = row[rows] - dotAt(factor, start, factor, start, rows);
    if (!(pivot > 0)) return false;
    factor[start + rows] = Math.sqrt(pivot);
    this.rows++;
    return true;
  }

  /** Replaces the right side by the solution. */
  solve(values: Float64Array): void {
    const { factor, rows } = this;
    for (let i = 0, start = 0; i < rows; start += ++i)
      values[i] = (values[i] - dotAt(factor, start, values, 0, i)) / factor[start + i];
    for (let i = rows - 1; i >= 0; i--) {
      const start = rowStart(i);
      const value = (values[i] /= factor[start + i]);
      for (let j = 0; j < i; j++) values[j] -= factor[start + j] * value;
    }
  }
}
