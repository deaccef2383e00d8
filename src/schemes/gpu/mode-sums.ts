import type { GpuArray, Workspace } from '../../kernels/gpu/workspace';
import { add, mul, num, symbol, type Expr } from '../../language/expr';
import type { Values } from '../../math/values';
import { combination, identity, type ModeMatrix } from '../fourier/mode-matrix';
import { formulaKernel, type Place } from './formulas';

/** A matrix, or 1, times a weighted sum of the kernel's arrays. `weights` goes by array. */
export type Product = [matrix: ModeMatrix | 1, weights: Record<number, number>];

/** A matrix near the identity is applied as this, and the state then added: rounded whole, it would drift at every step. */
export const beyondIdentity = (matrix: ModeMatrix, modes: number): ModeMatrix =>
  combination([1, matrix], [-1, identity(matrix.length, modes)]);

/** A kernel that sums products of matrices and spectra, mode by mode. Its result has `count` spectra. */
export function modeSum(
  workspace: Workspace,
  modes: number,
  count: number,
  products: Product[],
): (...arrays: GpuArray[]) => Promise<GpuArray> {
  const places = new Map<string, Place>();
  const fixed = new Map<string, Values>();
  const spectrum = (weights: Product[1], column: number): Expr =>
    add(
      ...Object.entries(weights).map(([array, value]) => {
        const name = `spectrum ${array} ${column}`;
        places.set(name, { array: Number(array), plane: 2 * column, complex: true });
        return mul(num(value), symbol(name));
      }),
    );
  const factor = (entry: Values): Expr => {
    const name = `factor ${fixed.size}`;
    fixed.set(name, entry);
    return symbol(name);
  };
  const rows = Array.from({ length: count }, (_, row) =>
    add(
      ...products.flatMap(([matrix, weights]) =>
        matrix === 1
          ? spectrum(weights, row)
          : matrix[row].flatMap((entry, column) =>
              entry ? mul(factor(entry), spectrum(weights, column)) : [],
            ),
      ),
    ),
  );
  const kernel = formulaKernel(workspace, rows, { points: modes, places, fixed, complex: true });
  return (...arrays) => kernel(arrays);
}
