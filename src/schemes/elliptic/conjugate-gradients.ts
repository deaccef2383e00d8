import { noise } from '../../math/special';
import { extremeEigenvalues } from '../../math/tridiagonal';
import { dot, tabulate } from '../../math/values';

/** Writes the image of `values` to `out`, which is another array. */
export type LinearMap = (out: Float64Array, values: Float64Array) => void;

export const identity: LinearMap = (out, values) => out.set(values);

export const dividedBy =
  (diagonal: Float64Array): LinearMap =>
  (out, values) => {
    for (let j = 0; j < out.length; j++) out[j] = values[j] / diagonal[j];
  };

/** Preconditioned conjugate gradients from zero. It takes over `residual`, which starts as the right side. */
export class ConjugateGradients {
  readonly solution: Float64Array;
  iterations = 0;
  /** The norm of the recurred residual over that of the right side. */
  relativeResidual: number;
  private readonly direction: Float64Array;
  private readonly work: Float64Array;
  private readonly firstNorm: number;
  private readonly alphas: Float64Array;
  /** betas[k] forms the direction of iteration k. */
  private readonly betas: Float64Array;
  private energy = Infinity;

  constructor(
    private readonly multiply: LinearMap,
    private readonly precondition: LinearMap,
    private readonly residual: Float64Array,
    maxIterations: number,
  ) {
    [this.solution, this.direction, this.work] = [0, 1, 2].map(() => new Float64Array(residual.length));
    [this.alphas, this.betas] = [0, 1].map(() => new Float64Array(maxIterations));
    this.firstNorm = Math.sqrt(dot(residual, residual));
    this.relativeResidual = this.firstNorm > 0 ? 1 : 0;
  }

  /** False, with the solution unchanged, if the iterations are used up or a matrix is not positive definite. */
  iterate(): boolean {
    const { solution, residual, direction, work, iterations } = this;
    if (iterations === this.alphas.length) return false;
    this.precondition(work, residual);
    const energy = dot(residual, work);
    const beta = energy / this.energy;
    for (let j = 0; j < work.length; j++) direction[j] = work[j] + beta * direction[j];
    this.multiply(work, direction);
    const alpha = energy / dot(direction, work);
    if (!(energy > 0 && alpha > 0 && alpha < Infinity)) return false;
    for (let j = 0; j < work.length; j++) {
      solution[j] += alpha * direction[j];
      residual[j] -= alpha * work[j];
    }
    this.energy = energy;
    this.alphas[iterations] = alpha;
    this.betas[iterations] = beta;
    this.iterations++;
    this.relativeResidual = Math.sqrt(dot(residual, residual)) / this.firstNorm;
    return true;
  }

  /** The extreme eigenvalues of the Lanczos matrix of the first `count` iterations. They lie within the spectrum. */
  spectrum(count = this.iterations): [least: number, greatest: number] {
    const { alphas, betas } = this;
    return extremeEigenvalues({
      diagonal: tabulate(count, (k) => 1 / alphas[k] + (k > 0 ? betas[k] / alphas[k - 1] : 0)),
      beside: tabulate(count - 1, (k) => Math.sqrt(betas[k + 1]) / alphas[k]),
    });
  }
}

const MOST_LANCZOS_STEPS = 600;
const STEPS_BETWEEN_CHECKS = 15;

/** The converged extreme eigenvalues of a preconditioned matrix, from a fixed random vector. */
export function convergedSpectrum(
  multiply: LinearMap,
  precondition: LinearMap,
  size: number,
): [least: number, greatest: number] {
  const start = tabulate(size, (j) => noise(j, 0, 0));
  const solver = new ConjugateGradients(multiply, precondition, start, MOST_LANCZOS_STEPS);
  let before = [0, 0];
  // The recurred residual keeps falling far below round-off, but its square must not underflow.
  while (solver.relativeResidual > 1e-120 && solver.iterate()) {
    if (solver.iterations % STEPS_BETWEEN_CHECKS > 0) continue;
    const now = solver.spectrum();
    if (now.every((value, end) => Math.abs(value - before[end]) < 1e-9 * value)) break;
    before = now;
  }
  return solver.spectrum();
}
