import { InputError } from '../language/input-error';
import { PAPERS } from '../problem/papers';
import type { Setup } from '../problem/problem';
import type { Scheme } from '../problem/scheme';
import { choice, number, type Settings } from '../problem/settings';
import { continuedParameter, MOST_STAGES, partWay, stagesOf, usualStageCount } from './continuation';
import { motionRefusal } from './existence';
import { NewtonCg } from './newton-cg';
import { checkMotion, FAMILY, maxIterations, motionIn, motionOption, tolerance } from './options';
import { CHANGE, guessOf, profileStepper } from './profile-stepper';
import { Spectra } from './spectra';
import { objectionTo, waveEquationOf, waveEquationOrReason } from './wave-equation';

function options(setup: Setup): Settings {
  const found = waveEquationOrReason(setup);
  const hasPotential = typeof found !== 'string' && !!found.potential;
  const parameter = continuedParameter(setup);
  const motion = motionOption(setup);
  const varied = parameter ?? Object.keys(motion)[0];
  const from = Number(setup.document.scheme?.options?.continueFrom) || 0;
  return {
    ...motion,
    continueFrom: number(0, { help: `The value of ${varied} that the guess belongs to.` }),
    continuationSteps: number(usualStageCount(setup, from), {
      integer: true,
      min: 0,
      max: MOST_STAGES,
      help: `Goes from there to ${varied} in this many equal steps. With 0 it solves directly.`,
    }),
    symmetry: choice(hasPotential ? 'none' : 'even', [{ value: 'even' }, { value: 'none' }], {
      advanced: true,
      help: 'Keeping the wave even about the middle of the domain stops it from sliding.',
    }),
    tolerance: tolerance(1e-12),
    maxIterations: maxIterations(200, 'It gives up after this many in one step of the continuation.'),
    preconditioner: choice(
      parameter || hasPotential ? 'shifted' : 'symbol',
      [
        { value: 'shifted', help: '1/(shift + k²)' },
        { value: 'symbol', help: 'The inverse of the linear part' },
      ],
      { advanced: true, help: 'What speeds up the conjugate gradients.' },
    ),
    shift: number(0.275, {
      above: 0,
      advanced: true,
      when: { preconditioner: ['shifted'] },
      help: 'The constant in the preconditioner.',
    }),
    innerTolerance: number(0.01, {
      above: 0,
      max: 0.99,
      advanced: true,
      help: 'The conjugate gradients stop once their residual has fallen by this factor.',
    }),
  };
}

export const newtonCg: Scheme = {
  id: 'newton-cg',
  name: 'Newton with conjugate gradients',
  family: FAMILY,
  task: 'profile',
  summary:
    "Newton's method, with each linear system solved roughly by conjugate gradients. It needs a good guess, and then finds the nearest wave whether or not that is stable: pulses bound in pairs, or waves of depression.",
  formula: [String.raw`\bigl(L - N'(u)\bigr)\,d = N(u) - Lu, \qquad u \leftarrow u + d`],
  source: PAPERS.benjamin,
  options,
  refusal: (setup) =>
    objectionTo(setup, (equation) =>
      equation.at({ speed: 1, mu: 1 }).weight
        ? 'An operator stands around its nonlinear term, so its linearisation is not symmetric.'
        : undefined,
    ),
  boundaries: () => ['periodic'],
  check(setup, values) {
    checkMotion(setup, values);
    const share = 1 / Math.max(1, Number(values.continuationSteps));
    const first = partWay(setup, motionIn(setup, values), Number(values.continueFrom), share);
    const refusal = motionRefusal(...first, !!setup.grid.y);
    if (refusal)
      throw new InputError(`The continuation starts where there is no wave. ${refusal}`, {
        key: 'scheme.options.continueFrom',
      });
  },
  create(problem, values) {
    const [equation, motion] = [waveEquationOf(problem), motionIn(problem, values)];
    const [from, steps] = [Number(values.continueFrom), Number(values.continuationSteps)];
    const stages = stagesOf(problem, motion, new Spectra(problem.grid), from, steps);
    const iteration = new NewtonCg(stages, guessOf(problem), {
      tolerance: Number(values.tolerance),
      maxIterations: Number(values.maxIterations),
      innerTolerance: Number(values.innerTolerance),
      shift: values.preconditioner === 'shifted' ? Number(values.shift) : undefined,
      isEven: values.symmetry === 'even',
    });
    return profileStepper(problem, iteration, {
      frame: equation.at(motion),
      motion,
      quantities: [CHANGE],
      scalars: () => ({ [equation.key]: motion[equation.key] }),
    });
  },
};
