/** Values at the nodes of a grid, x fastest. They are real when `im` is absent. */
export interface Values {
  re: Float64Array;
  im?: Float64Array;
}

export function zeros(length: number, complex = false): Values {
  const re = new Float64Array(length);
  return complex ? { re, im: new Float64Array(length) } : { re };
}

export function copyOf({ re, im }: Values): Values {
  return im ? { re: re.slice(), im: im.slice() } : { re: re.slice() };
}

/** a + weight * b, complex if either is. */
export function addScaled(a: Values, b: Values, weight = 1): Values {
  const re = a.re.map((value, j) => value + weight * b.re[j]);
  if (!a.im && !b.im) return { re };
  return { re, im: re.map((_, j) => (a.im?.[j] ?? 0) + weight * (b.im?.[j] ?? 0)) };
}

/** What a plot shows as the height of a field: real values as they are, and the modulus of complex ones. */
export function heights({ re, im }: Values): Float64Array {
  if (!im) return re;
  const moduli = new Float64Array(re.length);
  for (let j = 0; j < re.length; j++) moduli[j] = Math.sqrt(re[j] * re[j] + im[j] * im[j]);
  return moduli;
}

/** The largest modulus; NaN if any value is. */
export function maxAbs(values: ArrayLike<number>): number {
  let largest = 0;
  for (let j = 0; j < values.length; j++) largest = Math.max(largest, Math.abs(values[j]));
  return largest;
}

export const maxModulus = (values: Values): number => maxAbs(heights(values));

export function indexOfMaxAbs(values: ArrayLike<number>): number {
  let best = 0;
  for (let j = 1; j < values.length; j++) if (Math.abs(values[j]) > Math.abs(values[best])) best = j;
  return best;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let j = 0; j < length; j++) values[j] = valueAt(j);
  return values;
}

/** The remainder with the sign of the divisor. */
export const mod = (value: number, divisor: number): number => value - divisor * Math.floor(value / divisor);
