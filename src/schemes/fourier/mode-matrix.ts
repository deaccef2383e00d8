import { multiplyModes, type Modes } from '../../math/fft/fourier-space';
import { maxAbs } from '../../math/values';

/** A small complex matrix for every Fourier mode, by rows. An absent entry is zero at every mode. */
export type ModeMatrix = (Modes | undefined)[][];

export const constantModes = (count: number, value: number): Modes => ({
  re: new Float64Array(count).fill(value),
  im: new Float64Array(count),
});

/** a / b, and 0 where b is. */
export function divideModes(a: Modes, b: Modes): Modes {
  const size = b.re.map((re, j) => re * re + b.im[j] * b.im[j] || Infinity);
  return multiplyModes(a, { re: b.re.map((re, j) => re / size[j]), im: b.im.map((im, j) => -im / size[j]) });
}

function sumOfModes(terms: [weight: number, modes: Modes | undefined][]): Modes | undefined {
  let sum: Modes | undefined;
  for (const [weight, modes] of terms) {
    if (!modes) continue;
    const { re, im } = (sum ??= constantModes(modes.re.length, 0));
    for (let j = 0; j < re.length; j++) {
      re[j] += weight * modes.re[j];
      im[j] += weight * modes.im[j];
    }
  }
  return sum;
}

export function identity(size: number, modes: number): ModeMatrix {
  const one = constantModes(modes, 1);
  return Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => (row === column ? one : undefined)),
  );
}

export function combination(...terms: [weight: number, matrix: ModeMatrix][]): ModeMatrix {
  return terms[0][1].map((entries, row) =>
    entries.map((_, column) => sumOfModes(terms.map(([weight, matrix]) => [weight, matrix[row][column]]))),
  );
}

export function product(a: ModeMatrix, b: ModeMatrix): ModeMatrix {
  return a.map((entries) =>
    b[0].map((_, column) =>
      sumOfModes(
        entries.map((entry, inner) => [
          1,
          entry && b[inner][column] && multiplyModes(entry, b[inner][column]),
        ]),
      ),
    ),
  );
}

export const isDiagonal = (matrix: ModeMatrix): boolean =>
  matrix.every((entries, row) => entries.every((entry, column) => row === column || !entry));

/** A bound on the row-sum norm at every mode. */
export function normBound(matrix: ModeMatrix): number {
  return Math.max(
    ...matrix.map((entries) =>
      entries.reduce((sum, entry) => sum + (entry ? maxAbs(entry.re) + maxAbs(entry.im) : 0), 0),
    ),
  );
}
