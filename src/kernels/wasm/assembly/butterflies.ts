import { minus, plus, times } from './lanes';
import { Put } from './put';

/** Eight vectors of working space and then 1/√2, below the arena's first array. */
export const STASH: usize = 1024;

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

  @inline
  static two(lanes: i32, xr: usize, xi: usize, gap: usize, yr: usize, yi: usize, row: usize, w: usize): void {
    const ar = v128.load(xr),
      ai = v128.load(xi),
      br = v128.load(xr + gap),
      bi = v128.load(xi + gap);
    Put.one(lanes, 2, 0, yr, yi, w, plus(ar, br), plus(ai, bi));
    Put.one(lanes, 2, 1, yr + row, yi + row, w, minus(ar, br), minus(ai, bi));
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
    Put.one(lanes, 3, 0, yr, yi, w, plus(ar, sumR), plus(ai, sumI));
    Put.one(lanes, 3, 1, yr + row, yi + row, w, plus(midR, turnR), plus(midI, turnI));
    Put.one(lanes, 3, 2, yr + 2 * row, yi + 2 * row, w, minus(midR, turnR), minus(midI, turnI));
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
    const ar = v128.load(xr),
      br = v128.load(xr + gap),
      cr = v128.load(xr + 2 * gap),
      dr = v128.load(xr + gap + 2 * gap);
    const ai = v128.load(xi),
      bi = v128.load(xi + gap),
      ci = v128.load(xi + 2 * gap),
      di = v128.load(xi + gap + 2 * gap);
    Put.both(lanes, 4, 0, yr, yi, row, w, plus(ar, cr), plus(ai, ci), plus(br, dr), plus(bi, di));
    Put.both(
      lanes,
      4,
      1,
      yr + row,
      yi + row,
      row,
      w,
      minus(ar, cr),
      minus(ai, ci),
      minus(bi, di),
      minus(dr, br),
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
    Put.one(lanes, 5, 0, yr, yi, w, plus(r0, plus(outerR, innerR)), plus(i0, plus(outerI, innerI)));

    const ar = plus(r0, plus(times(cos1, outerR), times(cos2, innerR))),
      ai = plus(i0, plus(times(cos1, outerI), times(cos2, innerI)));
    const br = plus(times(sin1, wideR), times(sin2, narrowR)),
      bi = plus(times(sin1, wideI), times(sin2, narrowI));
    Put.one(lanes, 5, 1, yr + row, yi + row, w, plus(ar, bi), minus(ai, br));
    Put.one(lanes, 5, 4, yr + 4 * row, yi + 4 * row, w, minus(ar, bi), plus(ai, br));

    const cr = plus(r0, plus(times(cos2, outerR), times(cos1, innerR))),
      ci = plus(i0, plus(times(cos2, outerI), times(cos1, innerI)));
    const dr = minus(times(sin2, wideR), times(sin1, narrowR)),
      di = minus(times(sin2, wideI), times(sin1, narrowI));
    Put.one(lanes, 5, 2, yr + 2 * row, yi + 2 * row, w, plus(cr, di), minus(ci, dr));
    Put.one(lanes, 5, 3, yr + 3 * row, yi + 3 * row, w, minus(cr, di), plus(ci, dr));
  }

  /** The four-point transform of the odd inputs, turned by eighths of a circle, waits in memory for that of the even ones. */
  @inline
  static stashOddHalf(xr: usize, xi: usize, gap: usize, root: v128): void {
    const ar = v128.load(xr),
      br = v128.load(xr + 2 * gap),
      cr = v128.load(xr + 4 * gap),
      dr = v128.load(xr + 2 * gap + 4 * gap);
    const ai = v128.load(xi),
      bi = v128.load(xi + 2 * gap),
      ci = v128.load(xi + 4 * gap),
      di = v128.load(xi + 2 * gap + 4 * gap);
    const evenR = plus(ar, cr),
      evenI = plus(ai, ci),
      oddR = plus(br, dr),
      oddI = plus(bi, di);
    v128.store(STASH, plus(evenR, oddR));
    v128.store(STASH, minus(oddR, evenR), 80);
    v128.store(STASH, plus(evenI, oddI), 16);
    v128.store(STASH, minus(evenI, oddI), 64);
    const diffR = minus(ar, cr),
      diffI = minus(ai, ci),
      turnR = minus(bi, di),
      turnI = minus(dr, br);
    const r1 = plus(diffR, turnR),
      i1 = plus(diffI, turnI);
    v128.store(STASH, times(root, plus(r1, i1)), 32);
    v128.store(STASH, times(root, minus(i1, r1)), 48);
    const negatedR3 = minus(turnR, diffR),
      i3 = minus(diffI, turnI);
    v128.store(STASH, times(root, plus(negatedR3, i3)), 96);
    v128.store(STASH, times(root, minus(negatedR3, i3)), 112);
  }

  // Sixteen inputs do not fit in the registers, and the compiler's own spills cost more than the stash.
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
    Butterfly.stashOddHalf(xr + gap, xi + gap, gap, v128.load(STASH, 128));
    const ar = v128.load(xr),
      br = v128.load(xr + 2 * gap),
      cr = v128.load(xr + 4 * gap),
      dr = v128.load(xr + 2 * gap + 4 * gap);
    const ai = v128.load(xi),
      bi = v128.load(xi + 2 * gap),
      ci = v128.load(xi + 4 * gap),
      di = v128.load(xi + 2 * gap + 4 * gap);
    const evenR = plus(ar, cr),
      evenI = plus(ai, ci),
      oddR = plus(br, dr),
      oddI = plus(bi, di);
    const diffR = minus(ar, cr),
      diffI = minus(ai, ci),
      turnR = minus(bi, di),
      turnI = minus(dr, br);
    Put.both(
      lanes,
      8,
      0,
      yr,
      yi,
      row,
      w,
      plus(evenR, oddR),
      plus(evenI, oddI),
      v128.load(STASH),
      v128.load(STASH, 16),
    );
    Put.both(
      lanes,
      8,
      2,
      yr + 2 * row,
      yi + 2 * row,
      row,
      w,
      minus(evenR, oddR),
      minus(evenI, oddI),
      v128.load(STASH, 64),
      v128.load(STASH, 80),
    );
    Put.both(
      lanes,
      8,
      1,
      yr + row,
      yi + row,
      row,
      w,
      plus(diffR, turnR),
      plus(diffI, turnI),
      v128.load(STASH, 32),
      v128.load(STASH, 48),
    );
    Put.both(
      lanes,
      8,
      3,
      yr + row + 2 * row,
      yi + row + 2 * row,
      row,
      w,
      minus(diffR, turnR),
      minus(diffI, turnI),
      v128.load(STASH, 96),
      v128.load(STASH, 112),
    );
  }
}
