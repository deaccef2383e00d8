import { add, mul, symbol, type Expr } from '../../language/expr';
import { blowUpLimit } from '../../problem/bounds';
import { warning, type Notice, type Problem } from '../../problem/problem';
import { scalarFormOf } from '../scalar-form';
import { departureAt, jumpNotices, SIDES, USE_WAVE_MAKER } from '../walls';
import { Line, valueAt } from './line';
import { at, compileSweep, nodesOf, oddStencil } from './sweep';
import type { Space } from './time-steppers';

/** Fills `V` for a rate that uses it. `base` is the level that the step starts from. */
export type Auxiliary = (V: Float64Array, u: Float64Array, base: Float64Array, line: Line) => void;

/** -f(u)_x on three nodes. */
export const fluxDifference = (flux: Expr, h: number): Expr =>
  oddStencil((offset) => valueAt(flux, at('u', offset)), -1 / (2 * h));

/** -mu u_xxx on five nodes. */
export const dispersion = (mu: number, h: number): Expr =>
  oddStencil(nodesOf('u'), mu / h ** 3, -mu / (2 * h ** 3));

/** The ghost nodes take the value of their end, which with dispersion also forces the slope there to 0. */
export function clampNotices(problem: Problem): Notice[] {
  const isDriven = problem.boundary.kind === 'prescribed' && scalarFormOf(problem.model).mu !== 0;
  const side = isDriven && SIDES.find((end) => departureAt(problem, end, problem.time.end));
  if (!side) return jumpNotices(problem);
  return [
    warning(
      `This scheme keeps the solution flat at the ${side} end, so a value that is driven there gives a wrong wave, or a rough one. ${USE_WAVE_MAKER}`,
    ),
  ];
}

/** The space whose rate is a formula in x, t and the neighbours of `u` and `V`. On a bounded grid its ends are clamped. */
export function explicitSpace(problem: Problem, rate: Expr, auxiliary?: Auxiliary): Space {
  const line = new Line(problem);
  const limit = blowUpLimit(problem);
  const V = line.array();
  const update = add(at('base'), mul(symbol('weight'), rate));
  const sweep = compileSweep(update, ['base', 'u', 'x', 'V'], line, limit);
  const { periodic } = problem.grid;
  return {
    line,
    limit,
    advance(out, base, weight, u, t) {
      auxiliary?.(V, u, base, line);
      return sweep(out, t, weight, base, u, line.x, V);
    },
    close(u, t) {
      if (!periodic) return line.clamp(u, t);
      line.wrap(u);
      return true;
    },
  };
}
