import type { CubeModel } from '../../equations/other/degenerate-elliptic';
import { info, type Mark, type Problem, type Quantity } from '../../problem/problem';
import type { Progress, Stepper } from '../../problem/scheme';
import { dividedBy, identity } from './conjugate-gradients';
import { diagonalOf, piecewiseFactors, problemFactors, productWith, type Factors } from './cube-matrix';
import { CubeSolve, sampleData } from './cube-solve';
import { cellsOf, innerPlanes } from './decomposition';
import { domainDecomposition, type Preconditioner } from './domain-decomposition';
import type { Method, SolverOptions } from './options';

const QUANTITIES: Quantity[] = [
  { name: 'residual', label: 'relative residual', role: 'residual' },
  { name: 'condition', label: 'condition estimate', role: 'trace' },
];
const ERROR: Quantity = { name: 'maxError', label: 'largest error in the cube', role: 'error' };
const REPLAYED = info('Since the slice was moved it shows the final solution. Reset to watch the iterates.');

/** Moving the slice starts a new run, which should repeat neither the set-up nor the solve. */
let lastSetUp: { key: string; preconditioner: Preconditioner } | undefined;
let lastSolve:
  { key: string; sliceZ: number; solve: CubeSolve; scalars: Preconditioner['scalars'] } | undefined;

export function forgetCubeSolves(): void {
  lastSetUp = lastSolve = undefined;
}

async function setUp(
  method: Method,
  factors: Factors,
  lowerOrder: number,
  progress: Progress,
): Promise<Preconditioner> {
  if (!('q' in method))
    return { apply: method.kind === 'jacobi' ? dividedBy(diagonalOf(factors)) : identity, scalars: {} };
  const cells = cellsOf(factors.T.diagonal.length + 1, method);
  const key = JSON.stringify([method, cells, lowerOrder]);
  if (lastSetUp?.key === key) return lastSetUp.preconditioner;
  lastSetUp = undefined;
  let preconditioner: Preconditioner;
  if (method.kind === 'decomposition') {
    preconditioner = domainDecomposition(cells, lowerOrder, method, progress);
  } else {
    progress(0, 'eigenvectors');
    const { separableInverse } = await import('./separable-inverse');
    preconditioner = { apply: separableInverse(piecewiseFactors(cells, lowerOrder)), scalars: {} };
  }
  preconditioner.scalars.cells = cells.length;
  lastSetUp = { key, preconditioner };
  progress(1, 'set-up done');
  return preconditioner;
}

async function solveFor(
  model: CubeModel,
  n: number,
  options: SolverOptions,
  method: Method,
  progress: Progress,
): Promise<NonNullable<typeof lastSolve>> {
  const { sliceZ, discretization, tolerance, maxIterations } = options;
  const key = JSON.stringify([model, n, method, discretization, tolerance, maxIterations]);
  // With the slice unmoved it is a restart, and the user wants to watch the iterates again.
  if (lastSolve?.key === key && lastSolve.sliceZ !== sliceZ && lastSolve.solve.isFinished)
    return (lastSolve = { ...lastSolve, sliceZ });
  lastSolve = undefined;
  const data = sampleData(model, n);
  const factors = problemFactors(n, model.lowerOrder, discretization);
  const { apply, scalars } = await setUp(method, factors, model.lowerOrder, progress);
  return (lastSolve = {
    key,
    sliceZ,
    scalars,
    solve: new CubeSolve(data, productWith(factors), apply, options),
  });
}

/** One iteration a step. Steps of a finished solve replay its record, and show the final iterate throughout. */
export async function cubeStepper(
  problem: Problem,
  options: SolverOptions,
  method: Method,
  progress: Progress,
): Promise<Stepper> {
  const model = problem.model as CubeModel;
  const { n } = problem.grid.x;
  const { solve, scalars } = await solveFor(model, n, options, method, progress);
  const plane = Math.round(options.sliceZ * n);
  const planes = 'q' in method ? innerPlanes(cellsOf(n, method)) : [];
  let iteration = 0;
  return {
    quantities: model.exact ? [...QUANTITIES, ERROR] : QUANTITIES,
    step() {
      if (solve.hasConvergedAt(iteration)) return 'done';
      if (iteration === solve.iterations && !solve.iterate()) return 'not-converged';
      return solve.hasConvergedAt(++iteration) ? 'done' : 'running';
    },
    read: () => ({
      state: { u: { re: solve.slice(plane) } },
      scalars: { ...scalars, ...solve.scalarsAt(iteration), sliceZ: plane / n },
      notices: iteration < solve.iterations ? [REPLAYED] : [],
      marks: planes.flatMap((node) =>
        (['x', 'y'] as const).map((axis): Mark => ({ kind: 'line', axis, at: node / n })),
      ),
    }),
    remedy: () =>
      iteration === options.maxIterations
        ? 'Raise maxIterations, or take a stronger preconditioner.'
        : 'The iteration broke down in round-off. Raise the tolerance.',
  };
}
