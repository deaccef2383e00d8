import { compileReal } from '../language/evaluate';
import { add, mul, neg, type Expr } from '../language/expr';

/** A part of a force. `degree` is absent if it is not homogeneous. */
export interface Power {
  value: Expr;
  degree?: number;
}

const MOST_SUMMANDS = 64;

/** The formula as a list of terms, with products of sums multiplied out. */
export function summandsOf(expr: Expr): Expr[] {
  if (expr.kind === 'sum') return expr.args.flatMap(summandsOf);
  if (expr.kind === 'negate') return summandsOf(expr.args[0]).map(neg);
  if (expr.kind !== 'product') return [expr];
  const factors = expr.args.map(summandsOf);
  if (factors.reduce((count, terms) => count * terms.length, 1) > MOST_SUMMANDS) return [expr];
  return factors
    .reduce<Expr[][]>((lists, terms) => lists.flatMap((list) => terms.map((term) => [...list, term])), [[]])
    .map((list) => mul(...list));
}

/** Null for a term that vanishes, and undefined for one that is no power above the first. */
function degreeOf(term: Expr): number | null | undefined {
  const at = compileReal(term, ['u']);
  const heights = [0.3, 1, 1.7].filter((u) => at(u) !== 0);
  if (heights.length === 0) return at(-1) === 0 ? null : undefined;
  const [degree, ...others] = heights.map((u) => Math.log2(at(2 * u) / at(u)));
  const isPower = degree > 1 + 1e-9 && others.every((other) => Math.abs(other - degree) < 1e-9);
  return isPower ? Number(degree.toFixed(10)) : undefined;
}

/** A force in `u` alone, split by degree. If any part is no power, it stays whole. */
export function powersOf(force: Expr): Power[] {
  const terms = summandsOf(force).map((value) => ({ value, degree: degreeOf(value) }));
  const degrees = [...new Set(terms.map(({ degree }) => degree))].filter((degree) => degree !== null);
  if (degrees.length === 0 || degrees.includes(undefined)) return [{ value: force }];
  return degrees.map((degree) => ({
    degree,
    value: add(...terms.filter((term) => term.degree === degree).map(({ value }) => value)),
  }));
}
