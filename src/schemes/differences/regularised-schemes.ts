import { formatNumber, InputError } from '../../language/input-error';
import { mentions } from '../../language/expr';
import { PAPERS } from '../../problem/papers';
import type { Setup } from '../../problem/problem';
import { defineScheme, type Scheme } from '../../problem/scheme';
import {
  choice,
  slider,
  type ChoiceSetting,
  type NumberSetting,
  type Settings,
  type ValuesOf,
} from '../../problem/settings';
import { findScalarForm, scalarFormOf, scalarRefusal } from '../scalar-form';
import { cannotTreat } from '../term-names';
import { jumpNotices } from '../walls';
import { FAMILY, FEWEST_INTERVALS, needsNodes } from './family';
import { LINE_BOUNDARIES } from './line';
import { RegularisedMarch } from './regularised-march';
import { frequencyOf, regularisedSpace, type Discretisation } from './regularised-space';
import { leapfrogNotices, stepLimit } from './stability';
import { STEPPERS } from './time-steppers';

type StepperName = keyof typeof STEPPERS;
type Shared = { stepper: ChoiceSetting<StepperName>; windowSpeed: NumberSetting };

function sharedOptions({ model }: Setup, usual: StepperName): Shared {
  const form = findScalarForm(model);
  const mayDamp = form && (form.nu !== 0 || mentions(form.source, ['u']));
  return {
    stepper: choice(
      mayDamp ? 'rk4' : usual,
      [
        { value: 'rk4', help: 'Classical Runge-Kutta: fourth order, four evaluations a step.' },
        { value: 'leapfrog', help: 'Second order and undamped, one evaluation a step.' },
        { value: 'adams', help: 'Adams predictor and corrector: fifth order, two evaluations a step.' },
      ],
      { help: 'The method in time.' },
    ),
    windowSpeed: slider(0, 0, 3, {
      min: 0,
      help: 'Moves the grid to the right at this speed, to follow a wave. It needs the boundary "zero".',
    }),
  };
}

function refusal({ model }: Setup): string | undefined {
  const obstacle = scalarRefusal(model, ['inertia', 'diffusion', 'source']);
  if (obstacle) return obstacle;
  const { m, nu, field } = scalarFormOf(model);
  if (m === 0) return `It is for regularised equations, and this one has no term "${field}_xxt".`;
  if (m < 0) return cannotTreat(`${field}_xxt`, `its sign must be opposite to that of ${field}_t`);
  return nu < 0 ? cannotTreat(`${field}_xx`, 'the viscosity is negative') : undefined;
}

interface Method<S extends Settings> extends Pick<Scheme, 'id' | 'name' | 'summary' | 'formula'> {
  stepper: StepperName;
  options: S;
  spaceOrder(options: ValuesOf<S>): number;
  discretise(m: number, h: number, options: ValuesOf<S>): Discretisation;
}

function regularisedScheme<S extends Settings>(method: Method<S>): Scheme {
  const { id, name, summary, formula } = method;
  const own = (options: ValuesOf<Shared>): ValuesOf<S> => options as ValuesOf<S>;
  const discretise = ({ model, grid }: Setup, options: ValuesOf<Shared>): Discretisation =>
    method.discretise(scalarFormOf(model).m, grid.x.h, own(options));
  return defineScheme<Shared>({
    id,
    name,
    summary,
    formula,
    family: FAMILY,
    task: 'evolve',
    source: PAPERS.bbm,
    options: (setup) => ({ ...method.options, ...sharedOptions(setup, method.stepper) }),
    order: (options) => ({ space: method.spaceOrder(own(options)), time: STEPPERS[options.stepper].order }),
    refusal,
    boundaries: (_, { windowSpeed }) => (windowSpeed > 0 ? ['zero'] : LINE_BOUNDARIES),
    ...needsNodes,
    stableStep(problem, options) {
      const { nu, m } = scalarFormOf(problem.model);
      const [discretisation, { h }] = [discretise(problem, options), problem.grid.x];
      // Diffusion damps no wave faster than nu/m. Off the imaginary axis the methods reach a little less far.
      return stepLimit(problem, STEPPERS[options.stepper].reach * (nu ? 0.9 : 1), (speed, angle) =>
        Math.hypot(speed * frequencyOf(discretisation, h, angle), nu / m),
      );
    },
    notices: (problem, { stepper }) => [
      ...jumpNotices(problem),
      ...(stepper === 'leapfrog' ? leapfrogNotices(problem) : []),
    ],
    create(problem, options) {
      const space = regularisedSpace(problem, discretise(problem, options));
      const timeStepper = STEPPERS[options.stepper].create(space, problem.time.dt);
      return new RegularisedMarch(problem, space, timeStepper, options.windowSpeed);
    },
  });
}

