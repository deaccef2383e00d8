import type { Arena, ComplexVector, Product } from '../../kernels/wasm/arena';
import { tabulate } from '../values';
import { complexFft } from './complex-fft';
import { canSquare } from './stockham';

/** Between n real values and their floor(n / 2) + 1 modes, at addresses in an arena. Neither direction scales. */
export interface RealFft {
  forward(u: number, vr: number, vi: number): void;
  inverse(vr: number, vi: number, u: number): void;
}

/** The shuffled transform of an even length, cut where a stage's sum can join its mirror passes. */
export interface StagedFft {
  /** Whether `squares` may be set, to leave the squares of the values in `nodal`. */
  canSquare: boolean;
  /** Prepares the transform of `spectrum` into `nodal`. */
  begin(spectrum: ComplexVector, nodal: number, squares?: boolean): () => void;
  /**
   * Prepares: transform `values` into `lead.of`, set `out` to the sum of the two products, and transform that into
   * `nodal`. `out` must not be an input, and `second` must have no `plus`.
   */
  through(
    values: number,
    out: ComplexVector,
    lead: Product,
    second: Product,
    nodal: number,
    squares?: boolean,
  ): () => void;
  /** Prepares `out` = factor × the transform of `values` + second + base. */
  finish(
    values: number,
    out: ComplexVector,
    factor: ComplexVector,
    second: Product,
    base: ComplexVector,
  ): () => void;
}

/** The same transform for values in two orders. */
export interface RealFfts {
  natural: RealFft;
  /** If n is even, the even nodes come first and then the odd ones, which saves a pass. */
  shuffled: RealFft;
  staged?: StagedFft;
}

/** Where the values of the `shuffled` transform come from. */
export const shuffledNode = (index: number, n: number): number =>
  n % 2 === 1 ? index : 2 * index < n ? 2 * index : 2 * index - n + 1;

function mirrorTwiddles(half: number, scale: number): Float64Array {
  return tabulate(4 * Math.floor(half / 4 + 1), (at) => {
    const turn = (2 * (at >> 2) + (at & 1)) / half;
    // The cosine is written as a sine, so that it is exactly 0 in the middle.
    return scale * Math.sin(Math.PI * (at & 2 ? turn : 0.5 - turn));
  });
}

function byHalfLength(arena: Arena, half: number): RealFfts {
  const { interleave, deinterleave, packHalfSpectrum, unpackHalfSpectrum, realStage } = arena.kernels;
  const fft = complexFft(arena, half);
  const [zr, zi] = [0, 1].map(() => arena.vector(half + 1).address);
  const [whole, halved] = [1, 0.5].map((scale) => arena.from(mirrorTwiddles(half, scale)).address);
  const odd = 8 * half;
  const shuffled: RealFft = {
    forward(u, vr, vi) {
      fft(u, u + odd, zr, zi);
      unpackHalfSpectrum(zr, zi, vr, vi, halved, half);
    },
    inverse(vr, vi, u) {
      packHalfSpectrum(vr, vi, zr, zi, whole, half);
      fft(zi, zr, u + odd, u);
    },
  };
  const sorted = arena.vector(2 * half).address;
  const natural: RealFft = {
    forward(u, vr, vi) {
      deinterleave(u, sorted, sorted + odd, half);
      shuffled.forward(sorted, vr, vi);
    },
    inverse(vr, vi, u) {
      shuffled.inverse(vr, vi, sorted);
      interleave(sorted, sorted + odd, u, half);
    },
  };
  const gap = zi - zr;
  const next = arena.complexVector(half + 1).re.address;
  const addresses = (...vectors: (ComplexVector | undefined)[]): number[] =>
    vectors.map((vector) => vector?.re.address ?? 0);
  const staged: StagedFft = {
    canSquare: canSquare(half),
    begin:
      ({ re, im }, nodal, squares) =>
      () => {
        packHalfSpectrum(re.address, im.address, zr, zi, whole, half);
        fft(zi, zr, nodal + odd, nodal, squares);
      },
    through(values, out, { factor, of, plus }, second, nodal, squares) {
      const [term, to, a, y, b, z] = addresses(of, out, factor, plus?.other, second.factor, second.of);
      const weight = plus?.weight ?? 0;
      return () => {
        fft(values, values + odd, zr, zi);
        realStage(half, gap, zr, next, whole, term, to, a, weight, y, b, z, 0);
        fft(next + gap, next, nodal + odd, nodal, squares);
      };
    },
    finish(values, out, factor, second, base) {
      const [to, a, b, z, from] = addresses(out, factor, second.factor, second.of, base);
      return () => {
        fft(values, values + odd, zr, zi);
        realStage(half, gap, zr, 0, whole, 0, to, a, 0, 0, b, z, from);
      };
    },
  };
  return { natural, shuffled, staged };
}

function byFullLength(arena: Arena, n: number): RealFft {
  const { copyBlock, multiply } = arena.kernels;
  const modes = (n + 1) / 2;
  const forward = complexFft(arena, n, { outputs: modes });
  const inverse = complexFft(arena, n, { inputs: modes });
  const [zero, ar, ai, br, bi] = [0, 1, 2, 3, 4].map(() => arena.vector(n).address);
  // Doubling the positive modes and taking the real part stands in for the negative ones.
  const weights = arena.from(tabulate(modes, (k) => (k === 0 ? 1 : 2))).address;
  return {
    forward(u, vr, vi) {
      forward(u, zero, br, bi);
      copyBlock(vr, 0, br, 0, modes, 1);
      copyBlock(vi, 0, bi, 0, modes, 1);
    },
    inverse(vr, vi, u) {
      multiply(ar, modes, vr, weights);
      multiply(ai, modes, vi, weights);
      inverse(ai, ar, bi, u);
    },
  };
}

export function realFfts(arena: Arena, n: number): RealFfts {
  if (n % 2 === 0) return byHalfLength(arena, n / 2);
  const natural = byFullLength(arena, n);
  return { natural, shuffled: natural };
}
