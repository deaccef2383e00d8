import type { Expr } from '../../language/expr';

/** Higher powers are not worth treating as polynomials. */
const HIGHEST_DEGREE = 32;

function rawDegree(expr: Expr): number {
  if (expr.kind === 'number') return 0;
  if (expr.kind === 'name') return expr.name === 'u' ? 1 : expr.name === 'pi' ? 0 : Infinity;
  const degrees = expr.args.map(rawDegree);
  if (degrees.every((degree) => degree === 0)) return 0;
  if (expr.kind === 'sum' || expr.kind === 'negate') return Math.max(...degrees);
  if (expr.kind === 'product') return degrees.reduce((sum, degree) => sum + degree);
  const exponent = expr.kind === 'power' && expr.args[1].kind === 'number' ? expr.args[1].value : 0;
  return exponent > 0 && Number.isInteger(exponent) ? exponent * degrees[0] : Infinity;
}

/** The degree of a formula as a polynomial in `u` with constant coefficients, or Infinity if it is none. */
export function degreeOf(expr: Expr): number {
  const degree = rawDegree(expr);
  return degree <= HIGHEST_DEGREE ? degree : Infinity;
}

/** Coefficients, lowest power first. */
export type Polynomial = readonly number[];

export const evaluate = (polynomial: Polynomial, value: number): number =>
  polynomial.reduceRight((sum, coefficient) => sum * value + coefficient, 0);

/** a + weight b. */
export const sumOf = (a: Polynomial, b: Polynomial, weight: number): Polynomial =>
  trimmed(Array.from({ length: Math.max(a.length, b.length) }, (_, k) => (a[k] ?? 0) + weight * (b[k] ?? 0)));

/** Without zeros at the top, but never empty. */
export const trimmed = (polynomial: Polynomial): Polynomial =>
  polynomial.length === 0 ? [0] : polynomial.slice(0, Math.max(0, polynomial.findLastIndex(Boolean)) + 1);