export const centeredDifference = regularisedScheme({
  id: 'centered-difference',
  name: 'Centred differences',
  summary:
    'Three-point differences for a regularised equation. One tridiagonal solve gives the time derivative, and the system is not stiff, so the step need not shrink with the spacing.',
  formula: [String.raw`(1 - \mu D_2)\,u_t = -D_1 v(u)`],
  stepper: 'leapfrog',
  options: {},
  spaceOrder: () => 2,
  discretise: (m) => ({ kappa: m, inner: { d1: -1, s0: 1 }, outer: {} }),
});

/** The fewest intervals that keep the spacing below sqrt(12 m). */
const numerovIntervals = ({ model, grid }: Setup): number =>
  Math.floor(grid.x.length / Math.sqrt(12 * (findScalarForm(model)?.m ?? Infinity))) + 1;

export const stormerNumerov: Scheme = {
  ...regularisedScheme({
    id: 'stormer-numerov',
    name: 'Störmer-Numerov',
    summary:
      'Centred differences with their leading error cancelled, as in the method of Numerov. It gains two orders and keeps the tridiagonal matrix. It is at its best on small, long waves.',
    formula: [String.raw`\left(1 - (\mu - \tfrac{h^2}{12}) D_2\right) u_t = -D_1 v + \tfrac{h^2}{12} D_3 v`],
    stepper: 'rk4',
    options: {},
    spaceOrder: () => 4,
    discretise: (m, h) => ({
      kappa: m - h ** 2 / 12,
      inner: { d1: -1, d3: h ** 2 / 12, s0: 1, s2: h ** 2 / 12 },
      outer: {},
    }),
  }),
  check(setup) {
    needsNodes.check(setup);
    const needed = numerovIntervals(setup);
    if (setup.grid.x.n >= needed) return;
    const widest = formatNumber(Math.sqrt(12 * scalarFormOf(setup.model).m));
    throw new InputError(`The spacing must be below ${widest}, which takes ${needed} intervals.`, {
      key: 'grid.n',
    });
  },
  adapt(setup) {
    const n = numerovIntervals(setup);
    const isTooCoarse = Number.isFinite(n) && n > Math.max(setup.grid.x.n, FEWEST_INTERVALS);
    return isTooCoarse ? { grid: { ...setup.document.grid, n } } : needsNodes.adapt(setup);
  },
};

export const gem = regularisedScheme({
  id: 'gem',
  name: 'Gregory-Euler-Maclaurin',
  summary:
    'Writes the time derivative as a convolution of the flux with an exponential kernel. The trapezoidal rule for it is one tridiagonal solve, and Euler-Maclaurin terms correct for the jump of the kernel.',
  formula: [
    String.raw`u_t = f - \frac{h^2}{12\mu} D_1 v,\qquad (1 - \kappa D_2) f = -\frac{\kappa}{\mu} D_1 v`,
    String.raw`\kappa = \left(\frac{h}{2\sinh(h/2\sqrt\mu)}\right)^2`,
  ],
  stepper: 'rk4',
  options: {
    order: choice(4, [{ value: 4 }, { value: 6, help: 'Adds the next Euler-Maclaurin term.' }], {
      help: 'The order in space.',
    }),
  },
  spaceOrder: ({ order }) => order,
  discretise(m, h, { order }) {
    const half = h / (2 * Math.sqrt(m));
    const kappa = (h / (2 * Math.sinh(half))) ** 2;
    const [second, fourth] = [h ** 2 / (12 * m), order === 6 ? h ** 4 / m : 0];
    return {
      kappa,
      inner: { d1: -kappa / m, s0: half / Math.tanh(half) },
      outer: {
        d1: fourth / (240 * m) - second,
        d3: (11 * fourth) / 720,
        s0: fourth / (720 * m) - second,
        s2: fourth / 240,
      },
    };
  },
});
