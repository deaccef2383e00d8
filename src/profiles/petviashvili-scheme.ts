import { compileReal } from '../language/evaluate';
import { within } from '../language/input-error';
import { PAPERS } from '../problem/papers';
import type { Setup } from '../problem/problem';
import type { Options, Scheme } from '../problem/scheme';
import { choice, formula, type Settings } from '../problem/settings';
import { spectrumQuantities, spectrumScalars } from './lattice/spectrum-option';
import { checkMotion, FAMILY, maxIterations, motionIn, motionOption, tolerance } from './options';
import { Petviashvili, type StopRule } from './petviashvili';
import { ProfileProblem } from './profile-problem';
import { CHANGE, guessOf, profileStepper } from './profile-stepper';
import { Spectra } from './spectra';
import { objectionTo, waveEquationOf } from './wave-equation';

function options(setup: Setup): Settings {
  const { defaults = {}, options: own } = setup.equation.profile ?? {};
  return {
    ...motionOption(setup),
    exponent: formula(defaults.exponent ?? 'd/(d - 1)', ['d'], {
      help: 'The power of the stabilising factor, for a nonlinear term of degree d.',
    }),
    stop: choice<StopRule>(
      defaults.stop ?? 'residual',
      [
        { value: 'residual', help: 'The largest residual and |1 - S|' },
        { value: 'residual-only', help: 'The largest residual' },
        { value: 'discrepancy', help: '|1 - S|' },
        { value: 'change', help: 'The L² norm of the change' },
        { value: 'relative-change', help: 'The same, divided by the norm of the iterate' },
      ],
      { advanced: true, help: 'What must fall below the tolerance.' },
    ),
    tolerance: tolerance(1e-10),
    maxIterations: maxIterations(defaults.maxIterations ?? 500),
    factors: choice(
      'shared',
      [
        { value: 'shared' },
        {
          value: 'separate',
          teaching: true,
          help: 'Each power takes its own factor, as printed. It settles on a hump that is no solution.',
        },
      ],
      { advanced: true, help: 'The stabilising factors of two powers.' },
    ),
    ...own,
  };
}

function exponentOf({ scope }: Setup, { exponent }: Options): (degree: number) => number {
  const place = { key: 'scheme.options.exponent', text: String(exponent) };
  return within(place, () => compileReal(scope.read(place.text, place.key, ['d']), ['d']));
}

export const petviashvili: Scheme = {
  id: 'petviashvili',
  name: 'Petviashvili',
  family: FAMILY,
  task: 'profile',
  summary:
    'A fixed-point iteration in Fourier space. Left alone it would grow or die, so a stabilising factor, which is 1 at a solution, holds its height. It finds the simplest wave of a given speed from almost any guess.',
  formula: [
    String.raw`Lu = \sum_j N_j(u), \qquad S = \frac{\langle Lu, u\rangle}{\langle \sum_j N_j(u), u\rangle}`,
    String.raw`u \leftarrow \sum_j S^{d_j/(d_j - 1)} L^{-1} N_j(u)`,
  ],
  source: PAPERS.rosenau,
  options,
  refusal: (setup) =>
    objectionTo(
      setup,
      ({ potential }) =>
        potential && `The term "${potential}" holds a potential. Use accelerated imaginary time.`,
    ),
  boundaries: () => ['periodic'],
  check(setup, values) {
    checkMotion(setup, values);
    exponentOf(setup, values);
  },
  async create(problem, values) {
    const [equation, motion] = [waveEquationOf(problem), motionIn(problem, values)];
    const profile = new ProfileProblem(equation, motion, new Spectra(problem.grid));
    const iteration = new Petviashvili(profile, guessOf(problem, profile.balance), {
      exponent: exponentOf(problem, values),
      stop: values.stop as StopRule,
      tolerance: Number(values.tolerance),
      maxIterations: Number(values.maxIterations),
      separateFactors: values.factors === 'separate',
      factorFromSums: problem.equation.profile?.factorFromSums,
    });
    const spectrum = await spectrumScalars(profile, iteration, values);
    return profileStepper(problem, iteration, {
      frame: profile.balance,
      motion,
      quantities: [
        { name: 'discrepancy', label: '|1 - S|', role: 'error' },
        CHANGE,
        ...spectrumQuantities(values),
      ],
      scalars: () => ({ [equation.key]: motion[equation.key], ...spectrum() }),
    });
  },
};
