import { ellipticK, erf, erfc, jacobiAmplitude, noise } from '../math/special';
import { mod } from '../math/values';

/** The real operations that every formula comes down to. */
export const PRIMITIVES = {
  add: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
  multiply: (a: number, b: number): number => a * b,
  divide: (a: number, b: number): number => a / b,
  negate: (a: number): number => -a,
  sech: (a: number): number => 1 / Math.cosh(a),
  step: (a: number): number => (a > 0 ? 1 : a <= 0 ? 0 : NaN),
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  pow: Math.pow,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  exp: Math.exp,
  log: Math.log,
  atan: Math.atan,
  atan2: Math.atan2,
  sign: Math.sign,
  ellipk: ellipticK,
  jacobiAmplitude,
  mod,
  erf,
  erfc,
  noise,
} satisfies Record<string, (a: number, b: number, c: number) => number>;

export type Primitive = keyof typeof PRIMITIVES;

export const primitive = (name: Primitive): ((...args: number[]) => number) => PRIMITIVES[name];
