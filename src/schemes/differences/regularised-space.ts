import { compileReal } from '../../language/evaluate';
import { add, isNumber, mul, num, symbol, type Expr } from '../../language/expr';
import { blowUpLimit } from '../../problem/bounds';
import type { Problem } from '../../problem/problem';
import { scalarFormOf } from '../scalar-form';
import { bandSolver } from './band-solver';
import { Line } from './line';
import { at, compileSweep, evenStencil, nodesOf, oddStencil, scaled } from './sweep';
import type { Space } from './time-steppers';

/** The combination d1 D1 v + d3 D3 v + s0 s + s2 D2 s of the flux v and the source s. */
export type Weights = Partial<Record<'d1' | 'd3' | 's0' | 's2', number>>;

/** u_t = f + g, where (1 - kappa D2) f is the combination `inner`, and g is `outer`. */
export interface Discretisation {
  kappa: number;
  inner: Weights;
  outer: Weights;
}

function combine({ d1 = 0, d3 = 0, s0 = 0, s2 = 0 }: Weights, h: number, hasSource: boolean): Expr {
  const ofFlux = oddStencil(nodesOf('v'), d1 / (2 * h) - d3 / h ** 3, d3 / (2 * h ** 3));
  return hasSource ? add(ofFlux, evenStencil(nodesOf('s'), s0 - (2 * s2) / h ** 2, s2 / h ** 2)) : ofFlux;
}

/** The frequency of the wave with the angle k h, per unit of speed. */
export function frequencyOf({ kappa, inner, outer }: Discretisation, h: number, angle: number): number {
  const curvature = (2 * (1 - Math.cos(angle))) / h ** 2;
  const symbolOf = ({ d1 = 0, d3 = 0 }: Weights): number => ((d1 - d3 * curvature) * Math.sin(angle)) / h;
  return symbolOf(inner) / (1 + kappa * curvature) + symbolOf(outer);
}

/** The flux less its value at u = 0, so that it vanishes beyond a "zero" end. */
function anchored(flux: Expr): Expr {
  const level = compileReal(flux, ['u'])(0);
  return Number.isFinite(level) ? add(flux, num(-level)) : flux;
}

/** A formula may have no value before the start, and then the difference is one-sided. */
function rateOfChange(value: (t: number) => number, t: number, delta: number): number {
  const central = (value(t + delta) - value(t - delta)) / (2 * delta);
  if (Number.isFinite(central)) return central;
  return (4 * value(t + delta) - 3 * value(t) - value(t + 2 * delta)) / (2 * delta);
}

/**
 * The space for u_t - m u_xxt + v(u)_x = nu u_xx + g. Diffusion needs no difference of its own,
 * because (1 - m ∂²)⁻¹ ∂² = ((1 - m ∂²)⁻¹ - 1)/m.
 */
export function regularisedSpace(problem: Problem, { kappa, inner, outer }: Discretisation): Space {
  const { grid, boundary, time } = problem;
  const { flux, source, nu, m } = scalarFormOf(problem.model);
  const { h } = grid.x;
  const line = new Line(problem);
  const { first, last, x } = line;
  const limit = blowUpLimit(problem);
  const [v, s, f, g] = Array.from({ length: 4 }, () => line.array());
  const unknowns = line.nodes(f);
  const isPrescribed = boundary.kind === 'prescribed';
  const solver = bandSolver(
    [1 + (2 * kappa) / h ** 2, -kappa / h ** 2],
    line.count,
    grid.periodic ? 'wrapped' : isPrescribed ? 'given' : 'truncated',
  );

  const wholeSource = add(source, scaled(nu / m, at('u')));
  const hasSource = !isNumber(wholeSource, 0);
  const fluxOf = compileSweep(anchored(flux), ['u'], line);
  const sourceOf = compileSweep(wholeSource, ['u', 'x'], line);
  const innerOf = compileSweep(combine(inner, h, hasSource), ['v', 's'], line);
  const direct = add(combine(outer, h, hasSource), scaled(-nu / m, at('u')));
  const outerOf = compileSweep(direct, ['v', 's', 'u'], line);
  const update = add(at('base'), mul(symbol('weight'), add(at('f'), at('g'))));
  const finish = compileSweep(update, ['base', 'f', 'g'], line, limit);
  const delta = 1e-3 * time.dt;

  const fillGhosts = (values: Float64Array): void => {
    if (grid.periodic) line.wrap(values);
    else if (isPrescribed) line.extrapolate(values);
  };
  return {
    line,
    limit,
    advance(out, base, weight, u, t) {
      fluxOf(v, t, 0, u);
      fillGhosts(v);
      if (hasSource) {
        sourceOf(s, t, 0, u, x);
        fillGhosts(s);
      }
      innerOf(f, t, 0, v, s);
      outerOf(g, t, 0, v, s, u);
      if (isPrescribed) {
        f[first] = rateOfChange(line.left, t, delta) - g[first];
        f[last] = rateOfChange(line.right, t, delta) - g[last];
      }
      solver.solve(unknowns);
      return finish(out, t, weight, base, f, g);
    },
    // The ends follow their formulas through their rates, so only the first level is given their values.
    close: (u, t) => !isPrescribed || t !== time.start || line.clamp(u, t),
  };
}
