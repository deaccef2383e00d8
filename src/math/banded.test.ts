import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BandMatrix, CyclicBandMatrix } from './banded';
import { noise } from './special';
import { maxAbs, mod, tabulate } from './values';

test.each([false, true])('solves band systems with a zero diagonal (cyclic: %s)', (cyclic) => {
  const shapes = fc.tuple(fc.integer({ min: 4, max: 20 }), fc.integer({ min: 1, max: 3 }), fc.nat());
  fc.assert(
    fc.property(shapes, ([half, width, seed]) => {
      const size = 2 * half;
      const matrix = cyclic ? new CyclicBandMatrix(size, width) : new BandMatrix(size, width, width);
      const solution = tabulate(size, (j) => noise(j, -1, seed));
      const values = new Float64Array(size);
      for (let row = 0; row < size; row++) {
        for (let column = row - width; column <= row + width; column++) {
          if (column === row || (!cyclic && (column < 0 || column >= size))) continue;
          // Strong pairs off the diagonal keep it well conditioned, but only for a solver that pivots.
          const entry = column === (row ^ 1) ? 8 : noise(row, column, seed);
          matrix.add(row, column, entry);
          values[row] += entry * solution[mod(column, size)];
        }
      }
      expect(matrix.factor()).toBe(true);
      matrix.solve(values);
      expect(maxAbs(values.map((value, j) => value - solution[j]))).toBeLessThan(1e-13);
    }),
    { seed: 1 },
  );
});

test('reports a singular matrix', () => {
  const matrix = new BandMatrix(2, 1, 1);
  for (const row of [0, 1]) for (const column of [0, 1]) matrix.add(row, column, 1);
  expect(matrix.factor()).toBe(false);
});

test.each([false, true])('returns to the kept entries after each factoring (cyclic: %s)', (cyclic) => {
  const size = 9;
  const matrix = cyclic ? new CyclicBandMatrix(size, 1) : new BandMatrix(size, 1, 1);
  for (let row = 0; row < size; row++) matrix.add(row, row, 1);
  const below = new Int32Array(size - 1).map((_, j) => matrix.placeOf(j + 1, j));
  matrix.keep();
  for (const ratio of [2, 0, -0.5]) {
    matrix.clear();
    matrix.addAt(below, -ratio, new Float64Array(size).fill(1));
    expect(matrix.factor()).toBe(true);
    const values = tabulate(size, (j) => Number(j === 0));
    matrix.solve(values);
    expect(maxAbs(values.map((value, j) => value - ratio ** j))).toBeLessThan(1e-12);
  }
});
