// Sums of products of complex arrays, element by element: every stage of a Fourier scheme is one of these.
// Imaginary parts lie `gap` bytes after real parts. The output may be one of the inputs.
import { plus, productIm, productRe } from './lanes';

class Term {
  @inline
  static re(a: usize, x: usize, j: usize, k: usize): v128 {
    return productRe(v128.load(a + j), v128.load(a + k), v128.load(x + j), v128.load(x + k));
  }

  @inline
  static im(a: usize, x: usize, j: usize, k: usize): v128 {
    return productIm(v128.load(a + j), v128.load(a + k), v128.load(x + j), v128.load(x + k));
  }

  @inline
  static sum(
    terms: i32,
    out: usize,
    gap: usize,
    count: i32,
    a1: usize,
    x1: usize,
    a2: usize,
    x2: usize,
    a3: usize,
    x3: usize,
    a4: usize,
    x4: usize,
    a5: usize,
    x5: usize,
  ): void {
    for (let j: usize = 0; j < <usize>count * 8; j += 16) {
      const k = j + gap;
      let re = Term.re(a1, x1, j, k);
      let im = Term.im(a1, x1, j, k);
      if (terms >= 2) {
        re = plus(re, Term.re(a2, x2, j, k));
        im = plus(im, Term.im(a2, x2, j, k));
      }
      if (terms >= 3) {
        re = plus(re, Term.re(a3, x3, j, k));
        im = plus(im, Term.im(a3, x3, j, k));
      }
      if (terms >= 4) {
        re = plus(re, Term.re(a4, x4, j, k));
        im = plus(im, Term.im(a4, x4, j, k));
      }
      if (terms >= 5) {
        re = plus(re, Term.re(a5, x5, j, k));
        im = plus(im, Term.im(a5, x5, j, k));
      }
      v128.store(out + j, re);
      v128.store(out + k, im);
    }
  }
}

export function products1(out: usize, gap: usize, count: i32, a1: usize, x1: usize): void {
  Term.sum(1, out, gap, count, a1, x1, 0, 0, 0, 0, 0, 0, 0, 0);
}

export function products2(
  out: usize,
  gap: usize,
  count: i32,
  a1: usize,
  x1: usize,
  a2: usize,
  x2: usize,
): void {
  Term.sum(2, out, gap, count, a1, x1, a2, x2, 0, 0, 0, 0, 0, 0);
}

export function products3(
  out: usize,
  gap: usize,
  count: i32,
  a1: usize,
  x1: usize,
  a2: usize,
  x2: usize,
  a3: usize,
  x3: usize,
): void {
  Term.sum(3, out, gap, count, a1, x1, a2, x2, a3, x3, 0, 0, 0, 0);
}

export function products4(
  out: usize,
  gap: usize,
  count: i32,
  a1: usize,
  x1: usize,
  a2: usize,
  x2: usize,
  a3: usize,
  x3: usize,
  a4: usize,
  x4: usize,
): void {
  Term.sum(4, out, gap, count, a1, x1, a2, x2, a3, x3, a4, x4, 0, 0);
}

export function products5(
  out: usize,
  gap: usize,
  count: i32,
  a1: usize,
  x1: usize,
  a2: usize,
  x2: usize,
  a3: usize,
  x3: usize,
  a4: usize,
  x4: usize,
  a5: usize,
  x5: usize,
): void {
  Term.sum(5, out, gap, count, a1, x1, a2, x2, a3, x3, a4, x4, a5, x5);
}

/** The sum of |re| + |im|: it bounds the field with these Fourier coefficients, and is NaN if any of them is. */
export function sumOfParts(x: usize, gap: usize, count: i32): f64 {
  let re = f64x2.splat(0);
  let im = f64x2.splat(0);
  for (let j: usize = 0; j < <usize>count * 8; j += 16) {
    re = plus(re, f64x2.abs(v128.load(x + j)));
    im = plus(im, f64x2.abs(v128.load(x + j + gap)));
  }
  const total = plus(re, im);
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}
