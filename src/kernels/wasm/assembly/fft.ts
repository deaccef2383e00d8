// One pass of a Stockham transform, two butterflies at a time:
//   y[q + stride (radix p + k)] = w^(p k) sum over j of x[q + stride (p + count j)] exp(-2 pi i j k / radix)
import { Butterfly, STASH } from './butterflies';
import { ALONG_P, ALONG_Q, SQUARED, UNTWIDDLED } from './put';

class Pass {
  // An odd range ends on a pair that overlaps the one before: the pass is out of place, so that is harmless.
  @inline
  static run(
    radix: i32,
    xr: usize,
    xi: usize,
    yr: usize,
    yi: usize,
    count: i32,
    stride: i32,
    w: usize,
  ): void {
    const row = <usize>stride * 8;
    const gap = row * count;
    const twiddleBytes = (radix - 1) * 32;
    if (stride == 1) {
      const last = <usize>max(count - 2, 0) * 8;
      for (let pair: usize = 0; pair < gap; pair += 16) {
        const p = min(pair, last);
        Butterfly.of(radix, ALONG_P, xr + p, xi + p, gap, yr + p * radix, yi + p * radix, 8, w);
        w += twiddleBytes;
      }
      return;
    }
    for (let pair: usize = 0; pair < row; pair += 16) {
      const q = min(pair, row - 16);
      Butterfly.of(radix, UNTWIDDLED, xr + q, xi + q, gap, yr + q, yi + q, row, w);
    }
    for (let p = row; p < gap; p += row) {
      w += twiddleBytes;
      for (let pair: usize = 0; pair < row; pair += 16) {
        const q = min(pair, row - 16);
        const to = p * radix + q;
        Butterfly.of(radix, ALONG_Q, xr + p + q, xi + p + q, gap, yr + to, yi + to, row, w);
      }
    }
  }

  @inline
  static squaring(radix: i32, xr: usize, xi: usize, yr: usize, yi: usize, row: usize): void {
    for (let pair: usize = 0; pair < row; pair += 16) {
      const q = min(pair, row - 16);
      Butterfly.of(radix, SQUARED, xr + q, xi + q, row, yr + q, yi + q, row, 0);
    }
  }
}

export function fftPass(
  radix: i32,
  xr: usize,
  xi: usize,
  yr: usize,
  yi: usize,
  count: i32,
  stride: i32,
  twiddles: usize,
): void {
  v128.store(STASH, f64x2.splat(Math.SQRT1_2), 128);
  if (radix == 8) Pass.run(8, xr, xi, yr, yi, count, stride, twiddles);
  else if (radix == 4) Pass.run(4, xr, xi, yr, yi, count, stride, twiddles);
  else if (radix == 2) Pass.run(2, xr, xi, yr, yi, count, stride, twiddles);
  else if (radix == 3) Pass.run(3, xr, xi, yr, yi, count, stride, twiddles);
  else Pass.run(5, xr, xi, yr, yi, count, stride, twiddles);
}

/** A last pass, of stride 2 or more, that squares every number it stores: the multipliers are idle there. */
export function squaringPass(radix: i32, xr: usize, xi: usize, yr: usize, yi: usize, stride: i32): void {
  const row = <usize>stride * 8;
  v128.store(STASH, f64x2.splat(Math.SQRT1_2), 128);
  if (radix == 8) Pass.squaring(8, xr, xi, yr, yi, row);
  else if (radix == 4) Pass.squaring(4, xr, xi, yr, yi, row);
  else if (radix == 2) Pass.squaring(2, xr, xi, yr, yi, row);
  else if (radix == 3) Pass.squaring(3, xr, xi, yr, yi, row);
  else Pass.squaring(5, xr, xi, yr, yi, row);
}
