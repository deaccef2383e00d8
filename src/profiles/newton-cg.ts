import { differentiate } from '../language/differentiate';
import type { Status } from '../problem/scheme';
import { FAILURES, Iteration } from './iteration';
import { Iterate, type ProfileProblem } from './profile-problem';
import type { NodalFormula, Spectra, Spectrum } from './spectra';

export interface NewtonSettings {
  tolerance: number;
  /** For each stage. */
  maxIterations: number;
  innerTolerance: number;
  /** Preconditions with 1/(shift + k²). Without it, with the inverse of the symbol. */
  shift?: number;
  /** Keeps the profile even about the middle of the domain, which removes the freedom to move. */
  isEven: boolean;
}

/** For a wave that is computed unseen. */
export const NEWTON = { tolerance: 1e-11, maxIterations: 60, innerTolerance: 0.01 };

/** Problems that lead up to the last one, each solution being the next guess. */
export interface Stages {
  count: number;
  at(index: number): ProfileProblem;
}

export const oneStage = (problem: ProfileProblem): Stages => ({ count: 1, at: () => problem });

const MOST_INNER_STEPS = 1000;

interface Stage {
  problem: ProfileProblem;
  force: NodalFormula;
  slope: NodalFormula;
  preconditioner: Float64Array;
}

/** Newton's method, with each linear system solved roughly by conjugate gradients in Fourier space. */
export class NewtonCg extends Iteration {
  private readonly spectra: Spectra;
  private stage: Stage;
  private stageIndex = 0;
  private stageStart = 0;
  private innerIterations = 0;
  private change = NaN;
  private current: Iterate;
  private next: Iterate;
  private readonly smallest: number;
  private readonly slopes: Float64Array;
  private readonly direction: Iterate;
  private readonly defect: Spectrum;
  private readonly image: Spectrum;

  constructor(
    private readonly stages: Stages,
    guess: Float64Array,
    private readonly settings: NewtonSettings,
  ) {
    super();
    this.stage = this.prepare(0);
    const { spectra, free } = this.stage.problem;
    this.spectra = spectra;
    [this.current, this.next, this.direction] = [0, 1, 2].map(() => new Iterate(spectra));
    [this.slopes, this.defect, this.image] = [spectra.values(), spectra.spectrum(), spectra.spectrum()];
    this.symmetrise(spectra.forward(guess, this.current.spectrum, free));
    this.current.synthesise();
    this.smallest = 1e-8 * this.current.height;
  }

  get values(): Float64Array {
    return this.current.values;
  }

  scalars(): Record<string, number> {
    const { innerIterations, change } = this;
    const residual = this.spectra.norm(this.findDefect());
    return { residual, change, innerIterations, stage: this.stageIndex + 1 };
  }

  protected update(): Status {
    const { current, next, spectra, settings } = this;
    if (this.iterations - this.stageStart >= settings.maxIterations) return this.fail(FAILURES.exhausted);
    const sum = this.solveLinearised(next.spectrum);
    const change = spectra.norm(sum);
    for (let j = 0; j < sum.length; j++) sum[j] += current.spectrum[j];
    next.synthesise();
    if (!next.isBounded) return this.fail(FAILURES.diverged);
    this.current = next;
    this.next = current;
    this.change = change;
    this.iterations++;
    if (next.height <= this.smallest) return this.fail(FAILURES.collapsed);
    if (change > settings.tolerance * spectra.norm(sum)) return 'running';
    if (this.stageIndex === this.stages.count - 1) return 'done';
    this.stage = this.prepare(++this.stageIndex);
    this.stageStart = this.iterations;
    return 'running';
  }

  private prepare(index: number): Stage {
    const problem = this.stages.at(index);
    const { spectra, force, symbol } = problem;
    const { shift } = this.settings;
    return {
      problem,
      force: spectra.formula(force),
      slope: spectra.formula(differentiate(force, 'u')),
      preconditioner:
        shift === undefined
          ? symbol.map((value) => 1 / value)
          : spectra.tabulate((kx, ky) => 1 / (shift + kx * kx + ky * ky)),
    };
  }

  /** A profile is even about the middle exactly if its coefficients are real. */
  private symmetrise(spectrum: Spectrum): void {
    if (this.settings.isEven) spectrum.fill(0, spectrum.length / 2);
  }

  /** force(w) - L w. */
  private findDefect(): Spectrum {
    const { defect, current } = this;
    const { symbol, weight } = this.stage.problem;
    this.spectra.forward(this.stage.force(current.values), defect, weight);
    for (let j = 0; j < defect.length; j++) defect[j] -= symbol[j] * current.spectrum[j];
    return defect;
  }

  /** (L - force'(w)) applied to the search direction. */
  private applyJacobian(): Spectrum {
    const { image, slopes, spectra } = this;
    const { spectrum, values } = this.direction;
    const { symbol, weight } = this.stage.problem;
    spectra.inverse(spectrum, values);
    for (let j = 0; j < values.length; j++) values[j] *= slopes[j];
    spectra.forward(values, image, weight);
    for (let j = 0; j < image.length; j++) image[j] = symbol[j] * spectrum[j] - image[j];
    this.symmetrise(image);
    return image;
  }

  /** The Jacobian is indefinite, so negative curvature is no reason to stop. */
  private solveLinearised(correction: Spectrum): Spectrum {
    const { spectra } = this;
    const { preconditioner, slope } = this.stage;
    const rest = this.findDefect();
    this.symmetrise(rest);
    this.slopes.set(slope(this.current.values));
    const direction = this.direction.spectrum.fill(0);
    correction.fill(0);
    let size = spectra.inner(rest, rest, preconditioner);
    const goal = this.settings.innerTolerance ** 2 * size;
    if (!Number.isFinite(size)) return correction.fill(NaN);
    for (let count = 0, memory = 0; size > goal && count < MOST_INNER_STEPS; count++) {
      for (let j = 0; j < rest.length; j++)
        direction[j] = preconditioner[j] * rest[j] + memory * direction[j];
      const image = this.applyJacobian();
      const length = size / spectra.inner(direction, image);
      for (let j = 0; j < rest.length; j++) {
        correction[j] += length * direction[j];
        rest[j] -= length * image[j];
      }
      const previous = size;
      size = spectra.inner(rest, rest, preconditioner);
      memory = size / previous;
      this.innerIterations++;
    }
    return correction;
  }
}
