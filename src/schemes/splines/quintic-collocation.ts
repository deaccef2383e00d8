import type { Problem } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import { scalarFormOf } from '../scalar-form';
import { trigonometricBasis } from './bases';
import { closureOf, mapEnds, VALUES_AND_SLOPES } from './ends';
import { closureOfData, pinnedValues } from './initial-slopes';
import { linearisedStep } from './linearised-step';
import { interleave, SplineSpace } from './spline-space';
import { splineStepper } from './spline-stepper';
import { atBothEnds, interpolate, vanishing } from './spline-system';
import { asReal, isComplexModel, transportOf } from './transport';

/** A complex field is two real splines, because a term such as |u|^2 u has no complex derivative. */
export function quinticCollocation(problem: Problem): Stepper {
  const { grid, boundary, model } = problem;
  const form = scalarFormOf(asReal(model));
  const complex = isComplexModel(model);
  const parts = complex ? (['re', 'im'] as const) : (['re'] as const);
  const space = new SplineSpace(grid, trigonometricBasis(grid.x.h), parts.length);

  const splines = parts.map((part) => {
    const ends =
      boundary.kind === 'zero' ? atBothEnds(vanishing(1, 2)) : closureOfData(problem, [1, 2], { part });
    return interpolate(grid, space.basis, pinnedValues(problem, part), ends);
  });
  // Boundary formulas are real, so the imaginary part vanishes at the ends.
  const closure = mapEnds(closureOf(boundary, VALUES_AND_SLOPES), (rows) =>
    rows.flatMap((row) => (complex ? [row, { derivative: row.derivative, part: 1 }] : [row])),
  );
  const linear = parts.map((_, part) => space.stencil([form.mu, 3, part], [-form.nu, 2, part]));
  const advance = linearisedStep(problem, space, closure, linear, transportOf(form, complex));
  return splineStepper(problem, space, interleave(splines), advance);
}
