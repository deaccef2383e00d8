// A real transform of 2 h points is a complex one of h points, z[j] = u[2j] + i u[2j+1], and one more pass.
// `half` is h. `twiddles` holds, for each pair of k, two of cos(pi k / h) and then two of sin(pi k / h).
import { minus, plus, swapLanes, times } from './lanes';

/** Writes exactly h values to each part, since one part may follow the other. */
export function deinterleave(u: usize, zr: usize, zi: usize, half: i32): void {
  const pairs = <usize>(half & ~1) * 8;
  for (let j: usize = 0; j < pairs; j += 16) {
    const a = v128.load(u + 2 * j),
      b = v128.load(u + 2 * j, 16);
    v128.store(zr + j, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(zi + j, v128.shuffle<f64>(a, b, 1, 3));
  }
  if (half & 1) {
    store<f64>(zr + pairs, load<f64>(u + 2 * pairs));
    store<f64>(zi + pairs, load<f64>(u + 2 * pairs, 8));
  }
}

/** Writes exactly 2 h values, since the next row of a plane may follow them. */
export function interleave(zr: usize, zi: usize, u: usize, half: i32): void {
  const pairs = <usize>(half & ~1) * 8;
  for (let j: usize = 0; j < pairs; j += 16) {
    const re = v128.load(zr + j),
      im = v128.load(zi + j);
    v128.store(u + 2 * j, v128.shuffle<f64>(re, im, 0, 2));
    v128.store(u + 2 * j, v128.shuffle<f64>(re, im, 1, 3), 16);
  }
  if (half & 1) {
    store<f64>(u + 2 * pairs, load<f64>(zr + pairs));
    store<f64>(u + 2 * pairs, load<f64>(zi + pairs), 8);
  }
}

export class Mirror {
  /** Combines the pair of entries at `low` with its mirror image at `high`; the two directions differ by a sign and a factor. */
  @inline
  static pair(
    forward: bool,
    xr: usize,
    xi: usize,
    yr: usize,
    yi: usize,
    w: usize,
    low: usize,
    up: usize,
    high: usize,
    down: usize,
    scale: v128,
  ): void {
    const ar = v128.load(xr + low + up),
      ai = v128.load(xi + low + up);
    const br = swapLanes(v128.load(xr + high + down)),
      bi = swapLanes(v128.load(xi + high + down));
    const evenR = forward ? times(scale, plus(ar, br)) : plus(ar, br);
    const evenI = forward ? times(scale, minus(bi, ai)) : minus(bi, ai);
    const oddR = forward ? minus(br, ar) : minus(ar, br),
      oddI = plus(ai, bi);
    const c = v128.load(w + 2 * low + 2 * up),
      s = v128.load(w + 2 * low + 2 * up, 16);
    const turnR = plus(times(c, oddI), times(s, oddR)),
      turnI = minus(times(c, oddR), times(s, oddI));
    v128.store(yr + low + up, forward ? plus(evenR, turnR) : minus(evenR, turnR));
    v128.store(yi + low + up, minus(turnI, evenI));
    v128.store(yr + high + down, swapLanes(forward ? minus(evenR, turnR) : plus(evenR, turnR)));
    v128.store(yi + high + down, swapLanes(plus(turnI, evenI)));
  }

  /** Combines entries k and h - k, for k from 0 to h. */
  @inline
  static combine(forward: bool, xr: usize, xi: usize, yr: usize, yi: usize, w: usize, half: i32): void {
    const scale = f64x2.splat(0.5);
    let low: usize = 0;
    let high = <isize>half * 8 - 24;
    for (; <isize>low < high; low += 32, high -= 32) {
      Mirror.pair(forward, xr, xi, yr, yi, w, low, 0, high, 16, scale);
      Mirror.pair(forward, xr, xi, yr, yi, w, low, 16, high, 0, scale);
    }
    for (high += 16; low <= <usize>half * 4; low += 16, high -= 16)
      Mirror.pair(forward, xr, xi, yr, yi, w, low, 0, high, 0, scale);
  }
}

/** From the transform of z, which needs room for one more entry, to the h + 1 modes of u. Its twiddles are halved. */
export function unpackHalfSpectrum(
  zr: usize,
  zi: usize,
  vr: usize,
  vi: usize,
  twiddles: usize,
  half: i32,
): void {
  store<f64>(zr + <usize>half * 8, load<f64>(zr));
  store<f64>(zi + <usize>half * 8, load<f64>(zi));
  Mirror.combine(true, zr, zi, vr, vi, twiddles, half);
}

/** From the h + 1 modes of u to twice the transform of z. */
export function packHalfSpectrum(
  vr: usize,
  vi: usize,
  zr: usize,
  zi: usize,
  twiddles: usize,
  half: i32,
): void {
  Mirror.combine(false, vr, vi, zr, zi, twiddles, half);
}
