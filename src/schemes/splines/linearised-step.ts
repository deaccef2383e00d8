import type { Problem } from '../../problem/problem';
import { areSteady, finiteOrZero, nodalFormulas } from './nodal-formulas';
import { slide } from './slide';
import type { SplineSpace } from './spline-space';
import type { Advance } from './spline-stepper';
import { SplineSystem, type Closure } from './spline-system';
import type { Transport } from './transport';

/**
 * Crank-Nicolson collocation of U_t + N(U, U_x) + L = 0 at every node, with N linearised once about the old level.
 * `linear` has a stencil L for each spline. A spline beyond the field's components has the equation L = 0 instead.
 * It solves for the change of the coefficients, which keeps the round-off of small steps small.
 */
export function linearisedStep(
  { grid, time: { dt } }: Problem,
  space: SplineSpace,
  closure: Closure,
  linear: Float64Array[],
  { names, terms, jacobian }: Transport,
): Advance {
  const { parts, width, basis } = space;
  const { points } = grid;
  const components = terms.length;
  const system = new SplineSystem(space, closure);
  const { inputs, outputs, run } = nodalFormulas(grid.x.nodes, names, [...terms, ...jacobian]);
  linear.forEach((stencil, part) => {
    const inertia = space.stencil([part < components ? 2 / dt : 0, 0, part]);
    const row = stencil.map((weight, k) => weight + inertia[k]);
    for (let at = 0; at < parts * points; at += parts) system.addRow(system.firstRow + at + part, at, row);
  });
  // How the equation of one component depends on a value or a slope of another.
  const couplings = jacobian.map((_, index) => {
    const [part, name] = [Math.floor(index / names.length), index % names.length];
    const placesAt = (k: number): Int32Array =>
      system.placesOf(
        points,
        (node) => system.firstRow + parts * node + part,
        (node) => parts * (node + k) + (name % components),
      );
    return {
      values: outputs[components + index],
      weights: basis[Math.floor(name / components)],
      places: Array.from({ length: width }, (_, k) => placesAt(k)),
    };
  });
  const [finite, sums] = [new Float64Array(points), new Float64Array(points)];

  const factor = system.factoring(areSteady(jacobian, names), () => {
    for (let index = 0; index < couplings.length; index++) {
      const { values, weights, places } = couplings[index];
      for (let node = 0; node < points; node++) finite[node] = finiteOrZero(values[node]);
      for (let k = 0; k < width; k++) system.addAt(places[k], weights[k], finite);
    }
  });

  function residuals(part: number, coefficients: Float64Array, out: Float64Array): void {
    const first = system.firstRow + part;
    slide(sums, linear[part], coefficients, 0, parts);
    if (part < components) {
      const term = outputs[part];
      for (let node = 0; node < points; node++) sums[node] += term[node];
    }
    for (let node = 0; node < points; node++) out[first + parts * node] = -2 * sums[node];
  }

  return (t, { current, next }) => {
    for (let part = 0; part < components; part++) {
      space.atNodes(current, 0, part, inputs[part]);
      space.atNodes(current, 1, part, inputs[components + part]);
    }
    run(t + dt / 2);
    if (!factor()) return 'blow-up';
    next.fill(0);
    for (let part = 0; part < parts; part++) residuals(part, current, next);
    system.prescribe(next, t + dt, current);
    system.solve(next);
    for (let j = 0; j < next.length; j++) next[j] += current[j];
    return 'running';
  };
}
