import { CUBE_AXES, type CubeModel } from '../../equations/other/degenerate-elliptic';
import { compileReal } from '../../language/evaluate';
import type { Expr } from '../../language/expr';
import { formatNumber, InputError, within } from '../../language/input-error';
import { maxAbs } from '../../math/values';
import { ConjugateGradients, type LinearMap } from './conjugate-gradients';
import { tabulateCube } from './cube-matrix';
import type { SolverOptions } from './options';

function sampleCube(expr: Expr, n: number, name: string): Float64Array {
  return within({ key: `equation.params.${name}` }, () => {
    const valueAt = compileReal(expr, CUBE_AXES);
    return tabulateCube(n - 1, (i, j, k) => {
      const value = valueAt((i + 1) / n, (j + 1) / n, (k + 1) / n);
      if (Number.isFinite(value)) return value;
      const place = [i, j, k].map((index) => formatNumber((index + 1) / n)).join(', ');
      throw new InputError(`This is not a finite number at (${place}).`);
    });
  });
}

export interface CubeData {
  n: number;
  f: Float64Array;
  exact?: Float64Array;
}

export const sampleData = ({ f, exact }: CubeModel, n: number): CubeData => ({
  n,
  f: sampleCube(f, n, 'f'),
  exact: exact && sampleCube(exact, n, 'exact'),
});

/** One solve of A u = h² f, with the record of its iterations. It takes over the data's arrays. */
export class CubeSolve {
  private readonly solver: ConjugateGradients;
  private readonly n: number;
  private readonly exact?: Float64Array;
  private readonly tolerance: number;
  /** u is this times the solver's solution. The solver's load is of size 1, so that no square of it overflows. */
  private readonly scale: number;
  private readonly record: Record<'residual' | 'uMax' | 'maxError' | 'l2Error', Float64Array>;
  private hasFailed = false;

  constructor(
    { n, f, exact }: CubeData,
    multiply: LinearMap,
    precondition: LinearMap,
    { tolerance, maxIterations }: SolverOptions,
  ) {
    const size = maxAbs(f) || 1;
    for (let j = 0; j < f.length; j++) f[j] /= size;
    [this.n, this.exact, this.tolerance, this.scale] = [n, exact, tolerance, size / (n * n)];
    this.solver = new ConjugateGradients(multiply, precondition, f, maxIterations);
    const column = (): Float64Array => new Float64Array(maxIterations + 1);
    this.record = { residual: column(), uMax: column(), maxError: column(), l2Error: column() };
    this.measure();
  }

  get iterations(): number {
    return this.solver.iterations;
  }

  get isFinished(): boolean {
    return this.hasFailed || this.hasConvergedAt(this.iterations);
  }

  hasConvergedAt(iteration: number): boolean {
    return this.record.residual[iteration] <= this.tolerance;
  }

  /** False if it can go no further. */
  iterate(): boolean {
    this.hasFailed ||= !this.solver.iterate();
    if (!this.hasFailed) this.measure();
    return !this.hasFailed;
  }

  private measure(): void {
    const { exact, scale, record } = this;
    const { solution, iterations, relativeResidual } = this.solver;
    let highest = 0;
    let worst = 0;
    let squares = 0;
    for (let j = 0; j < solution.length; j++) {
      if (solution[j] > highest) highest = solution[j];
      const error = exact ? Math.abs(scale * solution[j] - exact[j]) : 0;
      if (error > worst) worst = error;
      squares += error * error;
    }
    record.residual[iterations] = relativeResidual;
    record.uMax[iterations] = scale * highest;
    record.maxError[iterations] = worst;
    record.l2Error[iterations] = Math.sqrt(squares / this.n ** 3);
  }

  /** The scalars as they were after so many iterations. */
  scalarsAt(iterations: number): Record<string, number> {
    const { residual, uMax, maxError, l2Error } = this.record;
    const spectrum = iterations > 0 ? this.solver.spectrum(iterations) : undefined;
    return {
      iterations,
      residual: residual[iterations],
      uMax: uMax[iterations],
      ...(this.exact && { maxError: maxError[iterations], l2Error: l2Error[iterations] }),
      ...(spectrum && { lambdaMin: spectrum[0], lambdaMax: spectrum[1] }),
      condition: spectrum ? spectrum[1] / spectrum[0] : 1,
    };
  }

  /** The latest iterate on the node plane z = plane / n, boundary included. */
  slice(plane: number): Float64Array {
    const { n, scale } = this;
    const N = n - 1;
    const values = new Float64Array((n + 1) ** 2);
    if (plane === 0 || plane === n) return values;
    for (let j = 1, at = (plane - 1) * N * N; j < n; j++)
      for (let i = 1; i < n; i++) values[j * (n + 1) + i] = scale * this.solver.solution[at++];
    return values;
  }
}
