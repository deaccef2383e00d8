import { add, mul, num, type Expr } from '../../language/expr';
import { gaussLegendre } from '../../math/quadrature';
import { dot } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import { pointsOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { rateName } from '../../language/model';
import { Laplacian } from './laplacian';
import { valueAt } from './line';
import { degreeOf, evaluate, type Polynomial } from './polynomial';
import { at, compileSweep, scaled, type Sweep } from './sweep';
import { waveFormOf, type WaveForm } from './wave-form';

export type Startup = 'taylor' | 'exact';

/** Gauss points for a nonlinearity that is no polynomial: between two levels, and between 0 and u. */
const [NEAR_POINTS, FAR_POINTS] = [4, 24];

/**
 * (F(a) - F(b))/(a - b) for F' = f, as the mean of f between b and a. It never divides, which would be 0/0 in the
 * tails, and Gauss's rule makes it exact for a polynomial.
 */
export function meanBetween(f: Expr, a: Expr, b: Expr, points = NEAR_POINTS): Expr {
  const degree = degreeOf(f);
  const { nodes, weights } = gaussLegendre(degree < Infinity ? Math.floor(degree / 2) + 1 : points);
  const between = (share: number): Expr => add(scaled(share, a), scaled(1 - share, b));
  return add(...Array.from(nodes, (share, k) => scaled(weights[k], valueAt(f, between(share)))));
}

/** M u_tt = -N (Q u + f(u)) with differences in space: what the schemes in time share. */
export class WaveSystem {
  readonly form: WaveForm;
  readonly laplacian: Laplacian;
  private readonly potentialOf: Sweep;

  constructor(readonly problem: Problem) {
    this.form = waveFormOf(problem.model);
    this.laplacian = new Laplacian(problem.grid);
    const primitive = mul(at('u'), meanBetween(this.form.f, at('u'), num(0), FAR_POINTS));
    this.potentialOf = this.sweep(primitive, ['u']);
  }

  /** A formula in the named arrays, node by node. It answers whether the result is short of blow-up. */
  sweep(expr: Expr, arrays: string[]): Sweep {
    return compileSweep(expr, arrays, { first: 0, count: this.laplacian.size }, blowUpLimit(this.problem));
  }

  /** The levels one step before the start, at the start and one step after it. */
  firstLevels(startup: Startup): Float64Array[] {
    const { laplacian, form } = this;
    const { initial, grid, time } = this.problem;
    const u = laplacian.gather(initial.state[form.field].re);
    if (startup === 'exact') {
      const levelAt = (t: number): Float64Array =>
        laplacian.gather(initial.sample(pointsOf(grid), t)[form.field].re);
      return [levelAt(time.start - time.dt), u, levelAt(time.start + time.dt)];
    }
    const rate = laplacian.gather(initial.state[rateName(form.field)].re);
    const [stress, braking] = [laplacian.array(), laplacian.array()];
    laplacian.apply(stress, form.Q, u);
    this.sweep(add(at('stress'), form.f), ['stress', 'u'])(stress, 0, 0, stress, u);
    laplacian.apply(braking, form.N, stress);
    laplacian.inverse(form.M)(braking);
    const taylor = (dt: number): Float64Array =>
      u.map((value, j) => value + dt * rate[j] - (dt * dt * braking[j]) / 2);
    return [taylor(-time.dt), u, taylor(time.dt)];
  }

  /** Prepares ½⟨N⁻¹ p(A) a, b⟩/dt². On a periodic grid A⁻¹ drops the mean. */
  kineticEnergy(p: Polynomial): (a: Float64Array, b: Float64Array) => number {
    const { grid, time } = this.problem;
    const weigh = this.laplacian.diagonal(
      (eigenvalue) => evaluate(p, eigenvalue) / (evaluate(this.form.N, eigenvalue) || Infinity),
    );
    return (a, b) => {
      const weighted = a.slice();
      weigh(weighted);
      return (grid.cell * dot(weighted, b)) / (2 * time.dt ** 2);
    };
  }

  /** ½⟨Q v, v⟩ + ⟨F(v), 1⟩. */
  potentialEnergy(v: Float64Array): number {
    const work = this.laplacian.array();
    this.laplacian.apply(work, this.form.Q, v);
    const elastic = dot(work, v) / 2;
    this.potentialOf(work, 0, 0, v);
    return this.problem.grid.cell * work.reduce((sum, value) => sum + value, elastic);
  }
}
