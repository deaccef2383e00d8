import { compileReal } from '../../language/evaluate';
import { addScaled, maxModulus } from '../../math/values';
import { pointsOf } from '../../problem/grid';
import { PAPERS } from '../../problem/papers';
import { warning, type Notice, type Problem, type Setup } from '../../problem/problem';
import { defineScheme, type Order } from '../../problem/scheme';
import { choice, number, slider, type ChoiceSetting, type NumberSetting } from '../../problem/settings';
import type { BoundarySet } from '../../problem/boundary';
import { jumpNotices } from '../walls';
import { FAMILY, needsNodes } from './family';
import { evaluate, sumOf, type Polynomial } from './polynomial';
import { fourLevels, threeLevels } from './recurrences';
import { waveFormOf, waveRefusal, type WaveForm } from './wave-form';
import { WaveMarch } from './wave-march';
import { WaveSystem, type Startup } from './wave-system';

interface Weights {
  theta: number;
  mu: number;
}

const EIGENVALUES = 512;

function weightOptions({ theta, mu }: Weights): Record<keyof Weights, NumberSetting> & {
  startup: ChoiceSetting<Startup>;
} {
  return {
    theta: slider(theta, 0, 1, { min: 0, help: 'The weight of the outer levels in the Laplacian term.' }),
    mu: slider(mu, 0, 1, { min: 0, help: 'The weight of the outer levels in the higher derivatives.' }),
    startup: choice(
      'taylor',
      [
        { value: 'taylor', help: 'From u, its rate and the equation.' },
        { value: 'exact', help: 'From the initial formula at those times, or by moving the waves.' },
      ],
      { help: 'Where the levels one step before and after the start come from.' },
    ),
  };
}

/** The share of the stiffness that stands at the outer levels. */
const implicitPart = ({ S }: WaveForm, { theta, mu }: Weights, factor: number): Polynomial =>
  S.map((coefficient, power) => factor * coefficient * (power === 1 ? theta : mu));

/** B = M + dt² W. */
const matrixOf = ({ form, problem }: WaveSystem, weights: Weights, factor: number): Polynomial =>
  sumOf(form.M, implicitPart(form, weights, factor), problem.time.dt ** 2);

/** The largest dt with dt² S < 4 (M + dt² W) at every eigenvalue of A. */
function stepLimit(
  { grid: { x, y } }: Problem,
  M: Polynomial,
  S: Polynomial,
  W: Polynomial,
): number | undefined {
  const highest = 4 / x.h ** 2 + (y ? 4 / y.h ** 2 : 0);
  const excess = sumOf(S, W, -4);
  let steepest = 0;
  for (let k = 0; k <= EIGENVALUES; k++) {
    const eigenvalue = highest * (k / EIGENVALUES) ** 4;
    steepest = Math.max(steepest, evaluate(excess, eigenvalue) / evaluate(M, eigenvalue));
  }
  return steepest > 0 ? 2 / Math.sqrt(steepest) : undefined;
}

/** S with the linear part of f, which four levels treat explicitly. */
function stiffnessAtRest({ S, N, f }: WaveForm): Polynomial {
  const [force, nudge] = [compileReal(f, ['u']), 1e-8];
  const slope = (force(nudge) - force(-nudge)) / (2 * nudge);
  return slope > 1e-6 ? sumOf(S, N, slope) : S;
}

function startupNotices(
  { initial, grid, time, model }: Problem,
  { startup }: { startup: Startup },
): Notice[] {
  if (startup !== 'exact') return [];
  const { name } = model.fields[0];
  const later = initial.sample(pointsOf(grid), time.start + time.dt)[name];
  if (maxModulus(addScaled(later, initial.state[name], -1)) > 0) return [];
  return [
    warning(
      `The initial ${name} does not depend on t, so the start-up "exact" begins at rest and is of first order. Take "taylor".`,
    ),
  ];
}

const SHARED = {
  family: FAMILY,
  task: 'evolve' as const,
  source: PAPERS['boussinesq-paradigm'],
  order: (): Order => ({ space: 2, time: 2 }),
  refusal: ({ model }: Setup): string | undefined => waveRefusal(model),
  boundaries: (): BoundarySet[] => ['periodic', 'zero'],
  notices: (problem: Problem, options: { startup: Startup }): Notice[] => [
    ...jumpNotices(problem),
    ...startupNotices(problem, options),
  ],
  ...needsNodes,
};

const DEFINITIONS = String.raw`A = -\Delta_h,\qquad S = A + \beta_2 A^2,\qquad G(a, b) = \frac{F(a) - F(b)}{a - b}`;

export const fourLevelConservative = defineScheme({
  ...SHARED,
  id: 'four-level-conservative',
  name: 'Four-level conservative',
  summary:
    'Centres the equation between two time levels, so that the nonlinearity needs only known values. It conserves a discrete energy exactly, with one constant linear solve a step and no iteration.',
  formula: [
    String.raw`B\,(v^{k+2} - v^{k+1} - v^k + v^{k-1}) = -\tau^2\left(S(v^{k+1} + v^k) + 2A\,G(v^{k+1}, v^k)\right)`,
    String.raw`B = I + \beta_1 A + 2\tau^2(\theta A + \mu\beta_2 A^2)`,
    DEFINITIONS,
  ],
  options: () => weightOptions({ theta: 0.25, mu: 0 }),
  stableStep(problem, options) {
    const form = waveFormOf(problem.model);
    return stepLimit(problem, form.M, stiffnessAtRest(form), implicitPart(form, options, 2));
  },
  create(problem, options) {
    const system = new WaveSystem(problem);
    return new WaveMarch(system, fourLevels(system, matrixOf(system, options, 2)), options.startup);
  },
});

export const threeLevelConservative = defineScheme({
  ...SHARED,
  id: 'three-level-conservative',
  name: 'Three-level conservative',
  summary:
    'The classical way to conserve a discrete energy exactly. The new level stands inside the nonlinearity, so each step is an iteration of linear solves.',
  formula: [
    String.raw`B\,(v^{k+1} - 2v^k + v^{k-1}) = -\tau^2\left(S v^k + A\,G\left(\tfrac{v^{k+1} + v^k}{2}, \tfrac{v^k + v^{k-1}}{2}\right)\right)`,
    String.raw`B = I + \beta_1 A + \tau^2(\theta A + \mu\beta_2 A^2)`,
    DEFINITIONS,
  ],
  options: () => ({
    ...weightOptions({ theta: 0.5, mu: 0.5 }),
    tolerance: number(1e-13, {
      above: 0,
      advanced: true,
      help: 'The iteration stops once no value changes by this share of the height, or of 1 if that is more.',
    }),
    maxIterations: number(50, {
      integer: true,
      min: 1,
      max: 10_000,
      advanced: true,
      help: 'The iterations that a step may take.',
    }),
  }),
  stableStep(problem, options) {
    const form = waveFormOf(problem.model);
    return stepLimit(problem, form.M, form.S, implicitPart(form, options, 1));
  },
  create(problem, options) {
    const system = new WaveSystem(problem);
    return new WaveMarch(system, threeLevels(system, matrixOf(system, options, 1), options), options.startup);
  },
});
