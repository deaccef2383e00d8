import type { Arena } from '../../kernels/wasm/arena';
import { tabulate } from '../values';
import { complexFft } from './complex-fft';

/** Between n real values and their floor(n / 2) + 1 modes, at addresses in an arena. Neither direction scales. */
export interface RealFft {
  forward(u: number, vr: number, vi: number): void;
  inverse(vr: number, vi: number, u: number): void;
}

function byHalfLength(arena: Arena, half: number): RealFft {
  const { interleave, deinterleave, packHalfSpectrum, unpackHalfSpectrum } = arena.kernels;
  const fft = complexFft(arena, half);
  const [ar, ai, br, bi] = [0, 1, 2, 3].map(() => arena.vector(half + 1).address);
  const quarter = Math.floor(half / 2) + 2;
  // The cosine is written as a sine, so that it is exactly 0 in the middle.
  const cosines = arena.from(tabulate(quarter, (k) => Math.sin(Math.PI * (0.5 - k / half)))).address;
  const sines = arena.from(tabulate(quarter, (k) => Math.sin((Math.PI * k) / half))).address;
  return {
    forward(u, vr, vi) {
      deinterleave(u, ar, ai, half);
      fft(ar, ai, br, bi);
      unpackHalfSpectrum(br, bi, vr, vi, cosines, sines, half);
    },
    inverse(vr, vi, u) {
      packHalfSpectrum(vr, vi, ar, ai, cosines, sines, half);
      fft(ai, ar, bi, br);
      interleave(br, bi, u, half);
    },
  };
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

export function realFft(arena: Arena, n: number): RealFft {
  return n % 2 === 0 ? byHalfLength(arena, n / 2) : byFullLength(arena, n);
}
