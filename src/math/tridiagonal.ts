import { maxAbs } from './values';

/** A symmetric tridiagonal matrix. `beside[i]` joins i and i + 1. */
export interface Tridiagonal {
  diagonal: Float64Array;
  beside: Float64Array;
}

/** Sturm's count: the number of negative pivots of the shifted matrix. */
function eigenvaluesBelow({ diagonal, beside }: Tridiagonal, shift: number): number {
  let count = 0;
  let pivot = 1;
  for (let i = 0; i < diagonal.length; i++) {
    pivot = diagonal[i] - shift - (i > 0 ? beside[i - 1] ** 2 / pivot : 0) || Number.MIN_VALUE;
    if (pivot < 0) count++;
  }
  return count;
}

/** The least and the greatest eigenvalue, by bisection, in a time proportional to the size. */
export function extremeEigenvalues(matrix: Tridiagonal): [least: number, greatest: number] {
  const radius = maxAbs(matrix.diagonal) + 2 * maxAbs(matrix.beside);
  const eigenvalue = (rank: number): number => {
    let [low, high] = [-radius, radius];
    for (let middle = 0; low < middle && middle < high; middle = (low + high) / 2) {
      if (eigenvaluesBelow(matrix, middle) > rank) high = middle;
      else low = middle;
    }
    return low;
  };
  return [eigenvalue(0), eigenvalue(matrix.diagonal.length - 1)];
}
