import { isPde, type PdeModel } from '../../language/model';
import { PAPERS } from '../../problem/papers';
import { warning } from '../../problem/problem';
import { defineScheme } from '../../problem/scheme';
import { choice, number, slider } from '../../problem/settings';
import { fourierSolver } from './fourier-solver';
import { galerkinRefusal, isLocal, lowestOrderFor } from './galerkin-form';
import { GalerkinSystem } from './galerkin-system';
import { gaussLegendreStep } from './gauss-stages';
import { adaptIntervals, checkIntervals, type Intervals } from './grid-limits';
import { newtonSolver, newtonStepLimit } from './newton-solver';
import { splineStepper } from './spline-stepper';

const HIGHEST_ORDER = 12;

/** The Gauss points and the band both grow with the order. */
const intervalsFor = (order: number): Intervals => [order, Math.floor(2 ** 19 / order)];

export const splineGalerkinIrk = defineScheme({
  id: 'spline-galerkin-irk',
  name: 'Spline Galerkin with Gauss-Legendre steps',
  family: 'Splines and finite elements',
  task: 'evolve',
  summary:
    'Finite elements with smooth periodic splines of any order, and the FFT for nonlocal terms. An implicit Runge-Kutta method of fourth order advances them, and adds no damping, so solitary waves keep their shape for a long time.',
  formula: [
    String.raw`(U_t, \chi) = (f(U), \chi') + (\mathcal{L}U + g, \chi) \quad\text{for each B-spline } \chi`,
    String.raw`Y_i = U^n + \Delta t \sum_j a_{ij} F(Y_j), \qquad U^{n+1} = U^n + \sqrt{3}\,(Y_2 - Y_1)`,
  ],
  source: PAPERS.benjamin,
  options: () => ({
    order: slider(4, 3, 8, {
      integer: true,
      min: 3,
      max: HIGHEST_ORDER,
      help: 'The degree of the splines plus one: 4 is cubic.',
    }),
    nonlocal: choice(
      'trapezoid',
      [
        { value: 'trapezoid', help: 'By the FFT of the nodal values and the trapezoidal rule.' },
        { value: 'projection', help: 'Exactly, for the lowest n Fourier modes. It is more accurate.' },
      ],
      { help: 'How a term with H or an antiderivative is integrated.' },
    ),
    solver: choice(
      'fourier',
      [
        { value: 'fourier', help: 'Inverts all linear terms mode by mode, and iterates on the rest.' },
        {
          value: 'newton',
          help: "Newton's method with a band matrix. A nonlocal term then limits the step.",
        },
      ],
      { advanced: true, help: 'How the stages are found. Both give the same result.' },
    ),
    tolerance: number(1e-10, {
      above: 0,
      advanced: true,
      help: 'The stages are iterated until their coefficients change by less than this.',
    }),
  }),
  order: ({ order }) => ({ space: order, time: 4 }),
  refusal: ({ model }, { order }) => galerkinRefusal(model, order),
  boundaries: () => ['periodic'],
  check: (setup, { order }) => checkIntervals(setup, intervalsFor(order)),
  adapt(setup, options) {
    const terms = isPde(setup.model)
      ? setup.model.fields.flatMap(({ linear, inertia }) => [...linear, ...inertia])
      : [];
    const order = Math.min(
      HIGHEST_ORDER,
      Math.max(options.order, ...terms.filter(isLocal).map(lowestOrderFor)),
    );
    return {
      ...adaptIntervals(setup, intervalsFor(order)),
      ...(order === options.order ? {} : { options: { ...options, order } }),
    };
  },
  stableStep: ({ model, grid }, { solver, order, nonlocal }) =>
    solver === 'newton' ? newtonStepLimit((model as PdeModel).fields[0], grid.x, order, nonlocal) : undefined,
  notices: ({ model }, { order, nonlocal }) =>
    order === 3 && nonlocal === 'trapezoid' && !(model as PdeModel).fields[0].linear.every(isLocal)
      ? [warning('With quadratic splines the trapezoidal rule is of second order only. Use "projection".')]
      : [],
  create(problem, { order, nonlocal, solver, tolerance }) {
    const system = new GalerkinSystem(problem, order, nonlocal);
    const start = system.project();
    const solve = (solver === 'newton' ? newtonSolver : fourierSolver)(system, tolerance);
    const stepper = splineStepper(problem, system.space, start, gaussLegendreStep(start, solve));
    return {
      ...stepper,
      // The spline's slope is less accurate than that of the trigonometric interpolant, which the scalars then use.
      read: () => ({ state: stepper.read().state }),
      remedy: () =>
        `Take a smaller step or a looser tolerance${solver === 'newton' ? ', or use the solver "fourier"' : ''}.`,
    };
  },
});
