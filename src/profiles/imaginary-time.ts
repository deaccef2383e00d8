import { maxAbs } from '../math/values';
import type { Status } from '../problem/scheme';
import { FAILURES, Iteration } from './iteration';
import { Iterate, type ProfileProblem } from './profile-problem';
import type { NodalFormula, Spectrum } from './spectra';

export interface ImaginaryTimeSettings {
  step: number;
  /** With a shift the method is the accelerated one, preconditioned by 1/(shift + K). */
  shift?: number;
  /** What every iterate is scaled to. */
  target: { power: number } | { amplitude: number };
  stop: 'change' | 'residual';
  tolerance: number;
  maxIterations: number;
}

/** Flows down the energy and scales back after every step, until A u = λ u. */
export class ImaginaryTime extends Iteration {
  private current: Iterate;
  private next: Iterate;
  private readonly force: NodalFormula;
  private readonly preconditioner?: Float64Array;
  /** A u for the current iterate. */
  private readonly image: Spectrum;
  private change = NaN;

  constructor(
    private readonly problem: ProfileProblem,
    guess: Float64Array,
    private readonly settings: ImaginaryTimeSettings,
  ) {
    super();
    const { spectra, symbol, free, equation } = problem;
    const { shift } = settings;
    if (shift !== undefined) {
      // A constant in K belongs to the eigenvalue, and would make the preconditioner singular if it were negative.
      const least = symbol.reduce((low, value, j) => (free[j] ? Math.min(low, value) : low), Infinity);
      const floor = equation.zeroMean ? Math.min(0, least) : least;
      this.preconditioner = symbol.map((value, j) => free[j] && 1 / (shift + value - floor));
    }
    [this.current, this.next] = [0, 1].map(() => new Iterate(spectra));
    this.force = spectra.formula(problem.force);
    this.image = spectra.spectrum();
    this.current.assign(guess, free);
    this.normalise(this.current);
    this.applyOperator();
  }

  get values(): Float64Array {
    return this.current.values;
  }

  /** The Rayleigh quotient. */
  get eigenvalue(): number {
    const { spectra } = this.problem;
    const { spectrum } = this.current;
    return spectra.inner(this.image, spectrum) / spectra.inner(spectrum, spectrum);
  }

  scalars(): Record<string, number> {
    const power = this.problem.spectra.norm(this.current.spectrum) ** 2;
    return { residual: this.residual(), change: this.change, power };
  }

  protected update(): Status {
    const { current, next, image, preconditioner } = this;
    const { step, stop, tolerance, maxIterations } = this.settings;
    const { spectra } = this.problem;
    if (this.iterations >= maxIterations)
      return this.fail(
        'If the residual was still falling, raise maxIterations. Otherwise take a smaller step.',
      );
    const u = current.spectrum;
    const v = next.spectrum;
    if (preconditioner) {
      const estimate = spectra.inner(image, u, preconditioner) / spectra.inner(u, u, preconditioner);
      for (let j = 0; j < u.length; j++)
        v[j] = u[j] + step * preconditioner[j] * (image[j] - estimate * u[j]);
    } else {
      for (let j = 0; j < u.length; j++) v[j] = u[j] + step * image[j];
    }
    next.synthesise();
    this.normalise(next);
    if (!next.isBounded) return this.fail(FAILURES.diverged);
    this.change = spectra.distance(v, u);
    this.current = next;
    this.next = current;
    this.iterations++;
    this.applyOperator();
    return (stop === 'change' ? this.change : this.residual()) <= tolerance ? 'done' : 'running';
  }

  private normalise(iterate: Iterate): void {
    const { target } = this.settings;
    const { spectrum, values } = iterate;
    const scale =
      'power' in target
        ? Math.sqrt(target.power) / this.problem.spectra.norm(spectrum)
        : target.amplitude / iterate.height;
    for (let j = 0; j < spectrum.length; j++) spectrum[j] *= scale;
    for (let j = 0; j < values.length; j++) values[j] *= scale;
    iterate.height *= scale;
  }

  private applyOperator(): void {
    const { spectra, symbol, free } = this.problem;
    const { spectrum, values } = this.current;
    const image = spectra.forward(this.force(values), this.image, free);
    for (let j = 0; j < image.length; j++) image[j] -= symbol[j] * spectrum[j];
  }

  /** It works in the spare iterate, which the next step overwrites. */
  private residual(): number {
    const { image, eigenvalue, current } = this;
    const { spectrum, values } = this.next;
    for (let j = 0; j < image.length; j++) spectrum[j] = image[j] - eigenvalue * current.spectrum[j];
    return maxAbs(this.problem.spectra.inverse(spectrum, values));
  }
}
