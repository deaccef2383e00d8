import { minus, plus, productIm, productRe, times } from './lanes';

// What the two lanes of a vector hold.
/** Two values of p, each with its own twiddles: the first pass, where the stride is 1. */
export const ALONG_P = 0;
/** Two values of q, which share their twiddles. */
export const ALONG_Q = 1;
/** Two values of q at p = 0, where every twiddle is 1. */
export const UNTWIDDLED = 2;

/**
 * Small transforms. Inputs lie `gap` bytes apart and outputs `row` bytes apart.
 * They are static methods because only there is `@inline` also valid TypeScript.
 */
export class Butterfly {
  @inline
  static of(
    radix: i32,
    lanes: i32,
    xr: usize,
    xi: usize,
    gap: usize,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
  ): void {
    if (radix == 8) Butterfly.eight(lanes, xr, xi, gap, yr, yi, row, w);
    else if (radix == 4) Butterfly.four(lanes, xr, xi, gap, yr, yi, row, w);
    else if (radix == 2) Butterfly.two(lanes, xr, xi, gap, yr, yi, row, w);
    else if (radix == 3) Butterfly.three(lanes, xr, xi, gap, yr, yi, row, w);
    else Butterfly.five(lanes, xr, xi, gap, yr, yi, row, w);
  }

  /** Twiddles and stores output k. */
  @inline
  static put(
    lanes: i32,
    radix: i32,
    k: i32,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
    re: v128,
    im: v128,
  ): void {
    let outRe = re;
    let outIm = im;
    if (k > 0 && lanes != UNTWIDDLED) {
      const wr = v128.load(w + (k - 1) * 32);
      const wi = v128.load(w + (k - 1) * 32, 16);
      outRe = productRe(re, im, wr, wi);
      outIm = productIm(re, im, wr, wi);
    }
    if (lanes == ALONG_P) {
      v128.store_lane<f64>(yr + k * 8, outRe, 0);
      v128.store_lane<f64>(yr + (k + radix) * 8, outRe, 1);
      v128.store_lane<f64>(yi + k * 8, outIm, 0);
      v128.store_lane<f64>(yi + (k + radix) * 8, outIm, 1);
    } else {
      v128.store(yr + k * row, outRe);
      v128.store(yi + k * row, outIm);
    }
  }

  @inline
  static two(lanes: i32, xr: usize, xi: usize, gap: usize, yr: usize, yi: usize, row: usize, w: usize): void {
    const ar = v128.load(xr),
      ai = v128.load(xi),
      br = v128.load(xr + gap),
      bi = v128.load(xi + gap);
    Butterfly.put(lanes, 2, 0, yr, yi, row, w, plus(ar, br), plus(ai, bi));
    Butterfly.put(lanes, 2, 1, yr, yi, row, w, minus(ar, br), minus(ai, bi));
  }

  @inline
  static three(
    lanes: i32,
    xr: usize,
    xi: usize,
    gap: usize,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
  ): void {
    const half = f64x2.splat(0.5),
      sine = f64x2.splat(0.8660254037844386);
    const ar = v128.load(xr),
      ai = v128.load(xi);
    const br = v128.load(xr + gap),
      bi = v128.load(xi + gap),
      cr = v128.load(xr + 2 * gap),
      ci = v128.load(xi + 2 * gap);
    const sumR = plus(br, cr),
      sumI = plus(bi, ci);
    const midR = minus(ar, times(half, sumR)),
      midI = minus(ai, times(half, sumI));
    const turnR = times(sine, minus(bi, ci)),
      turnI = times(sine, minus(cr, br));
    Butterfly.put(lanes, 3, 0, yr, yi, row, w, plus(ar, sumR), plus(ai, sumI));
    Butterfly.put(lanes, 3, 1, yr, yi, row, w, plus(midR, turnR), plus(midI, turnI));
    Butterfly.put(lanes, 3, 2, yr, yi, row, w, minus(midR, turnR), minus(midI, turnI));
  }

  /** The four-point transform of a, b, c, d, stored as outputs first, first + every, and so on. */
  @inline
  static putFour(
    lanes: i32,
    radix: i32,
    first: i32,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
    ar: v128,
    ai: v128,
    br: v128,
    bi: v128,
    cr: v128,
    ci: v128,
    dr: v128,
    di: v128,
  ): void {
    const every = radix / 4;
    const evenR = plus(ar, cr),
      evenI = plus(ai, ci),
      diffR = minus(ar, cr),
      diffI = minus(ai, ci);
    const oddR = plus(br, dr),
      oddI = plus(bi, di),
      turnR = minus(bi, di),
      turnI = minus(dr, br);
    Butterfly.put(lanes, radix, first, yr, yi, row, w, plus(evenR, oddR), plus(evenI, oddI));
    Butterfly.put(lanes, radix, first + 2 * every, yr, yi, row, w, minus(evenR, oddR), minus(evenI, oddI));
    Butterfly.put(lanes, radix, first + every, yr, yi, row, w, plus(diffR, turnR), plus(diffI, turnI));
    Butterfly.put(lanes, radix, first + 3 * every, yr, yi, row, w, minus(diffR, turnR), minus(diffI, turnI));
  }

