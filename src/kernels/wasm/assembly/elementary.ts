// sin, cos and exp of real arrays: a reduction to a short interval, then a Taylor series that is exact to rounding there.
// `table` holds the constants of ../elementary.ts, each in both lanes. Loading one is cheaper than building it.
import { minus, plus, times } from './lanes';

// Byte offsets in the table. The term of degree p of a series is at 16 p from its start.
const ROUNDER = 0;
const PERIOD = 16;
const LIMITS = 80;
const SERIES = 112;

class Series {
  /** c[degree] + z rest. */
  @inline
  static horner(table: usize, degree: i32, z: v128, rest: v128): v128 {
    return plus(v128.load(table + SERIES + 16 * degree), times(z, rest));
  }

  @inline
  static term(table: usize, degree: i32): v128 {
    return v128.load(table + SERIES + 16 * degree);
  }

  /** The sum of c[first + 2 j] z^j, for j from 0 to 7, by Estrin's scheme, whose chains are short. */
  @inline
  static everyOther(table: usize, first: i32, z: v128): v128 {
    const square = times(z, z);
    const a = Series.horner(table, first, z, Series.term(table, first + 2));
    const b = Series.horner(table, first + 4, z, Series.term(table, first + 6));
    const c = Series.horner(table, first + 8, z, Series.term(table, first + 10));
    const d = Series.horner(table, first + 12, z, Series.term(table, first + 14));
    return plus(plus(a, times(square, b)), times(times(square, square), plus(c, times(square, d))));
  }

  @inline
  static sine(table: usize, r: v128): v128 {
    const z = times(r, r);
    return plus(r, times(times(r, z), Series.everyOther(table, 3, z)));
  }

  @inline
  static cosine(table: usize, r: v128): v128 {
    const z = times(r, r);
    return Series.horner(table, 0, z, Series.everyOther(table, 2, z));
  }

  /** The nearest whole number of periods plus 1.5 * 2^52, which leaves that number in the low bits. */
  @inline
  static periods(table: usize, x: v128): v128 {
    return plus(times(x, v128.load(table, PERIOD)), v128.load(table, ROUNDER));
  }

  /** What is left of x. The period comes in three parts, of which the first two multiply without rounding. */
  @inline
  static remainder(table: usize, x: v128, periods: v128): v128 {
    const k = minus(periods, v128.load(table, ROUNDER));
    const head = minus(x, times(k, v128.load(table, PERIOD + 16)));
    return minus(
      minus(head, times(k, v128.load(table, PERIOD + 32))),
      times(k, v128.load(table, PERIOD + 48)),
    );
  }

  @inline
  static wave(isCosine: bool, out: usize, count: i32, a: usize, table: usize): bool {
    // An odd count ends on an overlapping pair, so that what lies in the padding cannot be taken for an argument.
    const last = <usize>max(count - 2, 0) * 8;
    for (let pair: usize = 0; pair < <usize>count * 8; pair += 16) {
      const j = min(pair, last);
      const x = v128.load(a + j);
      if (i64x2.all_true(f64x2.le(f64x2.abs(x), v128.load(table, LIMITS)))) {
        v128.store(out + j, isCosine ? Series.cosine(table, x) : Series.sine(table, x));
        continue;
      }
      if (!i64x2.all_true(f64x2.le(f64x2.abs(x), v128.load(table, LIMITS + 16)))) return false;
      const periods = Series.periods(table, x);
      const r = Series.remainder(table, x, periods);
      const quadrant = isCosine ? plus(periods, Series.term(table, 0)) : periods;
      const isOdd = i64x2.neg(i64x2.shr_u(i64x2.shl(quadrant, 63), 63));
      const sign = i64x2.shl(i64x2.shr_u(quadrant, 1), 63);
      v128.store(
        out + j,
        v128.xor(sign, v128.bitselect(Series.cosine(table, r), Series.sine(table, r), isOdd)),
      );
    }
    return true;
  }

  /** 2^k, from k + 1.5 * 2^52 and the number 1. */
  @inline
  static powerOfTwo(periods: v128, one: v128): v128 {
    return i64x2.add(i64x2.shl(periods, 52), one);
  }
}

/** Gives up, and returns false, at an argument that is too large or not finite. `out` must not be `a`. */
export function sin(out: usize, count: i32, a: usize, table: usize): bool {
  return Series.wave(false, out, count, a, table);
}

/** As `sin`. */
export function cos(out: usize, count: i32, a: usize, table: usize): bool {
  return Series.wave(true, out, count, a, table);
}

/** Takes every argument, and so returns true. */
export function exp(out: usize, count: i32, a: usize, table: usize): bool {
  for (let j: usize = 0; j < <usize>count * 8; j += 16) {
    const x = f64x2.pmin(
      f64x2.pmax(v128.load(a + j), v128.load(table, LIMITS)),
      v128.load(table, LIMITS + 16),
    );
    const periods = Series.periods(table, x);
    const r = Series.remainder(table, x, periods);
    const z = times(r, r);
    const tail = plus(Series.everyOther(table, 2, z), times(r, Series.everyOther(table, 3, z)));
    const one = Series.term(table, 0);
    const value = plus(one, plus(r, times(z, tail)));
    // 2^k comes as two factors, so that overflow and gradual underflow happen as they should.
    const half = Series.periods(table, times(x, Series.term(table, 2)));
    const scaled = times(value, Series.powerOfTwo(half, one));
    v128.store(out + j, times(scaled, Series.powerOfTwo(i64x2.sub(periods, half), one)));
  }
  return true;
}
