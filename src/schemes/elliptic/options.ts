import { choice, flag, number, slider, type NumberSetting, type ValuesOf } from '../../problem/settings';

export const SOLVER_OPTIONS = {
  sliceZ: slider(0.5, 0, 1, { min: 0, max: 1, help: 'The height of the slice that is shown.' }),
  discretization: choice(
    'difference',
    [
      { value: 'difference', help: 'Finite differences on 19 points.' },
      { value: 'trilinear', help: 'Trilinear finite elements, with the same nodal load.' },
    ],
    { help: 'How the equation becomes a matrix.' },
  ),
  tolerance: number(1e-8, {
    min: 1e-100,
    advanced: true,
    help: 'It stops once the residual is this share of the load.',
  }),
  maxIterations: number(20_000, {
    min: 1,
    max: 1_000_000,
    integer: true,
    advanced: true,
    help: 'It gives up after this many iterations.',
  }),
};

export const GRADING_OPTIONS = {
  q: slider(2, 1.5, 4, { min: 1.01, max: 1000, help: 'Each cell is about this many times the one before.' }),
  n0: slider(1, 1, 8, { min: 0.01, help: 'The first cell has (q - 1) n0 intervals, rounded up.' }),
};

const FACE_OPTIONS = {
  schur: choice(
    'explicit',
    [
      { value: 'explicit', help: 'Stores its entries.' },
      { value: 'implicit', help: 'Multiplies through the interior each time.' },
    ],
    { advanced: true, help: "How the faces' Schur complement is applied. The result is the same." },
  ),
  faceSpectrum: flag(false, { help: 'Also computes the extreme eigenvalues of the preconditioned faces.' }),
};

type DecompositionSettings = typeof SOLVER_OPTIONS &
  typeof GRADING_OPTIONS &
  typeof FACE_OPTIONS &
  Record<'k1' | 'k2', NumberSetting>;

export function decompositionOptions(n: number): DecompositionSettings {
  const usual = Math.max(1, Math.ceil(3 * Math.log(n - 1) - 1e-9));
  const steps = (help: string): NumberSetting =>
    slider(usual, 1, 30, { min: 1, max: 1000, integer: true, help });
  return {
    ...SOLVER_OPTIONS,
    ...GRADING_OPTIONS,
    k1: steps('Chebyshev steps on the faces in each iteration.'),
    k2: steps('Chebyshev steps in the set-up of the wire basket; doubled while its matrix is indefinite.'),
    ...FACE_OPTIONS,
  };
}

export type SolverOptions = ValuesOf<typeof SOLVER_OPTIONS>;
export type DecompositionOptions = ValuesOf<DecompositionSettings>;

/** Everything that decides a preconditioner, given the matrix. */
export type Method =
  | { kind: 'none' | 'jacobi' }
  | ({ kind: 'piecewise' } & ValuesOf<typeof GRADING_OPTIONS>)
  | ({ kind: 'decomposition' } & Omit<DecompositionOptions, keyof SolverOptions>);
