// Sums of products of complex arrays, element by element: every stage of a Fourier scheme is made of these.
// Imaginary parts lie `gap` bytes after real parts. The output may be one of the inputs.
import { plus, productIm, productRe, times } from './lanes';

class Sum {
  /** Two elements, at the byte offsets j + next and k + next of the two parts. */
  @inline
  static pair(
    hasY: bool,
    hasZ: bool,
    hasBase: bool,
    out: usize,
    a: usize,
    x: usize,
    weight: v128,
    y: usize,
    b: usize,
    z: usize,
    base: usize,
    j: usize,
    k: usize,
    next: usize,
  ): void {
    let xr = v128.load(x + j + next),
      xi = v128.load(x + k + next);
    if (hasY) {
      xr = plus(xr, times(weight, v128.load(y + j + next)));
      xi = plus(xi, times(weight, v128.load(y + k + next)));
    }
    const ar = v128.load(a + j + next),
      ai = v128.load(a + k + next);
    let re = productRe(ar, ai, xr, xi),
      im = productIm(ar, ai, xr, xi);
    if (hasZ) {
      const br = v128.load(b + j + next),
        bi = v128.load(b + k + next),
        zr = v128.load(z + j + next),
        zi = v128.load(z + k + next);
      re = plus(re, productRe(br, bi, zr, zi));
      im = plus(im, productIm(br, bi, zr, zi));
    }
    if (hasBase) {
      re = plus(re, v128.load(base + j + next));
      im = plus(im, v128.load(base + k + next));
    }
    v128.store(out + j + next, re);
    v128.store(out + k + next, im);
  }

  @inline
  static of(
    hasY: bool,
    hasZ: bool,
    hasBase: bool,
    out: usize,
    gap: usize,
    count: i32,
    a: usize,
    x: usize,
    weight: v128,
    y: usize,
    b: usize,
    z: usize,
    base: usize,
  ): void {
    for (let j: usize = 0; j < <usize>count * 8; j += 32) {
      Sum.pair(hasY, hasZ, hasBase, out, a, x, weight, y, b, z, base, j, j + gap, 0);
      Sum.pair(hasY, hasZ, hasBase, out, a, x, weight, y, b, z, base, j, j + gap, 16);
    }
  }
}

/** out = a (x + weight y) + b z + base. The address 0 for y, z or base leaves that summand out. */
export function products(
  out: usize,
  gap: usize,
  count: i32,
  a: usize,
  x: usize,
  weight: f64,
  y: usize,
  b: usize,
  z: usize,
  base: usize,
): void {
  const scale = f64x2.splat(weight);
  if (y && z && base) Sum.of(true, true, true, out, gap, count, a, x, scale, y, b, z, base);
  else if (y && z) Sum.of(true, true, false, out, gap, count, a, x, scale, y, b, z, base);
  else if (y && base) Sum.of(true, false, true, out, gap, count, a, x, scale, y, b, z, base);
  else if (y) Sum.of(true, false, false, out, gap, count, a, x, scale, y, b, z, base);
  else if (z && base) Sum.of(false, true, true, out, gap, count, a, x, scale, y, b, z, base);
  else if (z) Sum.of(false, true, false, out, gap, count, a, x, scale, y, b, z, base);
  else if (base) Sum.of(false, false, true, out, gap, count, a, x, scale, y, b, z, base);
  else Sum.of(false, false, false, out, gap, count, a, x, scale, y, b, z, base);
}

/** The sum of |re| + |im|: it bounds the field with these Fourier coefficients, and is NaN if any of them is. */
export function sumOfParts(x: usize, gap: usize, count: i32): f64 {
  const whole = <usize>(count & ~3) * 8;
  // A mask in a register is cheaper than f64x2.abs, which fetches its own each time.
  const mask = i64x2.splat(i64.MAX_VALUE);
  let first = f64x2.splat(0);
  let second = first;
  for (let j: usize = 0; j < whole; j += 32) {
    first = plus(first, plus(v128.and(mask, v128.load(x + j)), v128.and(mask, v128.load(x + j + gap))));
    second = plus(
      second,
      plus(v128.and(mask, v128.load(x + j, 16)), v128.and(mask, v128.load(x + j + gap, 16))),
    );
  }
  const both = plus(first, second);
  let total = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  for (let j = whole; j < <usize>count * 8; j += 8)
    total += abs(load<f64>(x + j)) + abs(load<f64>(x + j + gap));
  return total;
}
