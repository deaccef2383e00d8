import type { Problem } from '../../problem/problem';
import { areSteady, finiteOrZero, nodalFormulas } from './nodal-formulas';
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
  const components = terms.length;
  const system = new SplineSystem(space, closure);
  const { inputs, outputs, run } = nodalFormulas(grid.x.nodes, names, [...terms, ...jacobian]);
  const constant = linear.map((stencil, part) => {
    const inertia = space.stencil([part < components ? 2 / dt : 0, 0, part]);
    return stencil.map((weight, k) => weight + inertia[k]);
  });
  const row = new Float64Array(parts * width);
  const [value, slope] = basis;

  function addRows(part: number): void {
    const fixed = constant[part];
    const first = components + part * names.length;
    for (let node = 0; node < grid.points; node++) {
      for (let k = 0; k < row.length; k++) row[k] = fixed[k];
      for (let other = 0; other < components; other++) {
        const byValue = finiteOrZero(outputs[first + other][node]);
        const bySlope = outputs[first + components + other][node];
        for (let k = 0; k < width; k++) row[parts * k + other] += byValue * value[k] + bySlope * slope[k];
      }
      system.addRow(system.firstRow + parts * node + part, parts * node, row);
    }
  }

  const factor = system.factoring(areSteady(jacobian, names), () => {
    for (let part = 0; part < components; part++) addRows(part);
    for (let part = components; part < parts; part++) {
      for (let at = 0; at < parts * grid.points; at += parts)
        system.addRow(system.firstRow + at + part, at, constant[part]);
    }
  });

  function residuals(part: number, coefficients: Float64Array, out: Float64Array): void {
    const stencil = linear[part];
    const term = part < components ? outputs[part] : undefined;
    const first = system.firstRow + part;
    for (let node = 0, at = 0; node < grid.points; node++, at += parts) {
      let sum = term ? term[node] : 0;
      for (let k = 0; k < stencil.length; k++) sum += stencil[k] * coefficients[at + k];
      out[first + at] = -2 * sum;
    }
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
