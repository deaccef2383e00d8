// The end of every butterfly: multiplying an output by its twiddle and storing it.
import { minus, plus, productIm, productRe, times } from './lanes';

// What the two lanes of a vector hold.
/** Two values of p, each with its own twiddles: the first pass, where the stride is 1. */
export const ALONG_P = 0;
/** Two values of q, which share their twiddles. */
export const ALONG_Q = 1;
/** Two values of q at p = 0, where every twiddle is 1. */
export const UNTWIDDLED = 2;
/** The same, with each part of each output squared. */
export const SQUARED = 3;

export class Put {
  /** Output k goes to `yr` and `yi`. */
  @inline
  static one(lanes: i32, radix: i32, k: i32, yr: usize, yi: usize, w: usize, re: v128, im: v128): void {
    let outRe = re;
    let outIm = im;
    if (lanes == SQUARED) {
      outRe = times(re, re);
      outIm = times(im, im);
    } else if (k > 0 && lanes != UNTWIDDLED) {
      const wr = v128.load(w + (k - 1) * 32);
      const wi = v128.load(w + (k - 1) * 32, 16);
      outRe = productRe(re, im, wr, wi);
      outIm = productIm(re, im, wr, wi);
    }
    if (lanes == ALONG_P) {
      store<f64>(yr, f64x2.extract_lane(outRe, 0));
      v128.store_lane<f64>(yr + radix * 8, outRe, 1);
      store<f64>(yi, f64x2.extract_lane(outIm, 0));
      v128.store_lane<f64>(yi + radix * 8, outIm, 1);
    } else {
      v128.store(yr, outRe);
      v128.store(yi, outIm);
    }
  }

  /** Outputs k and k + radix / 2 are a + b and a - b. */
  @inline
  static both(
    lanes: i32,
    radix: i32,
    k: i32,
    yr: usize,
    yi: usize,
    row: usize,
    w: usize,
    ar: v128,
    ai: v128,
    br: v128,
    bi: v128,
  ): void {
    const far = (radix / 2) * row;
    Put.one(lanes, radix, k, yr, yi, w, plus(ar, br), plus(ai, bi));
    Put.one(lanes, radix, k + radix / 2, yr + far, yi + far, w, minus(ar, br), minus(ai, bi));
  }
}
