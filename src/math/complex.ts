export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const cAdd = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const cSub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const cScale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const cAbs = (a: Complex): number => Math.hypot(a.re, a.im);

export function cMul(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function cDiv(a: Complex, b: Complex): Complex {
  if (b.im === 0) return complex(a.re / b.re, a.im / b.re);
  return cScale(cMul(a, complex(b.re, -b.im)), 1 / (b.re * b.re + b.im * b.im));
}

/** The root with a non-negative real part. */
export function cSqrt(a: Complex): Complex {
  const larger = Math.sqrt((cAbs(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = a.im / (2 * larger);
  return a.re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), a.im < 0 ? -larger : larger);
}
