import { BandMatrix } from '../../math/banded';
import { maxAbs, tabulate } from '../../math/values';
import type { Axis } from '../../problem/grid';
import type { Status } from '../../problem/scheme';
import { FAILURES, Iteration } from '../iteration';

export interface DualDdeSettings {
  stepControl: boolean;
  threshold: number;
  a: number;
  tolerance: number;
  maxIterations: number;
}

/** The Gauss points of an element, as shares of its length. */
const GAUSS = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];
/** A Gauss point touches the two nodes of its own element, and of the elements one site to either side. */
const TOUCHED = 6;
const SMALLEST_STEP = 0.01;
const UNHELPFUL = "Newton's step from this base state raised the residual. Try another base state.";

/** The two Gauss points of every element of the domain, widened by one site at each end. */
export function gaussPointsOf({ start, h, n }: Axis, perSite: number): Float64Array {
  return tabulate(2 * (n + 2 * perSite), (point) => start + h * ((point >> 1) - perSite + GAUSS[point % 2]));
}

/**
 * Solves f' + (f(x + 1)² - f(x - 1)²)/2 = 0 by Newton's method for a piecewise linear dual field λ.
 * At the Gauss points f = (a base + Dλ)/(a + Eλ), with Dλ = λ' and Eλ = λ(x - 1) - λ(x + 1).
 */
export class DualDde extends Iteration {
  /** The rows of D and E: for each Gauss point the inner nodes that it touches, or -1, and their weights. */
  private readonly nodes: Int32Array;
  private readonly slopes: Float64Array;
  private readonly gaps: Float64Array;
  private readonly jacobian: BandMatrix;
  private readonly profile: Float64Array;
  private readonly lastGood: Float64Array;
  private readonly denominators: Float64Array;
  private readonly defect: Float64Array;
  private readonly correction: Float64Array;
  private residual = NaN;
  private convexity = NaN;
  private length = 1;
  private resets = 0;
  private isFresh = true;

  /** It takes over `base`, at the Gauss points, and `dual`, at the inner nodes. */
  constructor(
    private readonly axis: Axis,
    private readonly perSite: number,
    private readonly base: Float64Array,
    private readonly dual: Float64Array,
    private readonly settings: DualDdeSettings,
  ) {
    super();
    const size = TOUCHED * base.length;
    [this.nodes, this.slopes, this.gaps] = [
      new Int32Array(size),
      new Float64Array(size),
      new Float64Array(size),
    ];
    for (let entry = 0; entry < size; entry++) {
      const point = Math.floor(entry / TOUCHED);
      const [side, end] = [((entry % TOUCHED) >> 1) - 1, entry % 2];
      const node = (point >> 1) - perSite + side * perSite + end;
      this.nodes[entry] = node > 0 && node < axis.n ? node - 1 : -1;
      this.slopes[entry] = side === 0 ? (2 * end - 1) / axis.h : 0;
      this.gaps[entry] = -side * (end ? GAUSS[point % 2] : 1 - GAUSS[point % 2]);
    }
    this.jacobian = new BandMatrix(dual.length, 2 * perSite + 1, 2 * perSite + 1);
    [this.profile, this.lastGood, this.denominators] = [base.slice(), base.slice(), base.slice()];
    [this.defect, this.correction] = [dual.slice(), dual.slice()];
    this.evaluate();
  }

  /** The L² projection of f on the nodes. */
  get values(): Float64Array {
    const { n } = this.axis;
    const mass = new BandMatrix(n + 1, 1, 1);
    const nodal = new Float64Array(n + 1);
    for (let point = 0; point < 2 * n; point++) {
      const hats = [1 - GAUSS[point % 2], GAUSS[point % 2]];
      const left = point >> 1;
      hats.forEach((hat, end) => {
        nodal[left + end] += hat * this.lastGood[point + 2 * this.perSite];
        hats.forEach((other, otherEnd) => mass.add(left + end, left + otherEnd, hat * other));
      });
    }
    mass.factor();
    mass.solve(nodal);
    return nodal;
  }

