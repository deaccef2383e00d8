import type { Problem } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import { scalarFormOf } from '../scalar-form';
import { polynomialBasis, type Basis } from './bases';
import { closureOf, waveMaker } from './ends';
import { areSteady, nodalFormulas } from './nodal-formulas';
import { SplineSpace } from './spline-space';
import { splineStepper } from './spline-stepper';
import { interpolate, SplineSystem, vanishing } from './spline-system';

/** The quartic spline through the initial values that is flat at both ends. */
export function flatQuartic(
  { grid, initial, model }: Problem,
  basis: Basis,
  isMirrored = false,
): Float64Array {
  const [two, one] = [vanishing(1, 2), vanishing(1)];
  const closure = isMirrored ? { left: one, right: two } : { left: two, right: one };
  return interpolate(grid, basis, initial.state[model.fields[0].name].re, closure);
}

/** Crank-Nicolson with the speed and the source taken at the middle of the step, which is found by iteration. */
export function quarticCollocation(problem: Problem, tolerance: number, maxIterations: number): Stepper {
  const { grid, boundary, model, time } = problem;
  const { speed, source, nu, mu } = scalarFormOf(model);
  const { dt } = time;
  const space = new SplineSpace(grid, polynomialBasis(5, grid.x.h));
  const system = new SplineSystem(space, closureOf(boundary, waveMaker(mu)));
  const { inputs, outputs, run } = nodalFormulas(grid.x.nodes, ['u'], [speed, source]);
  const [[middle], [speeds, sources]] = [inputs, outputs];
  const [values, slopes, curvatures, thirds, changes] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(grid.points),
  );
  const constant = space.stencil([2 / dt, 0, 0], [-nu, 2, 0], [mu, 3, 0]);
  const slope = space.basis[1];
  for (let node = 0; node < grid.points; node++) system.addRow(system.firstRow + node, node, constant);
  const places = Array.from(slope, (_, k) =>
    system.placesOf(
      grid.points,
      (node) => system.firstRow + node,
      (node) => node + k,
    ),
  );
  const factor = system.factoring(areSteady([speed], ['u']), () => {
    for (let k = 0; k < places.length; k++) system.addAt(places[k], slope[k], speeds);
  });

  return splineStepper(problem, space, flatQuartic(problem, space.basis, mu < 0), (t, { current, next }) => {
    space.atNodes(current, 0, 0, values);
    space.atNodes(current, 1, 0, slopes);
    space.atNodes(current, 2, 0, curvatures);
    space.atNodes(current, 3, 0, thirds);
    middle.set(values);
    for (let solves = 0, moved = Infinity; solves < maxIterations && moved > tolerance; solves++) {
      run(t + dt / 2);
      if (!factor()) return 'blow-up';
      for (let j = 0; j < grid.points; j++)
        next[system.firstRow + j] =
          2 * (sources[j] - speeds[j] * slopes[j] + nu * curvatures[j] - mu * thirds[j]);
      system.prescribe(next, t + dt, current);
      system.solve(next);
      space.atNodes(next, 0, 0, changes);
      moved = 0;
      for (let j = 0; j < grid.points; j++) {
        const value = values[j] + changes[j] / 2;
        moved = Math.max(moved, 2 * Math.abs(value - middle[j]));
        middle[j] = value;
      }
    }
    for (let j = 0; j < next.length; j++) next[j] += current[j];
    return 'running';
  });
}
