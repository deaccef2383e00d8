// The end of one real transform, a stage's sum of products and the start of the next transform, in one sweep.
// It saves two calls a stage, and the sums are still in the cache when they are packed.
import { minus, plus, productIm, productRe, swapLanes, times } from './lanes';
import { Mirror } from './real';

/** In bytes. */
const LAG: usize = 128;

class Stage {
  /** Two modes of the sum, at the byte offsets j and k of the two parts. */
  @inline
  static sum(
    hasY: bool,
    isLast: bool,
    j: usize,
    k: usize,
    re: v128,
    im: v128,
    term: usize,
    out: usize,
    a: usize,
    weight: v128,
    y: usize,
    b: usize,
    z: usize,
    base: usize,
  ): void {
    if (!isLast) {
      v128.store(term + j, re);
      v128.store(term + k, im);
    }
    const xr = hasY ? plus(re, times(weight, v128.load(y + j))) : re,
      xi = hasY ? plus(im, times(weight, v128.load(y + k))) : im;
    const br = v128.load(b + j),
      bi = v128.load(b + k),
      zr = v128.load(z + j),
      zi = v128.load(z + k);
    const restR = isLast ? plus(productRe(br, bi, zr, zi), v128.load(base + j)) : productRe(br, bi, zr, zi),
      restI = isLast ? plus(productIm(br, bi, zr, zi), v128.load(base + k)) : productIm(br, bi, zr, zi);
    const ar = v128.load(a + j),
      ai = v128.load(a + k);
    v128.store(out + j, plus(restR, productRe(ar, ai, xr, xi)));
    v128.store(out + k, plus(restI, productIm(ar, ai, xr, xi)));
  }

  @inline
  static sweep(
    hasY: bool,
    isLast: bool,
    half: i32,
    gap: usize,
    packed: usize,
    next: usize,
    w: usize,
    term: usize,
    out: usize,
    a: usize,
    weight: v128,
    y: usize,
    b: usize,
    z: usize,
    base: usize,
  ): void {
    const scale = f64x2.splat(0.5);
    const last = <usize>half * 8 - 8;
    for (let low: usize = 0; low <= <usize>half * 4; low += 16) {
      const high = last - low;
      const pr = v128.load(packed + low),
        pi = v128.load(packed + (low + gap));
      const qr = swapLanes(v128.load(packed + high)),
        qi = swapLanes(v128.load(packed + (high + gap)));
      const c = v128.load(w + 2 * low),
        s = v128.load(w + 2 * low, 16);
      const evenR = plus(pr, qr),
        evenI = minus(qi, pi),
        oddR = minus(qr, pr),
        oddI = plus(pi, qi);
      const turnR = plus(times(c, oddI), times(s, oddR)),
        turnI = minus(times(c, oddR), times(s, oddI));
      Stage.sum(
        hasY,
        isLast,
        low,
        low + gap,
        times(scale, plus(evenR, turnR)),
        times(scale, minus(turnI, evenI)),
        term,
        out,
        a,
        weight,
        y,
        b,
        z,
        base,
      );
      Stage.sum(
        hasY,
        isLast,
        high,
        high + gap,
        swapLanes(times(scale, minus(evenR, turnR))),
        swapLanes(times(scale, plus(turnI, evenI))),
        term,
        out,
        a,
        weight,
        y,
        b,
        z,
        base,
      );
      // The way back lags, so that it need not wait for the sums.
      if (!isLast && low >= LAG)
        Mirror.pair(false, out, out + gap, next, next + gap, w, low - LAG, 0, high + LAG, 0, scale);
    }
    if (!isLast) {
      const end = <usize>(half / 4 + 1) * 16;
      for (let low = max(end, LAG) - LAG; low < end; low += 16)
        Mirror.pair(false, out, out + gap, next, next + gap, w, low, 0, last - low, 0, scale);
    }
  }
}

/**
 * Unpacks `packed` as `unpackHalfSpectrum` does, into `term`; sets out = a (term + weight y) + b z, where y may be
 * the address 0; and packs that into `next`. With a `base` it only sets out = a term + b z + base.
 * The twiddles are whole, and no output may be an input.
 */
export function realStage(
  half: i32,
  gap: usize,
  packed: usize,
  next: usize,
  twiddles: usize,
  term: usize,
  out: usize,
  a: usize,
  weight: f64,
  y: usize,
  b: usize,
  z: usize,
  base: usize,
): void {
  store<f64>(packed + <usize>half * 8, load<f64>(packed));
  store<f64>(packed + gap + <usize>half * 8, load<f64>(packed + gap));
  const scale = f64x2.splat(weight);
  if (base) Stage.sweep(false, true, half, gap, packed, next, twiddles, term, out, a, scale, y, b, z, base);
  else if (y) Stage.sweep(true, false, half, gap, packed, next, twiddles, term, out, a, scale, y, b, z, base);
  else Stage.sweep(false, false, half, gap, packed, next, twiddles, term, out, a, scale, y, b, z, base);
}
