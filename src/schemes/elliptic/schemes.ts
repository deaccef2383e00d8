import { isCube } from '../../equations/other/degenerate-elliptic';
import { PAPERS } from '../../problem/papers';
import { defineScheme, type Options, type Rival, type Scheme } from '../../problem/scheme';
import type { ValuesOf } from '../../problem/settings';
import {
  decompositionOptions,
  GRADING_OPTIONS,
  SOLVER_OPTIONS,
  type Method,
  type SolverOptions,
} from './options';
import { checkCube, cubeWithinLimits, secondsFor } from './size-limits';

const SYSTEM = String.raw`A = W\otimes T\otimes T + T\otimes W\otimes T + T\otimes T\otimes W, \qquad Au = h^2 f`;

/** All four solvers on the same system. The slice is left out, because it changes no history. */
function rivalsOf(id: string, { sliceZ, ...own }: Options): Rival[] {
  const { discretization, tolerance, maxIterations, q, n0 } = own;
  const shared = { discretization, tolerance, maxIterations };
  const graded = q === undefined ? shared : { ...shared, q, n0 };
  const entrants = [
    ['Plain', 'cg', shared],
    ['Jacobi', 'pcg-jacobi', shared],
    ['Piecewise', 'pcg-piecewise', graded],
    ['Decomposition', 'pcg-dd', graded],
  ] as const;
  return entrants.map(([label, other, options]) => ({
    label,
    scheme: { id: other, options: other === id ? own : options },
  }));
}

/** Conjugate gradients on the cube. The schemes differ in their preconditioner alone. */
function solver<S extends typeof SOLVER_OPTIONS>(
  about: Pick<Scheme, 'id' | 'name' | 'summary' | 'formula'>,
  settingsFor: (n: number) => S,
  methodOf: (options: ValuesOf<S>) => Method,
): Scheme {
  return defineScheme<S>({
    ...about,
    formula: [SYSTEM, ...about.formula],
    family: 'Conjugate gradients',
    task: 'elliptic',
    source: PAPERS['degenerate-elliptic'],
    options: ({ grid }) => settingsFor(grid.x.n),
    refusal: ({ model }) => (isCube(model) ? undefined : 'It needs the steady problem in the cube.'),
    boundaries: () => ['zero'],
    check: ({ grid }, options) => checkCube(grid, methodOf(options)),
    adapt: ({ grid }, options) => ({ grid: cubeWithinLimits(grid, methodOf(options)) }),
    seconds: ({ grid }, options) => secondsFor(grid.x.n, methodOf(options), options.maxIterations as number),
    rivals: (options) => rivalsOf(about.id, options as Options),
    async create(problem, options, progress) {
      const { cubeStepper } = await import('./cube-stepper');
      return cubeStepper(problem, options as SolverOptions, methodOf(options), progress);
    },
  });
}

export const cg = solver(
  {
    id: 'cg',
    name: 'Conjugate gradients',
    summary:
      'No preconditioner. The condition number grows like the fourth power of n, so the number of iterations grows like its square.',
    formula: [],
  },
  () => SOLVER_OPTIONS,
  () => ({ kind: 'none' }),
);

export const pcgJacobi = solver(
  {
    id: 'pcg-jacobi',
    name: 'Jacobi preconditioner',
    summary:
      'Divides the residual by the diagonal of the matrix. That evens out the coefficients, but the number of iterations still grows like the square of n.',
    formula: [String.raw`z = (\operatorname{diag} A)^{-1} r`],
  },
  () => SOLVER_OPTIONS,
  () => ({ kind: 'jacobi' }),
);

export const pcgPiecewise = solver(
  {
    id: 'pcg-piecewise',
    name: 'Piecewise-constant preconditioner',
    summary:
      'Freezes the coefficients on the cells of a graded coarse mesh, and inverts that matrix exactly by separating the variables. The number of iterations hardly depends on n.',
    formula: [
      String.raw`B = \Psi\otimes T\otimes T + T\otimes \Psi\otimes T + T\otimes T\otimes \Psi, \qquad z = B^{-1} r`,
    ],
  },
  () => ({ ...SOLVER_OPTIONS, ...GRADING_OPTIONS }),
  ({ q, n0 }) => ({ kind: 'piecewise', q, n0 }),
);

export const pcgDd = solver(
  {
    id: 'pcg-dd',
    name: 'Domain decomposition',
    summary:
      'Inverts the piecewise-constant matrix approximately, by block elimination. Sine transforms make the interiors of the cells diagonal, Chebyshev iteration treats their faces, and a dense factorisation the wire basket of edges and corners.',
    formula: [
      String.raw`S_{XY} = B_{XY} - B_{XI} B_{II}^{-1} B_{IY}, \qquad C_k \approx S_{FF}^{-1}`,
      String.raw`B_\delta = S_{WW} - S_{WF}\, C_{k_2} S_{FW}`,
    ],
  },
  decompositionOptions,
  ({ q, n0, k1, k2, schur, faceSpectrum }) => ({ kind: 'decomposition', q, n0, k1, k2, schur, faceSpectrum }),
);
