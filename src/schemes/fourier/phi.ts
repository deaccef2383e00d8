import type { Modes } from '../../math/fft/fourier-space';
import {
  combination,
  constantModes,
  identity,
  isDiagonal,
  normBound,
  product,
  type ModeMatrix,
} from './mode-matrix';

/** exp(z) and φ1 to φ3, where φp(z) is the sum of z^j / (j + p)!. */
export type Phis<T = ModeMatrix> = [exp: T, phi1: T, phi2: T, phi3: T];

const INVERSE_FACTORIALS = [1, 1, 1 / 2, 1 / 6];

/** The recurrence φ(p+1) = (φp - 1/p!)/z cancels for small z, so there it is run backwards from a series. */
function scalarPhis(z: Modes): Phis<Modes> {
  const phis = INVERSE_FACTORIALS.map(() => constantModes(z.re.length, 0)) as Phis<Modes>;
  for (let j = 0; j < z.re.length; j++) {
    const [a, b] = [z.re[j], z.im[j]];
    const size = a * a + b * b;
    let re = size < 1 ? 1 : Math.exp(a) * Math.cos(b);
    let im = size < 1 ? 0 : Math.exp(a) * Math.sin(b);
    if (size < 1) {
      // Horner's rule for p! φp, from p = 20 down.
      for (let p = 20; p >= 1; p--) {
        const next = 1 + (a * re - b * im) / p;
        im = (a * im + b * re) / p;
        re = next;
        if (p > 4) continue;
        phis[p - 1].re[j] = re * INVERSE_FACTORIALS[p - 1];
        phis[p - 1].im[j] = im * INVERSE_FACTORIALS[p - 1];
      }
      continue;
    }
    for (let p = 0; p < 4; p++) {
      phis[p].re[j] = re;
      phis[p].im[j] = im;
      const rest = re - INVERSE_FACTORIALS[p];
      re = (rest * a + im * b) / size;
      im = (im * a - rest * b) / size;
    }
  }
  return phis;
}

/** A Taylor series for z / 2^s, then s doublings. They carry exp(z) - 1, so that modes with a small z lose nothing. */
function matrixPhis(z: ModeMatrix, modes: number): Phis {
  const one = identity(z.length, modes);
  const doublings = Math.min(200, Math.max(0, Math.ceil(Math.log2(16 * normBound(z)))));
  const small = combination([2 ** -doublings, z]);
  let series = one;
  for (let p = 12; p > 3; p--) series = combination([1, one], [1 / p, product(small, series)]);
  let phi3 = combination([1 / 6, series]);
  let phi2 = combination([1 / 2, one], [1, product(small, phi3)]);
  let phi1 = combination([1, one], [1, product(small, phi2)]);
  let excess = product(small, phi1);
  for (let done = 0; done < doublings; done++) {
    phi3 = combination([1 / 4, phi3], [1 / 8, product(excess, phi3)], [1 / 8, phi2], [1 / 16, phi1]);
    phi2 = combination([1 / 2, phi2], [1 / 4, product(excess, phi2)], [1 / 4, phi1]);
    phi1 = combination([1, phi1], [1 / 2, product(excess, phi1)]);
    excess = combination([2, excess], [1, product(excess, excess)]);
  }
  return [combination([1, one], [1, excess]), phi1, phi2, phi3];
}

/** The functions of `scale` times a square matrix, at each of its `modes`. */
export function phiFunctions(matrix: ModeMatrix, scale: number, modes: number): Phis {
  const z = combination([scale, matrix]);
  if (!isDiagonal(z)) return matrixPhis(z, modes);
  const diagonal = z.map((entries, row) => scalarPhis(entries[row] ?? constantModes(modes, 0)));
  const matrixOf = (p: number): ModeMatrix =>
    z.map((entries, row) => entries.map((_, column) => (row === column ? diagonal[row][p] : undefined)));
  return [matrixOf(0), matrixOf(1), matrixOf(2), matrixOf(3)];
}
