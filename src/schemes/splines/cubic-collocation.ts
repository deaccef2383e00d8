import type { Problem } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import { scalarFormOf } from '../scalar-form';
import type { Basis } from './bases';
import { closureOf, cubicEnds, mapEnds } from './ends';
import { closureOfData, initialSlopes, isSampled } from './initial-slopes';
import { linearisedStep } from './linearised-step';
import { interleave, SplineSpace } from './spline-space';
import { splineStepper } from './spline-stepper';
import { atBothEnds, interpolate, vanishing, type Closure, type EndRow } from './spline-system';
import { transportOf } from './transport';

/** Even derivatives constrain the spline of u, and odd ones the spline of u_x. */
const sharedOut = (rows: EndRow[]): EndRow[] =>
  rows
    .map(({ derivative, value }) => ({ derivative: derivative & ~1, part: derivative & 1, value }))
    .sort((a, b) => a.part - b.part);

/** The cubic family has no third derivative, so with dispersion a second spline stands for u_x. */
export function cubicCollocation(problem: Problem, basis: Basis, startsFlat: boolean): Stepper {
  const { grid, boundary, initial, model } = problem;
  const form = scalarFormOf(model);
  const { nu, mu } = form;
  const isDispersive = mu !== 0;
  const space = new SplineSpace(grid, basis, isDispersive ? 2 : 1);

  const endSlopes = (lowered: number): Closure =>
    startsFlat ? atBothEnds(vanishing(1)) : closureOfData(problem, [1 + lowered], { lowered });
  const splines = [interpolate(grid, basis, initial.state[form.field].re, endSlopes(0))];
  if (isDispersive) {
    const slopes =
      grid.periodic || isSampled(problem)
        ? new SplineSpace(grid, basis).atNodes(splines[0], 1)
        : initialSlopes(problem);
    splines.push(interpolate(grid, basis, slopes, endSlopes(1)));
  }

  const ends = closureOf(boundary, boundary.kind === 'zero' ? cubicEnds(isDispersive)[0] : undefined);
  const closure = isDispersive ? mapEnds(ends, sharedOut) : ends;
  const linear = isDispersive
    ? [space.stencil([mu, 2, 1], [-nu, 1, 1]), space.stencil([1, 0, 1], [-1, 1, 0])]
    : [space.stencil([-nu, 2, 0])];
  const advance = linearisedStep(problem, space, closure, linear, transportOf(form, false));
  return splineStepper(problem, space, interleave(splines), advance);
}
