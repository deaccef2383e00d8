import type { Arena } from '../../kernels/wasm/arena';
import { bluestein } from './bluestein';
import { radicesOf, stockham, type ComplexFft } from './stockham';

export interface FftShape {
  /** Transforms done at once, interleaved: entry j of transform b is at j * batch + b. */
  batch?: number;
  /** A promise that the input is zero from this entry on. */
  inputs?: number;
  /** Only this many outputs are needed. */
  outputs?: number;
}

/** A plan for any length: Stockham's passes where it has no prime factor above 5, and Bluestein's otherwise. */
export function complexFft(
  arena: Arena,
  n: number,
  { batch = 1, inputs = n, outputs = n }: FftShape = {},
): ComplexFft {
  return radicesOf(n) ? stockham(arena, n, batch) : bluestein(arena, n, { batch, inputs, outputs });
}
