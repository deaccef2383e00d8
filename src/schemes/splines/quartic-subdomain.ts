import { formatNumber } from '../../language/input-error';
import { PAPERS } from '../../problem/papers';
import { warning, type Problem } from '../../problem/problem';
import { defineScheme } from '../../problem/scheme';
import { choice, flag } from '../../problem/settings';
import { findScalarForm } from '../scalar-form';
import { outflowSide } from '../walls';
import { bSplinesAt, cellIntegrals } from './b-spline';
import { polynomialBasis, type Basis } from './bases';
import { frozenSpeedRefusal, frozenSpeedStepper, SOLVES } from './frozen-speed';
import { adaptIntervals, checkIntervals } from './grid-limits';
import { initialAt } from './initial-slopes';
import { flatQuartic } from './quartic-collocation';
import { SplineSpace } from './spline-space';
import { atBothEnds, interpolate, vanishing, type Closure } from './spline-system';

const ORDER = 5;
const CLOSURES = { flat: atBothEnds(vanishing(1, 2)), clamped: atBothEnds(vanishing(0, 1)) };
/** The eigenvalue of the clamped closure's growing mode, in units of |mu| / h^3. */
const CLAMPED_GROWTH = 31.95;

function startOf(problem: Problem, basis: Basis, closure: Closure): Float64Array {
  const { grid } = problem;
  if (grid.periodic) {
    // Alternating coefficients vanish at every node, so for even n only the middles of the cells fix the spline.
    const values = initialAt(
      problem,
      grid.x.nodes.map((x) => x + grid.x.h / 2),
    );
    return interpolate(grid, basis, values, closure, bSplinesAt(ORDER, 0.5));
  }
  // The inner coefficients are kept, and the closure gives the two at each end.
  const inner = flatQuartic(problem, basis).slice(2, -2);
  return interpolate(grid, basis, inner, closure, Float64Array.of(0, 0, 1, 0, 0));
}

export const quarticSubdomain = defineScheme({
  id: 'quartic-subdomain',
  name: 'Quartic subdomain',
  family: 'Splines and finite elements',
  task: 'evolve',
  summary:
    'The solution is a quartic spline whose residual averages to zero over every cell. The wave speed is frozen on each cell at the mean of its two ends, and a few solves a step bring it to the middle of the step.',
  formula: [
    String.raw`\int_{x_m}^{x_{m+1}} \left(U_t + a_m U_x + \mu U_{xxx}\right)dx = 0, \qquad a_m = a\!\left(\tfrac{u_m + u_{m+1}}{2}\right)`,
    String.raw`(W + K_m)\cdot d^{n+1} = (W - K_m)\cdot d^n`,
  ],
  source: PAPERS['mkdv-quartic-subdomain'],
  order: ({ iterations, extrapolate }) => ({ space: 2, time: extrapolate ? 2 : Math.min(2, iterations) }),
  options: () => ({
    iterations: SOLVES,
    extrapolate: flag(false, { help: 'Guesses the middle of the step from the last two states.' }),
    closure: choice(
      'flat',
      [
        { value: 'flat', help: 'u_x = u_xx = 0, which lets the end values float.' },
        {
          value: 'clamped',
          teaching: true,
          help: 'u = u_x = 0, as published. A mode grows at one end, the faster the smaller the step.',
        },
      ],
      { advanced: true, help: 'What zero ends mean.' },
    ),
  }),
  refusal: frozenSpeedRefusal,
  boundaries: () => ['zero', 'periodic'],
  check: (setup) => checkIntervals(setup),
  adapt: (setup) => adaptIntervals(setup),
  notices({ model, grid, time: { dt } }, { closure }) {
    const mu = findScalarForm(model)?.mu;
    if (closure !== 'clamped' || grid.periodic || !mu) return [];
    const perStep = (CLAMPED_GROWTH * Math.abs(mu) * dt) / grid.x.h ** 3;
    const rate = Math.log(Math.abs((2 + perStep) / (2 - perStep))) / dt;
    const side = outflowSide(mu);
    return [
      warning(
        `The clamped closure is unstable: a mode at the ${side} end grows like exp(${formatNumber(rate, 3)} t).`,
      ),
    ];
  },
  create(problem, { iterations, extrapolate, closure }) {
    const { h } = problem.grid.x;
    const space = new SplineSpace(problem.grid, polynomialBasis(ORDER, h));
    return frozenSpeedStepper(problem, {
      space,
      start: startOf(problem, space.basis, CLOSURES[closure]),
      closure: CLOSURES[closure],
      reach: 2,
      cell: (derivative) => cellIntegrals(ORDER, derivative, h, () => Float64Array.of(1)),
      equationOf: (cell) => [cell + 2, 1],
      iterations,
      extrapolate,
    });
  },
});
