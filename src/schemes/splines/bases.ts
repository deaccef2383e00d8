import { tabulate } from '../../math/values';
import { bSplinesAtKnot } from './b-spline';

/** For each derivative, from the value up: its weights at a node, on the neighbouring coefficients. */
export type Basis = readonly Float64Array[];

export const polynomialBasis = (order: number, h: number): Basis =>
  Array.from({ length: order - 1 }, (_, derivative) => bSplinesAtKnot(order, derivative, h));

/** A basis of the cubic family is fixed by the weight of a neighbour in the value, and a factor on the curvature. */
function cubicFamily(neighbour: number, stiffness: number, h: number): Basis {
  return [
    Float64Array.of(neighbour, 1 - 2 * neighbour, neighbour),
    Float64Array.of(-1, 0, 1).map((weight) => weight / (2 * h)),
    Float64Array.of(1, -2, 1).map((weight) => (stiffness * weight) / h ** 2),
  ];
}

export const extendedBasis = (shape: number, h: number): Basis =>
  cubicFamily((4 - shape) / 24, 1 + shape / 2, h);

/** (sinh z - z) / (2z (cosh z - 1)) and (z/2) coth(z/2), in forms that neither cancel nor overflow. */
export function exponentialBasis(tension: number, h: number): Basis {
  const z = tension * h;
  if (z < 0.1) {
    return cubicFamily(
      1 / 6 - z ** 2 / 180 + z ** 4 / 5040 - z ** 6 / 151200,
      1 + z ** 2 / 12 - z ** 4 / 720 + z ** 6 / 30240,
      h,
    );
  }
  const e = Math.exp(-z);
  return cubicFamily((1 - e * e - 2 * z * e) / (2 * z * (1 - e) ** 2), ((z / 2) * (1 + e)) / (1 - e), h);
}

/** The trigonometric splines cease to exist at this spacing. */
export const TRIGONOMETRIC_SPACING = (2 * Math.PI) / 5;

/** Quintic splines whose pieces are sines and cosines of x/2, 3x/2 and 5x/2. */
export function trigonometricBasis(h: number): Basis {
  const [s, k] = [Math.sin(h / 2), Math.cos(h / 2)];
  const k2 = k * k;
  const scale = tabulate(5, (j) => Math.sin(((j + 1) * h) / 2)).reduce((product, sine) => product * sine);
  const even = (factor: number, outer: number, inner: number, middle: number): Float64Array =>
    Float64Array.of(outer, inner, middle, inner, outer).map((weight) => (factor * weight) / scale);
  const odd = (factor: number, outer: number, inner: number): Float64Array =>
    Float64Array.of(-outer, -inner, 0, inner, outer).map((weight) => (factor * weight) / scale);
  return [
    even(s ** 5, 1, 2 * k * (16 * k2 - 3), 2 * (48 * k2 ** 2 - 16 * k2 + 1)),
    odd(2.5 * s ** 4 * k, 1, 2 * k * (8 * k2 - 3)),
    even(1.25 * s ** 3, 5 * k2 - 1, 2 * k * (16 * k2 ** 2 - 15 * k2 + 3), -2 * (16 * k2 ** 3 - 5 * k2 + 1)),
    odd(0.625 * s ** 2 * k, 25 * k2 - 13, 2 * k * (8 * k2 ** 2 - 35 * k2 + 15)),
  ];
}
