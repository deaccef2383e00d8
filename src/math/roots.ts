import { cAbs, cAdd, cDiv, cMul, complex, cScale, cSub, type Complex } from './complex';

export type ComplexMatrix = Complex[][];

const MOST_SWEEPS = 200;

export const cDot = (a: readonly Complex[], b: readonly Complex[]): Complex =>
  a.reduce((sum, value, j) => cAdd(sum, cMul(value, b[j])), complex(0));

/** The roots of zⁿ + c[0] zⁿ⁻¹ + ... + c[n - 1], by the iteration of Durand and Kerner. */
export function polynomialRoots(coefficients: readonly Complex[]): Complex[] {
  const radius = Math.max(...coefficients.map((value, j) => cAbs(value) ** (1 / (j + 1))));
  const roots = coefficients.map((_, j) => {
    const angle = 0.4 + (2 * Math.PI * j) / coefficients.length;
    return complex(radius * Math.cos(angle), radius * Math.sin(angle));
  });
  for (let sweep = 0, moved = radius; sweep < MOST_SWEEPS && moved > 1e-15 * radius; sweep++) {
    moved = 0;
    roots.forEach((z, j) => {
      const value = coefficients.reduce((sum, next) => cAdd(cMul(sum, z), next), complex(1));
      const gaps = roots.reduce((all, other, m) => (m === j ? all : cMul(all, cSub(z, other))), complex(1));
      if (cAbs(gaps) === 0) return;
      const change = cDiv(value, gaps);
      roots[j] = cSub(z, change);
      moved = Math.max(moved, cAbs(change));
    });
  }
  return roots;
}

export const shiftedBy = (matrix: ComplexMatrix, shift: Complex): ComplexMatrix =>
  matrix.map((row, j) => row.with(j, cAdd(row[j], shift)));

/** For a matrix of a few rows: the roots of its characteristic polynomial, by Faddeev and LeVerrier. */
export function eigenvalues(matrix: ComplexMatrix): Complex[] {
  let power = matrix;
  const coefficients = matrix.map((_, order) => {
    const coefficient = cScale(power.map((row, j) => row[j]).reduce(cAdd), -1 / (order + 1));
    const shifted = shiftedBy(power, coefficient);
    const columns = shifted.map((_, column) => shifted.map((row) => row[column]));
    power = matrix.map((row) => columns.map((column) => cDot(row, column)));
    return coefficient;
  });
  return polynomialRoots(coefficients);
}
