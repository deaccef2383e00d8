import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { Cholesky, multiplyByTranspose } from './dense';
import { noise } from './special';
import { maxAbs, tabulate } from './values';

const random = (rows, columns, stream) =>
  Matrix.from1DArray(rows, columns, [...tabulate(rows * columns, (j) => noise(j, 0, stream))]);
const flat = (matrix) => Float64Array.from(matrix.to1DArray());
const gap = (values, matrix) => maxAbs(flat(matrix).map((value, j) => value - values[j]));

test.each([
  [1, 1, 1],
  [4, 2, 3],
  [7, 5, 6],
])('a product of %i by %i rows of width %i', (rows, columns, width) => {
  const [a, b] = [random(rows, width, 1), random(columns, width, 2)];
  const out = new Float64Array(rows * columns);
  multiplyByTranspose(out, flat(a), flat(b), width);
  expect(gap(out, a.mmul(b.transpose()))).toBeLessThan(1e-14);
});

test('Cholesky solves a positive definite system', () => {
  const [root, solution] = [random(9, 12, 3), random(9, 1, 4)];
  const matrix = root.mmul(root.transpose());
  const factor = new Cholesky(9);
  for (const row of matrix.to2DArray()) expect(factor.append(Float64Array.from(row))).toBe(true);
  const values = flat(matrix.mmul(solution));
  factor.solve(values);
  expect(gap(values, solution)).toBeLessThan(1e-12);
});

test('Cholesky stops at the first row that makes the matrix indefinite', () => {
  const factor = new Cholesky(2);
  expect([factor.append(Float64Array.of(1, 2)), factor.append(Float64Array.of(2, 1))]).toEqual([true, false]);
});