  @inline
  static four(
    lanes: i32,
    xr: usize,
    xi: usize,
    gap: usize,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
  ): void {
    Butterfly.putFour(
      lanes,
      4,
      0,
      yr,
      yi,
      row,
      w,
      v128.load(xr),
      v128.load(xi),
      v128.load(xr + gap),
      v128.load(xi + gap),
      v128.load(xr + 2 * gap),
      v128.load(xi + 2 * gap),
      v128.load(xr + 3 * gap),
      v128.load(xi + 3 * gap),
    );
  }

  @inline
  static five(
    lanes: i32,
    xr: usize,
    xi: usize,
    gap: usize,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
  ): void {
    const cos1 = f64x2.splat(0.30901699437494745),
      cos2 = f64x2.splat(-0.8090169943749475);
    const sin1 = f64x2.splat(0.9510565162951535),
      sin2 = f64x2.splat(0.5877852522924731);
    const r1 = v128.load(xr + gap),
      r4 = v128.load(xr + 4 * gap),
      r2 = v128.load(xr + 2 * gap),
      r3 = v128.load(xr + 3 * gap);
    const outerR = plus(r1, r4),
      innerR = plus(r2, r3),
      wideR = minus(r1, r4),
      narrowR = minus(r2, r3);
    const i1 = v128.load(xi + gap),
      i4 = v128.load(xi + 4 * gap),
      i2 = v128.load(xi + 2 * gap),
      i3 = v128.load(xi + 3 * gap);
    const outerI = plus(i1, i4),
      innerI = plus(i2, i3),
      wideI = minus(i1, i4),
      narrowI = minus(i2, i3);
    const r0 = v128.load(xr),
      i0 = v128.load(xi);
    Butterfly.put(
      lanes,
      5,
      0,
      yr,
      yi,
      row,
      w,
      plus(r0, plus(outerR, innerR)),
      plus(i0, plus(outerI, innerI)),
    );

    const ar = plus(r0, plus(times(cos1, outerR), times(cos2, innerR))),
      ai = plus(i0, plus(times(cos1, outerI), times(cos2, innerI)));
    const br = plus(times(sin1, wideR), times(sin2, narrowR)),
      bi = plus(times(sin1, wideI), times(sin2, narrowI));
    Butterfly.put(lanes, 5, 1, yr, yi, row, w, plus(ar, bi), minus(ai, br));
    Butterfly.put(lanes, 5, 4, yr, yi, row, w, minus(ar, bi), plus(ai, br));

    const cr = plus(r0, plus(times(cos2, outerR), times(cos1, innerR))),
      ci = plus(i0, plus(times(cos2, outerI), times(cos1, innerI)));
    const dr = minus(times(sin2, wideR), times(sin1, narrowR)),
      di = minus(times(sin2, wideI), times(sin1, narrowI));
    Butterfly.put(lanes, 5, 2, yr, yi, row, w, plus(cr, di), minus(ci, dr));
    Butterfly.put(lanes, 5, 3, yr, yi, row, w, minus(cr, di), plus(ci, dr));
  }

  @inline
  static sum(x: usize, far: usize): v128 {
    return plus(v128.load(x), v128.load(x + far));
  }

  @inline
  static difference(x: usize, far: usize): v128 {
    return minus(v128.load(x), v128.load(x + far));
  }

  // The even and the odd outputs each load the inputs anew: that is cheaper than spilling sixteen registers.
  @inline
  static eight(
    lanes: i32,
    xr: usize,
    xi: usize,
    gap: usize,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
  ): void {
    const far = 4 * gap,
      root = f64x2.splat(0.7071067811865476);
    Butterfly.putFour(
      lanes,
      8,
      0,
      yr,
      yi,
      row,
      w,
      Butterfly.sum(xr, far),
      Butterfly.sum(xi, far),
      Butterfly.sum(xr + gap, far),
      Butterfly.sum(xi + gap, far),
      Butterfly.sum(xr + 2 * gap, far),
      Butterfly.sum(xi + 2 * gap, far),
      Butterfly.sum(xr + 3 * gap, far),
      Butterfly.sum(xi + 3 * gap, far),
    );
    const r1 = Butterfly.difference(xr + gap, far),
      i1 = Butterfly.difference(xi + gap, far);
    const r3 = Butterfly.difference(xr + 3 * gap, far),
      negatedI3 = Butterfly.difference(xi + 7 * gap, 0 - far);
    Butterfly.putFour(
      lanes,
      8,
      1,
      yr,
      yi,
      row,
      w,
      Butterfly.difference(xr, far),
      Butterfly.difference(xi, far),
      times(root, plus(r1, i1)),
      times(root, minus(i1, r1)),
      Butterfly.difference(xi + 2 * gap, far),
      Butterfly.difference(xr + 6 * gap, 0 - far),
      times(f64x2.neg(root), plus(r3, negatedI3)),
      times(root, minus(negatedI3, r3)),
    );
  }
}
