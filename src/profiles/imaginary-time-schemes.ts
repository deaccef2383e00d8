import { PAPERS } from '../problem/papers';
import type { Problem, Setup } from '../problem/problem';
import { defineScheme, type Scheme, type Stepper } from '../problem/scheme';
import { choice, number, slider } from '../problem/settings';
import { eigenproblemOf, eigenvalueRate, stiffnessOf } from './eigenproblem';
import { ImaginaryTime, type ImaginaryTimeSettings } from './imaginary-time';
import { FAMILY, maxIterations, tolerance } from './options';
import { CHANGE, guessOf, profileStepper } from './profile-stepper';
import { Spectra } from './spectra';
import { objectionTo, waveEquationOf, waveEquationOrReason } from './wave-equation';

const POWER = slider(1, 0.1, 20, { above: 0, help: 'The integral of u² that every iterate is scaled to.' });

const STOPPING = {
  stop: choice(
    'change',
    [
      { value: 'change', help: 'The L² norm of the change' },
      { value: 'residual', help: 'The largest residual' },
    ],
    { advanced: true, help: 'What must fall below the tolerance.' },
  ),
  tolerance: tolerance(1e-10),
  maxIterations: maxIterations(10_000),
};

const SHARED = {
  family: FAMILY,
  task: 'profile',
  source: PAPERS['imaginary-time'],
  refusal: (setup: Setup) =>
    objectionTo(setup, (equation) =>
      eigenvalueRate(equation)
        ? undefined
        : "It needs the speed to be an eigenvalue, as it is where the time derivative is a plain u_t. Use Petviashvili's iteration.",
    ),
  boundaries: () => ['periodic'],
} satisfies Partial<Scheme>;

/** 1/max K. With an antiderivative the longest waves may be the stiffest. */
function usualStep(setup: Setup): number {
  const found = waveEquationOrReason(setup);
  if (typeof found === 'string') return 0.01;
  const [kx, ky] = [setup.grid.x, setup.grid.y].map((axis) =>
    axis ? (2 * Math.PI * Math.floor(axis.n / 2)) / axis.length : 0,
  );
  const step = 1 / stiffnessOf(found, [(2 * Math.PI) / setup.grid.x.length, kx], ky);
  return step > 0 && step < Infinity ? step : 0.01;
}

function stepperOf(problem: Problem, settings: ImaginaryTimeSettings): Stepper {
  const equation = waveEquationOf(problem);
  const rate = eigenvalueRate(equation)!;
  const eigenproblem = eigenproblemOf(equation, new Spectra(problem.grid));
  const iteration = new ImaginaryTime(eigenproblem, guessOf(problem), settings);
  return profileStepper(problem, iteration, {
    motion: eigenproblem.motion,
    quantities: [CHANGE, { name: equation.key, label: equation.key, role: 'trace' }],
    scalars() {
      const mu = iteration.eigenvalue / rate;
      return { mu, [equation.key]: mu };
    },
  });
}

export const imaginaryTime = defineScheme({
  ...SHARED,
  id: 'imaginary-time',
  name: 'Imaginary time',
  summary:
    'With t turned into -i t a wave equation becomes a diffusion that flows down the energy. Scaling back to a given power after each Euler step leaves the ground state. The step must be tiny, so it is slow.',
  formula: [String.raw`v = u + \Delta t\,Au, \qquad u \leftarrow v\sqrt{P/\langle v, v\rangle}`],
  options: (setup) => ({
    power: POWER,
    step: number(usualStep(setup), { above: 0, help: 'Stable up to about twice the default.' }),
    ...STOPPING,
  }),
  create: (problem, { power, ...rest }) => stepperOf(problem, { ...rest, target: { power } }),
});

export const acceleratedImaginaryTime = defineScheme({
  ...SHARED,
  id: 'accelerated-imaginary-time',
  name: 'Accelerated imaginary time',
  summary:
    'Imaginary time with the stiff part divided out, so that steps of order 1 are stable. At a given power it converges only to stable waves; at a given amplitude it finds unstable ones too. It takes potentials.',
  formula: [
    String.raw`M = c + K, \qquad m = \frac{\langle Au, M^{-1}u\rangle}{\langle u, M^{-1}u\rangle}`,
    String.raw`v = u + \Delta t\,M^{-1}(Au - mu), \qquad u \leftarrow v\sqrt{P/\langle v, v\rangle}`,
  ],
  options: () => ({
    normalization: choice('power', [{ value: 'power' }, { value: 'amplitude' }], {
      help: 'What is held fixed.',
    }),
    power: { ...POWER, when: { normalization: ['power'] } },
    amplitude: slider(1, 0.1, 5, {
      above: 0,
      when: { normalization: ['amplitude'] },
      help: 'The largest |u| that every iterate is scaled to.',
    }),
    shift: slider(1, 0.1, 5, { above: 0, help: 'The constant c in the preconditioner. It is best near mu.' }),
    step: slider(1, 0.1, 2.2, { above: 0, help: 'Usually best between 1 and 2.' }),
    ...STOPPING,
  }),
  create: (problem, { normalization, power, amplitude, ...rest }) =>
    stepperOf(problem, { ...rest, target: normalization === 'power' ? { power } : { amplitude } }),
});
