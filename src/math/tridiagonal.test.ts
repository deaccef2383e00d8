import { expect, test } from 'vitest';
import { extremeEigenvalues } from './tridiagonal';
import { tabulate } from './values';

test.each([1, 2, 7, 500])('the second difference on %i nodes has the known extremes', (size) => {
  const matrix = { diagonal: tabulate(size, () => 2), beside: tabulate(size - 1, () => -1) };
  const [least, greatest] = extremeEigenvalues(matrix);
  const spread = 2 * Math.cos(Math.PI / (size + 1));
  expect(least).toBeCloseTo(2 - spread, 13);
  expect(greatest).toBeCloseTo(2 + spread, 13);
});
