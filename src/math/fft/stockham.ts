import type { Arena } from '../../kernels/wasm/arena';

/**
 * y[k] = sum of x[j] exp(-2 pi i j k / n), between addresses in an arena; x is kept and must not overlap y.
 * Exchanging the real and imaginary parts of both gives the inverse transform, without the factor 1/n.
 * `squares` squares both parts of every output, and needs a length for which `canSquare` holds.
 */
export type ComplexFft = (xr: number, xi: number, yr: number, yi: number, squares?: boolean) => void;

/** The passes for length n, or undefined if it has a prime factor above 5. */
export function radicesOf(n: number): number[] | undefined {
  const radices: number[] = [];
  let rest = n;
  const take = (radix: number, worthwhile: () => boolean = () => true): void => {
    for (; rest % radix === 0 && worthwhile(); rest /= radix) radices.push(radix);
  };
  // Two passes of 4 beat one of 8 and one of 2.
  take(8, () => rest % 32 === 0 || rest % 16 !== 0);
  [4, 2, 3, 5].forEach((radix) => take(radix));
  return rest === 1 ? radices.sort((a, b) => (a % 2) - (b % 2) || a - b) : undefined;
}

export const canSquare = (n: number): boolean => (radicesOf(n)?.length ?? 0) >= 2;

/** Per butterfly and output: the real parts for its two lanes, then the imaginary parts. */
function twiddles(radix: number, count: number, stride: number): Float64Array {
  const lanePairs = stride === 1 ? Math.ceil(count / 2) : count;
  const table = new Float64Array(4 * (radix - 1) * lanePairs);
  for (let pair = 0, at = 0; pair < lanePairs; pair++) {
    for (let k = 1; k < radix; k++, at += 4) {
      for (let lane = 0; lane < 2; lane++) {
        const p = stride === 1 ? Math.min(2 * pair, Math.max(count - 2, 0)) + lane : pair;
        const angle = (-2 * Math.PI * p * k) / (radix * count);
        table[at + lane] = Math.cos(angle);
        table[at + 2 + lane] = Math.sin(angle);
      }
    }
  }
  return table;
}

export function stockham(arena: Arena, n: number, batch: number): ComplexFft {
  const { fftPass, squaringPass, copyBlock } = arena.kernels;
  const scratch = arena.complexVector(n * batch);
  const [sr, si] = [scratch.re.address, scratch.im.address];
  let done = 1;
  const passes = (radicesOf(n) ?? []).map((radix) => {
    const [count, stride] = [n / done / radix, done * batch];
    done *= radix;
    return { radix, count, stride, table: arena.from(twiddles(radix, count, stride)).address };
  });
  // A lone butterfly fills only one lane and spills the other, so it goes through the padded scratch.
  const endsWithCopy = passes.length === 0 || (passes.length === 1 && batch === 1);
  const moves = passes.length + Number(endsWithCopy);

  return (xr, xi, yr, yi, squares = false) => {
    for (let index = 0; index < passes.length; index++) {
      const { radix, count, stride, table } = passes[index];
      const intoScratch = (moves - index) % 2 === 0;
      const toRe = intoScratch ? sr : yr;
      const toIm = intoScratch ? si : yi;
      if (squares && count === 1) squaringPass(radix, xr, xi, toRe, toIm, stride);
      else fftPass(radix, xr, xi, toRe, toIm, count, stride, table);
      xr = toRe;
      xi = toIm;
    }
    if (endsWithCopy) {
      copyBlock(yr, 0, xr, 0, n * batch, 1);
      copyBlock(yi, 0, xi, 0, n * batch, 1);
    }
  };
}
