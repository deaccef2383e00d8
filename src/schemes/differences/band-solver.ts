import { InputError } from '../../language/input-error';
import { BandMatrix, CyclicBandMatrix, type LinearSystem } from '../../math/banded';

/**
 * What lies beyond the first and last unknowns. `truncated`: zeros. `reflected`: a zero, then the odd mirror image.
 * `given`: nothing, as those two are known, and their rows only copy the right side.
 */
export type Closure = 'wrapped' | 'truncated' | 'reflected' | 'given';

/** The factors of a constant symmetric stencil, listed from its centre outwards. */
export function bandSolver(stencil: readonly number[], size: number, closure: Closure): LinearSystem {
  const reach = stencil.length - 1;
  const matrix =
    closure === 'wrapped' ? new CyclicBandMatrix(size, reach) : new BandMatrix(size, reach, reach);
  for (let row = 0; row < size; row++) {
    if (closure === 'given' && (row === 0 || row === size - 1)) {
      matrix.add(row, row, 1);
      continue;
    }
    for (let column = row - reach; column <= row + reach; column++) {
      const weight = stencil[Math.abs(column - row)];
      if (closure === 'wrapped' || (column >= 0 && column < size)) matrix.add(row, column, weight);
      else if (closure === 'reflected' && column < -1) matrix.add(row, -2 - column, -weight);
      else if (closure === 'reflected' && column > size) matrix.add(row, 2 * size - column, -weight);
    }
  }
  if (!matrix.factor())
    throw new InputError("The scheme's matrix is singular on this grid.", { key: 'grid.n' });
  return matrix;
}
