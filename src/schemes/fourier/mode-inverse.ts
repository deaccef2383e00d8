import { heights } from '../../math/values';
import { combination, constantModes, divideModes, identity, product, type ModeMatrix } from './mode-matrix';

/** The inverse at every mode by Gauss-Jordan elimination in the given order, or undefined if a pivot vanishes. */
export function inverseOf(matrix: ModeMatrix, modes: number): ModeMatrix | undefined {
  const size = matrix.length;
  const one = identity(size, modes);
  const rows = matrix.map((entries, row) => [...entries, ...one[row]]);
  for (let column = 0; column < size; column++) {
    const pivot = rows[column][column];
    if (!pivot || heights(pivot).some((value) => value < 1e-10)) return undefined;
    const scaled = product([[divideModes(constantModes(modes, 1), pivot)]], [rows[column]]);
    for (let row = 0; row < size; row++) {
      [rows[row]] =
        row === column ? scaled : combination([1, [rows[row]]], [-1, product([[rows[row][column]]], scaled)]);
    }
  }
  return rows.map((entries) => entries.slice(size));
}
