import { dot, maxAbs } from '../math/values';
import type { Status } from '../problem/scheme';
import { FAILURES, Iteration } from './iteration';
import { powersOf } from './powers';
import { Iterate, type ProfileProblem } from './profile-problem';
import type { NodalFormula, Spectrum } from './spectra';

export type StopRule = 'residual' | 'residual-only' | 'discrepancy' | 'change' | 'relative-change';

export interface PetviashviliSettings {
  /** The power of the stabilising factor for a term of this degree. */
  exponent(degree: number): number;
  stop: StopRule;
  tolerance: number;
  maxIterations: number;
  /** Each term takes a factor of its own, which cannot give a solution. */
  separateFactors?: boolean;
  factorFromSums?: boolean;
}

export const bestExponent = (degree: number): number => degree / (degree - 1);

/** Below this a measured degree would give a violent exponent. */
const LEAST_DEGREE = 1.2;
const STRETCH = 1.001;

interface Term {
  evaluate: NodalFormula;
  degree?: number;
  spectrum: Spectrum;
  /** Its share of the right side, as the stabilising factor measures it. */
  size: number;
  exponent: number;
}

/** w ← Σ S^exponent N_j(w) / L, where S compares the two sides of L w = Σ N_j(w). */
export class Petviashvili extends Iteration {
  private current: Iterate;
  private next: Iterate;
  private readonly terms: Term[];
  private readonly scratch: Iterate;
  private left = 0;
  private factor = 1;
  private change = NaN;

  constructor(
    private readonly problem: ProfileProblem,
    guess: Float64Array,
    private readonly settings: PetviashviliSettings,
  ) {
    super();
    const { spectra } = problem;
    [this.current, this.next, this.scratch] = [0, 1, 2].map(() => new Iterate(spectra));
    this.terms = powersOf(problem.force).map(({ value, degree }) => ({
      evaluate: spectra.formula(value),
      degree,
      spectrum: spectra.spectrum(),
      size: 0,
      exponent: 0,
    }));
    this.current.assign(guess, problem.free);
    this.measure();
  }

  get values(): Float64Array {
    return this.current.values;
  }

  scalars(): Record<string, number> {
    const { factor, change } = this;
    return { residual: this.residual(), factor, discrepancy: Math.abs(1 - factor), change };
  }

  protected update(): Status {
    const { current, next, terms, settings } = this;
    const { symbol, spectra } = this.problem;
    if (this.iterations >= settings.maxIterations) return this.fail(FAILURES.exhausted);
    if (settings.factorFromSums && !(this.factor > 0)) return this.fail(FAILURES.opposed);
    // One exponent for all terms only rescales the iterate, so a guess of the wrong sign does no harm.
    const isRescaling = terms.every(({ exponent }) => exponent === terms[0].exponent);
    const sum = next.spectrum.fill(0);
    for (const { spectrum, size, exponent } of terms) {
      const factor = settings.separateFactors ? this.left / size : this.factor;
      const weight = (isRescaling ? Math.abs(factor) : factor) ** exponent;
      if (!Number.isFinite(weight)) return this.fail(FAILURES.opposed);
      for (let j = 0; j < sum.length; j++) sum[j] += (weight * spectrum[j]) / symbol[j];
    }
    next.synthesise();
    if (!next.isBounded) return this.fail(FAILURES.diverged);
    this.change = spectra.distance(sum, current.spectrum);
    this.current = next;
    this.next = current;
    this.iterations++;
    this.measure();
    const hasStopped = this.hasStopped();
    // A large factor says that the nonlinear terms have become negligible.
    if (next.height === 0 || Math.abs(this.factor) > (hasStopped ? 100 : 1e100))
      return this.fail(FAILURES.collapsed);
    return hasStopped ? 'done' : 'running';
  }

  /** Evaluates the terms and the stabilising factor at the current iterate. */
  private measure(): void {
    const { spectra, symbol, weight } = this.problem;
    const { spectrum, values } = this.current;
    const { factorFromSums, exponent } = this.settings;
    let right = 0;
    for (const term of this.terms) {
      spectra.forward(term.evaluate(values), term.spectrum, weight);
      term.size = factorFromSums ? term.spectrum[0] : spectra.inner(spectrum, term.spectrum);
      term.exponent = exponent(term.degree ?? this.measuredDegree(term));
      right += term.size;
    }
    this.left = factorFromSums ? symbol[0] * spectrum[0] : spectra.inner(spectrum, spectrum, symbol);
    this.factor = this.left / right;
  }

  /** The power that a term which is no power behaves like, near the current iterate. */
  private measuredDegree({ evaluate }: Term): number {
    const { values } = this.current;
    const stretched = this.scratch.values;
    for (let j = 0; j < values.length; j++) stretched[j] = STRETCH * values[j];
    const growth = dot(evaluate(stretched), values) / dot(evaluate(values), values);
    return Math.max(LEAST_DEGREE, Math.log(growth) / Math.log(STRETCH) || 2);
  }

  private residual(): number {
    const { symbol, spectra } = this.problem;
    const { spectrum, values } = this.scratch;
    for (let j = 0; j < spectrum.length; j++) spectrum[j] = symbol[j] * this.current.spectrum[j];
    for (const term of this.terms) for (let j = 0; j < spectrum.length; j++) spectrum[j] -= term.spectrum[j];
    return maxAbs(spectra.inverse(spectrum, values));
  }

  private hasStopped(): boolean {
    const { stop, tolerance } = this.settings;
    const isBalanced = Math.abs(1 - this.factor) <= tolerance;
    switch (stop) {
      case 'residual':
        return isBalanced && this.residual() <= tolerance;
      case 'residual-only':
        return this.residual() <= tolerance;
      case 'discrepancy':
        return isBalanced;
      case 'change':
        return this.change <= tolerance;
      case 'relative-change':
        return this.change <= tolerance * this.problem.spectra.norm(this.current.spectrum);
    }
  }
}
