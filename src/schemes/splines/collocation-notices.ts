import { formatNumber } from '../../language/input-error';
import { warning, type Notice, type Problem } from '../../problem/problem';
import { scalarFormOf } from '../scalar-form';
import { departureAt, outflowSide, USE_WAVE_MAKER } from '../walls';
import { dispersionOf } from './transport';

/** Beyond this tension times the spacing, the curvature is more than 8 % too large. */
const HIGH_TENSION = 1;

/** The term that the cubic family takes from a spline's curvature. */
function curvedTerm({ model }: Problem): string | undefined {
  const { mu, nu } = scalarFormOf(model);
  return mu ? 'dispersion' : nu ? 'viscosity' : undefined;
}

export function shapeNotices(problem: Problem, shape: number): Notice[] {
  const term = curvedTerm(problem);
  if (shape === 0 || !term) return [];
  return [
    warning(
      `A fixed shape other than 0 makes this scheme inconsistent: however fine the grid, it solves the equation with the ${term} multiplied by ${formatNumber(1 + shape / 2, 8)}.`,
    ),
  ];
}

export function tensionNotices(problem: Problem, tension: number): Notice[] {
  const [z, term] = [tension * problem.grid.x.h, curvedTerm(problem)];
  if (z <= HIGH_TENSION || !term) return [];
  return [
    warning(
      `On this grid the tension multiplies the ${term} by ${formatNumber(z / 2 / Math.tanh(z / 2), 3)}. Lower it, or take more points.`,
    ),
  ];
}

/** A slope at the outflow end is one condition too many. It does no harm only if it is the solution's own. */
export function overdrivenNotices(problem: Problem): Notice[] {
  const { boundary } = problem.document;
  const mu = dispersionOf(problem);
  const side = outflowSide(mu);
  const isSlopeFixed = typeof boundary === 'object' && Number.isFinite(Number(boundary[side]?.u_x));
  if (mu === 0 || !isSlopeFixed || !departureAt(problem, side, problem.time.end)) return [];
  return [
    warning(
      `The equation takes one condition at the ${side} end. Driving the value there while the slope is fixed sends out ripples as short as the grid. ${USE_WAVE_MAKER}`,
    ),
  ];
}
