import { compileReal } from '../../language/evaluate';
import { formatNumber, InputError, within } from '../../language/input-error';
import { maxAbs } from '../../math/values';
import { PAPERS } from '../../problem/papers';
import type { Setup } from '../../problem/problem';
import { defineScheme, type Scheme } from '../../problem/scheme';
import { flag, formula, number, slider } from '../../problem/settings';
import { MOST_STAGES } from '../continuation';
import { checkMotion, FAMILY, intervalsPerSite, maxIterations, motionIn, tolerance } from '../options';
import { ProfileProblem } from '../profile-problem';
import { guessOf, profileStepper, RESIDUAL } from '../profile-stepper';
import { Spectra } from '../spectra';
import { waveEquationOf } from '../wave-equation';
import { DUAL_NIE_DEFAULTS, dualNieFrom, farLevel, isBurgersLattice } from './burgers-waves';
import { DualDde, gaussPointsOf } from './dual-dde';
import { KERNEL_OPTIONS } from './options';
import { spectrumQuantities, spectrumScalars } from './spectrum-option';

const SPEED = slider(-0.5, -3, 3, { help: 'The speed of the wave, which must not be 0.' });
const CONVEXITY = { name: 'convexity', label: 'convexity', role: 'trace' } as const;
const STIFFNESS = 'The weight that ties the profile to its base state.';
/** The work of one band factorisation beyond which a step takes many seconds. */
const MOST_WORK = 2e10;

const SHARED = {
  family: FAMILY,
  task: 'profile',
  source: PAPERS['lattice-burgers'],
  refusal: ({ model }: Setup) =>
    isBurgersLattice(model) ? undefined : 'Its dual functional is that of the Burgers lattice.',
} satisfies Partial<Scheme>;

/** The nearest grid of whole length with a whole number of intervals between two sites. */
function gridOfSites({ grid: { x } }: Setup): { grid: { x: [number, number]; n: number } } {
  const [start, end] = [Math.floor(x.start), Math.ceil(x.end)];
  return { grid: { x: [start, end], n: (end - start) * Math.min(40, Math.max(4, Math.round(1 / x.h))) } };
}

export const dualNie = defineScheme({
  ...SHARED,
  id: 'dual-nie',
  name: 'Dual method, integral equation',
  summary:
    "Treats the wave's integral equation as a constraint, and maximises a concave functional of its multiplier by BFGS. Raising the background in stages, it reaches waves with ringing tails that Petviashvili's iteration cannot.",
  formula: [
    String.raw`w + K\bigl(bw + \tfrac12 w^2\bigr) = 0, \qquad \hat w = \frac{a\bar w - v - bKv}{a + Kv}`,
    String.raw`\max_v\; -\tfrac12 \int (a + Kv)\,\hat w^2\,dx`,
  ],
  options: () => ({
    speed: SPEED,
    ...KERNEL_OPTIONS,
    continuationStep: number(DUAL_NIE_DEFAULTS.continuationStep, {
      min: 0,
      help: 'The largest rise of the level b in one stage. With 0 the guess is the base state of a single stage.',
    }),
    a: number(DUAL_NIE_DEFAULTS.a, { above: 0, advanced: true, help: STIFFNESS }),
    tolerance: tolerance(DUAL_NIE_DEFAULTS.tolerance),
    maxIterations: maxIterations(
      DUAL_NIE_DEFAULTS.maxIterations,
      'It gives up after this many in one stage.',
    ),
  }),
  boundaries: () => ['periodic'],
  check(setup, options) {
    checkMotion(setup, options);
    const least = Math.abs(farLevel(waveEquationOf(setup), motionIn(setup, options))) / MOST_STAGES;
    if (options.continuationStep > 0 && options.continuationStep < least)
      throw new InputError(`This must be 0, or at least ${formatNumber(least)}.`, {
        key: 'scheme.options.continuationStep',
      });
  },
  adapt: gridOfSites,
  async create(problem, options) {
    const motion = motionIn(problem, options);
    const profile = new ProfileProblem(waveEquationOf(problem), motion, new Spectra(problem.grid));
    const iteration = dualNieFrom(profile, guessOf(problem, profile.balance), options);
    const spectrum = await spectrumScalars(profile, iteration, options);
    return profileStepper(problem, iteration, {
      frame: profile.balance,
      motion,
      quantities: [CONVEXITY, ...spectrumQuantities(options)],
      scalars: () => ({ speed: motion.speed, ...spectrum() }),
    });
  },
});

export const dualDde = defineScheme({
  ...SHARED,
  id: 'dual-dde',
  name: 'Dual method, finite elements',
  summary:
    "Treats the wave's advance-delay equation as a constraint, and solves for its multiplier by Newton's method with linear elements. The profile has no boundary condition: the base state selects it, far level included.",
  formula: [
    String.raw`f' + \tfrac12\bigl(f(x+1)^2 - f(x-1)^2\bigr) = 0`,
    String.raw`f = \frac{a\bar f + \lambda'}{a + \lambda(x-1) - \lambda(x+1)}`,
  ],
  options: () => ({
    speed: SPEED,
    baseScale: slider(1, 0, 4, { help: 'The base state is this times the initial data...' }),
    baseShift: slider(0, -1, 3, { help: '...plus this.' }),
    stepControl: flag(true, { help: 'Shortens steps to stay where the functional is concave.' }),
    threshold: number(0.95, {
      min: 0,
      max: 0.9999,
      advanced: true,
      when: { stepControl: [true] },
      help: 'The least convexity that a step may leave.',
    }),
    a: number(1e6, { above: 0, advanced: true, help: STIFFNESS }),
    dualStart: formula('0', ['x'], { advanced: true, help: 'The dual field to start from.' }),
    tolerance: tolerance(1e-12),
    maxIterations: maxIterations(2000),
  }),
  boundaries: () => ['zero'],
  check(setup, { speed }) {
    if (speed === 0) throw new InputError('The speed must not be 0.', { key: 'scheme.options.speed' });
    const halfWidth = 2 * intervalsPerSite(setup) + 1;
    const { n } = setup.grid.x;
    if (n * halfWidth ** 2 > MOST_WORK || n * halfWidth > 2e7)
      throw new InputError('The band of this system is too large to factor. Use fewer intervals.', {
        key: 'grid.n',
      });
  },
  adapt: gridOfSites,
  create(problem, options) {
    const { x } = problem.grid;
    const { speed, baseScale, baseShift } = options;
    const perSite = intervalsPerSite(problem);
    const base = problem.initial
      .sample({ x: gaussPointsOf(x, perSite) }, 0)
      .u.re.map((value) => (baseScale * value + baseShift) / (-2 * speed));
    if (!Number.isFinite(maxAbs(base)))
      throw new InputError('The data must be finite up to one site beyond each end.', { key: 'initial' });
    const place = { key: 'scheme.options.dualStart', text: options.dualStart };
    const start = within(place, () => compileReal(problem.scope.read(place.text, place.key, ['x']), ['x']));
    const dual = x.nodes.slice(1, -1).map((node) => start(node));
    if (!Number.isFinite(maxAbs(dual))) throw new InputError('This must be finite at every node.', place);
    const iteration = new DualDde(x, perSite, base, dual, options);
    return {
      quantities: [RESIDUAL, { name: 'defect', label: 'defect of the equation', role: 'error' }, CONVEXITY],
      step: () => iteration.step(),
      remedy: () => iteration.failure,
      read: () => ({
        state: { u: { re: iteration.values.map((f) => -2 * speed * f) } },
        scalars: { iterations: iteration.iterations, speed, ...iteration.scalars() },
      }),
    };
  },
});
