import { PAPERS } from '../../problem/papers';
import { defineScheme } from '../../problem/scheme';
import { jumpNotices } from '../walls';
import { galerkinCell } from './b-spline';
import { polynomialBasis } from './bases';
import { frozenSpeedRefusal, frozenSpeedStepper, SOLVES } from './frozen-speed';
import { adaptIntervals, checkIntervals } from './grid-limits';
import { pinnedValues } from './initial-slopes';
import { SplineSpace } from './spline-space';
import { atBothEnds, interpolate, vanishing } from './spline-system';

/** The three outermost splines, in these shares, make the one test function there that has u = u_x = 0. */
const END_SHARES = [1, -1 / 2, 1];

export const lumpedGalerkin = defineScheme({
  id: 'lumped-galerkin',
  name: 'Lumped Galerkin',
  family: 'Splines and finite elements',
  task: 'evolve',
  summary:
    'Finite elements with cubic B-splines: the residual is made orthogonal to every spline. The wave speed is frozen on each element at the mean of its two ends, and a few solves a step bring it to the middle of the step.',
  formula: [
    String.raw`\left(M + \tfrac{\Delta t}{2}L\right)d^{n+1} = \left(M - \tfrac{\Delta t}{2}L\right)d^n`,
    String.raw`M_{ij} = \int B_i B_j, \qquad L_{ij} = \sum_e a\!\left(\tfrac{u_e + u_{e+1}}{2}\right)\int_e B_i B_j' - \mu\int B_i' B_j''`,
  ],
  source: PAPERS['mkdv-lumped-galerkin'],
  order: ({ iterations }) => ({ space: 2, time: Math.min(2, iterations) }),
  options: () => ({ iterations: SOLVES }),
  refusal: frozenSpeedRefusal,
  boundaries: () => ['zero', 'periodic'],
  check: (setup) => checkIntervals(setup),
  adapt: (setup) => adaptIntervals(setup),
  notices: jumpNotices,
  create(problem, { iterations }) {
    const { grid } = problem;
    const { h, n } = grid.x;
    const space = new SplineSpace(grid, polynomialBasis(4, h));
    return frozenSpeedStepper(problem, {
      space,
      start: interpolate(grid, space.basis, pinnedValues(problem), atBothEnds(vanishing(1))),
      closure: atBothEnds(vanishing(0, 1)),
      reach: 3,
      cell: (derivative) => galerkinCell(4, derivative, h),
      // Dropping the outer equations, instead of folding them inwards, is unstable.
      equationOf(cell, test) {
        const spline = cell + test;
        const share = grid.periodic ? undefined : END_SHARES[Math.min(spline, space.size - 1 - spline)];
        return share === undefined ? [spline, 1] : [Math.min(n, Math.max(2, spline)), share];
      },
      iterations,
      extrapolate: false,
    });
  },
});
