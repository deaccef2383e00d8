// A real transform of 2 h points is a complex one of h points, z[j] = u[2j] + i u[2j+1], and one more pass.
// `half` is h. `cosines` and `sines` hold cos(pi k / h) and sin(pi k / h).
import { minus, plus, swapLanes, times } from './lanes';

export function deinterleave(u: usize, zr: usize, zi: usize, half: i32): void {
  for (let j: usize = 0; j < <usize>half * 8; j += 16) {
    const a = v128.load(u + 2 * j),
      b = v128.load(u + 2 * j, 16);
    v128.store(zr + j, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(zi + j, v128.shuffle<f64>(a, b, 1, 3));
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

class Mirror {
  /** Combines entries k and h - k, for k from 0 to h; the two directions differ by a sign and a factor. */
  @inline
  static combine(
    forward: bool,
    xr: usize,
    xi: usize,
    yr: usize,
    yi: usize,
    cosines: usize,
    sines: usize,
    half: i32,
  ): void {
    const end = <usize>half * 8 - 8,
      scale = f64x2.splat(0.5);
    for (let k: usize = 0; k <= <usize>half * 4; k += 16) {
      const ar = v128.load(xr + k),
        ai = v128.load(xi + k);
      const br = swapLanes(v128.load(xr + end - k)),
        bi = swapLanes(v128.load(xi + end - k));
      let evenR = plus(ar, br),
        evenI = minus(ai, bi);
      let oddR = forward ? minus(ar, br) : minus(br, ar),
        oddI = plus(ai, bi);
      if (forward) {
        evenR = times(scale, evenR);
        evenI = times(scale, evenI);
        oddR = times(scale, oddR);
        oddI = times(scale, oddI);
      }
      const c = v128.load(cosines + k),
        s = v128.load(sines + k);
      const turnR = minus(times(c, oddI), times(s, oddR)),
        turnI = plus(times(c, oddR), times(s, oddI));
      v128.store(yr + k, forward ? plus(evenR, turnR) : minus(evenR, turnR));
      v128.store(yi + k, minus(evenI, turnI));
      v128.store(yr + end - k, swapLanes(forward ? minus(evenR, turnR) : plus(evenR, turnR)));
      v128.store(yi + end - k, swapLanes(minus(f64x2.neg(evenI), turnI)));
    }
  }
}

/** From the transform of z, which needs room for one more entry, to the h + 1 modes of u. */
export function unpackHalfSpectrum(
  zr: usize,
  zi: usize,
  vr: usize,
  vi: usize,
  cosines: usize,
  sines: usize,
  half: i32,
): void {
  store<f64>(zr + <usize>half * 8, load<f64>(zr));
  store<f64>(zi + <usize>half * 8, load<f64>(zi));
  Mirror.combine(true, zr, zi, vr, vi, cosines, sines, half);
}

/** From the h + 1 modes of u to twice the transform of z. */
export function packHalfSpectrum(
  vr: usize,
  vi: usize,
  zr: usize,
  zi: usize,
  cosines: usize,
  sines: usize,
  half: i32,
): void {
  Mirror.combine(false, vr, vi, zr, zi, cosines, sines, half);
}
