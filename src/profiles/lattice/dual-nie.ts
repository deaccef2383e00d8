import { dot, maxAbs } from '../../math/values';
import type { Multiplier } from '../../problem/profile-hints';
import type { Status } from '../../problem/scheme';
import { FAILURES, Iteration } from '../iteration';
import type { Spectra, Spectrum } from '../spectra';
import { LimitedMemory } from './limited-memory';

export interface DualNieSettings {
  /** The far level b of each stage. */
  levels: number[];
  a: number;
  tolerance: number;
  /** For each stage. */
  maxIterations: number;
}

const PAIRS = 20;
const MOST_TRIALS = 60;
const STALLED =
  'The dual functional has no maximum inside its domain for this base state. Take a smaller continuationStep.';

/** A dual field v with K v, the profile that it gives, and that profile's residual. */
class Point {
  readonly dual: Float64Array;
  readonly smoothed: Float64Array;
  readonly profile: Float64Array;
  readonly residual: Float64Array;

  constructor(spectra: Spectra) {
    [this.dual, this.smoothed, this.profile, this.residual] = [0, 1, 2, 3].map(() => spectra.values());
  }
}

/** Solves w + K(b w + w²/2) = 0 by maximising a concave functional of a dual field, whose gradient is that residual. */
export class DualNie extends Iteration {
  private current: Point;
  private trial: Point;
  private readonly kernel: Float64Array;
  private readonly spectrum: Spectrum;
  private readonly base: Float64Array;
  private readonly direction: Float64Array;
  private readonly smoothedDirection: Float64Array;
  private readonly memory: LimitedMemory;
  private stage = 0;
  private stageStart = 0;

  constructor(
    private readonly spectra: Spectra,
    kernel: Multiplier,
    base: Float64Array,
    private readonly settings: DualNieSettings,
  ) {
    super();
    [this.current, this.trial] = [new Point(spectra), new Point(spectra)];
    [this.kernel, this.spectrum] = [spectra.tabulate(kernel), spectra.spectrum()];
    [this.base, this.direction, this.smoothedDirection] = [base.slice(), spectra.values(), spectra.values()];
    this.memory = new LimitedMemory(base.length, PAIRS);
    this.evaluate(this.current);
  }

  get values(): Float64Array {
    return this.current.profile;
  }

  scalars(): Record<string, number> {
    const { residual, smoothed } = this.current;
    const least = smoothed.reduce((low, value) => Math.min(low, value));
    return { residual: maxAbs(residual), convexity: 1 + least / this.settings.a, stage: this.stage + 1 };
  }

  protected update(): Status {
    const { levels, tolerance, maxIterations } = this.settings;
    const isSolved = (): boolean => maxAbs(this.current.residual) <= tolerance;
    while (isSolved() && this.stage < levels.length - 1) this.beginNextStage();
    if (!isSolved()) {
      if (this.iterations - this.stageStart >= maxIterations) return this.fail(FAILURES.exhausted);
      // Old curvature may point out of the domain, so the plain gradient gets a try too.
      if (!this.climb() && !(this.memory.clear() && this.climb())) return this.fail(STALLED);
      this.iterations++;
    }
    if (!isSolved() || this.stage < levels.length - 1) return 'running';
    return maxAbs(this.values) > 1e3 * tolerance ? 'done' : this.fail(FAILURES.collapsed);
  }

  private beginNextStage(): void {
    const { current } = this;
    this.stage++;
    this.stageStart = this.iterations;
    this.base.set(current.profile);
    current.dual.fill(0);
    current.smoothed.fill(0);
    this.memory.clear();
    this.evaluate(current);
  }

  private smooth(values: Float64Array, out: Float64Array): void {
    this.spectra.inverse(this.spectra.forward(values, this.spectrum, this.kernel), out);
  }

  /** False outside the domain a + K v > 0. */
  private evaluate({ dual, smoothed, profile, residual }: Point): boolean {
    const { a, levels } = this.settings;
    const b = levels[this.stage];
    for (let j = 0; j < dual.length; j++) {
      if (!(a + smoothed[j] > 1e-6 * a)) return false;
      const w = (a * this.base[j] - dual[j] - b * smoothed[j]) / (a + smoothed[j]);
      profile[j] = w;
      residual[j] = w * (b + w / 2);
    }
    this.smooth(residual, residual);
    for (let j = 0; j < dual.length; j++) residual[j] += profile[j];
    return true;
  }

  /** One BFGS step. Near the top the functional changes by less than round-off, so the search goes by its slope. */
  private climb(): boolean {
    const { current, trial, direction, smoothedDirection } = this;
    this.memory.ascent(current.residual, direction);
    this.smooth(direction, smoothedDirection);
    const first = dot(current.residual, direction);
    let low = 0;
    let high = Infinity;
    for (let count = 0, length = 1; first > 0 && count < MOST_TRIALS; count++) {
      for (let j = 0; j < direction.length; j++) {
        trial.dual[j] = current.dual[j] + length * direction[j];
        trial.smoothed[j] = current.smoothed[j] + length * smoothedDirection[j];
      }
      const slope = this.evaluate(trial) ? dot(trial.residual, direction) : -Infinity;
      if (Math.abs(slope) < 0.7 * first) {
        this.memory.remember(current.dual, trial.dual, current.residual, trial.residual);
        this.current = trial;
        this.trial = current;
        return true;
      }
      if (slope > 0) low = length;
      else high = length;
      length = high === Infinity ? 2 * length : (low + high) / 2;
    }
    return false;
  }
}