  scalars(): Record<string, number> {
    const { residual, convexity, resets, perSite, values: f } = this;
    const { h, n } = this.axis;
    // The equation itself, by differences, away from the ends: a small residual does not prove a resolved wave.
    const defects = f.map((_, j) =>
      Math.min(j, n - j) > 2.5 * perSite
        ? (f[j + 1] - f[j - 1]) / (2 * h) + (f[j + perSite] ** 2 - f[j - perSite] ** 2) / 2
        : 0,
    );
    return { residual, convexity, resets, defect: maxAbs(defects) };
  }

  protected update(): Status {
    const { stepControl, threshold, tolerance, maxIterations } = this.settings;
    const { dual, correction } = this;
    if (this.residual < tolerance) return 'done';
    if (this.iterations >= maxIterations) return this.fail(FAILURES.exhausted);
    if (this.length < SMALLEST_STEP) this.reset();
    const before = this.residual;
    if (!this.solveForCorrection()) return this.fail(FAILURES.diverged);
    while (stepControl && this.length > 0 && !(this.convexityAfter(this.length) > threshold))
      this.length /= 2;
    for (let j = 0; j < dual.length; j++) dual[j] += this.length * correction[j];
    if (!this.evaluate()) return this.fail(FAILURES.diverged);
    this.iterations++;
    if (this.residual < tolerance) return 'done';
    if (stepControl && this.isFresh && this.residual > before) return this.fail(UNHELPFUL);
    this.isFresh = false;
    return 'running';
  }

  /** Makes the present profile the base state, which moves the edge of the convex region away. */
  private reset(): void {
    this.base.set(this.profile);
    this.dual.fill(0);
    this.length = 1;
    this.resets++;
    this.isFresh = true;
    this.evaluate();
  }

  private applyRow(weights: Float64Array, point: number, values: Float64Array): number {
    let sum = 0;
    for (let entry = TOUCHED * point; entry < TOUCHED * (point + 1); entry++)
      if (this.nodes[entry] >= 0) sum += weights[entry] * values[this.nodes[entry]];
    return sum;
  }

  /** Finds the profile and its residual for the present dual field. False if they have left every bound. */
  private evaluate(): boolean {
    const { nodes, slopes, gaps, profile, denominators, defect, dual } = this;
    const { a } = this.settings;
    defect.fill(0);
    for (let point = 0; point < profile.length; point++) {
      denominators[point] = a + this.applyRow(gaps, point, dual);
      const f = (a * this.base[point] + this.applyRow(slopes, point, dual)) / denominators[point];
      profile[point] = f;
      for (let entry = TOUCHED * point; entry < TOUCHED * (point + 1); entry++)
        if (nodes[entry] >= 0)
          defect[nodes[entry]] += (this.axis.h / 2) * f * ((gaps[entry] * f) / 2 - slopes[entry]);
    }
    const residual = maxAbs(defect);
    if (!(residual <= 1e12)) return false;
    this.residual = residual;
    this.convexity = denominators.reduce((low, value) => Math.min(low, value)) / a;
    this.lastGood.set(profile);
    return true;
  }

  private solveForCorrection(): boolean {
    const { nodes, slopes, gaps, profile, jacobian, correction } = this;
    jacobian.clear();
    for (let point = 0; point < profile.length; point++) {
      const weight = this.axis.h / 2 / this.denominators[point];
      const end = TOUCHED * (point + 1);
      for (let row = end - TOUCHED; row < end; row++) {
        if (nodes[row] < 0) continue;
        const left = weight * (slopes[row] - profile[point] * gaps[row]);
        for (let column = end - TOUCHED; column < end; column++) {
          if (nodes[column] < 0) continue;
          jacobian.add(nodes[row], nodes[column], left * (slopes[column] - profile[point] * gaps[column]));
        }
      }
    }
    if (!jacobian.factor()) return false;
    correction.set(this.defect);
    jacobian.solve(correction);
    return Number.isFinite(maxAbs(correction));
  }

  private convexityAfter(length: number): number {
    const { denominators, gaps, correction } = this;
    let least = Infinity;
    for (let point = 0; point < denominators.length; point++)
      least = Math.min(least, denominators[point] + length * this.applyRow(gaps, point, correction));
    return least / this.settings.a;
  }
}
