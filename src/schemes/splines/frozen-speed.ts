import type { Problem, Setup } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import { slider } from '../../problem/settings';
import { scalarFormOf, scalarRefusal } from '../scalar-form';
import type { CellMatrix } from './b-spline';
import { areSteady, nodalFormulas } from './nodal-formulas';
import type { SplineSpace } from './spline-space';
import { splineStepper } from './spline-stepper';
import { SplineSystem, type Closure } from './spline-system';
import { SPEEDS } from './transport';

export const SOLVES = slider(3, 1, 8, {
  integer: true,
  min: 1,
  max: 100,
  help: 'The exact number of solves in a step. With one the scheme is of first order in time.',
});

export const frozenSpeedRefusal = ({ model }: Setup): string | undefined =>
  scalarRefusal(model, [...SPEEDS, 'dispersion']);

/** A method of weighted residuals for u_t + a u_x + mu u_xxx = 0, with a frozen on each cell. */
export interface FrozenSpeedMethod {
  space: SplineSpace;
  /** It must satisfy the closure, whose rows must all vanish. */
  start: Float64Array;
  closure: Closure;
  reach: number;
  /** The cell's matrix for a derivative. */
  cell(derivative: number): CellMatrix;
  /** The equation that a test function of a cell belongs to, and its weight there. */
  equationOf(cell: number, test: number): [row: number, weight: number];
  iterations: number;
  extrapolate: boolean;
}

/** Crank-Nicolson, as a solve for the middle of the step: (M + dt/2 L) d* = M d, and then d' = 2 d* - d. */
export function frozenSpeedStepper(problem: Problem, method: FrozenSpeedMethod): Stepper {
  const { space, iterations } = method;
  const { n, h, nodes } = problem.grid.x;
  const { speed, mu } = scalarFormOf(problem.model);
  const { dt } = problem.time;
  const system = new SplineSystem(space, method.closure, method.reach);
  const [mass, advection, dispersion] = [0, 1, 3].map(method.cell);
  const constant = mass.map((weights, test) =>
    weights.map((m, k) => m + (dt / 2) * mu * dispersion[test][k]),
  );
  const tests = mass.length;
  const [rows, shares] = [new Int32Array(n * tests), new Float64Array(n * tests)];
  for (let at = 0; at < rows.length; at++)
    [rows[at], shares[at]] = method.equationOf(Math.floor(at / tests), at % tests);

  const centres = nodes.slice(0, n).map((x) => x + h / 2);
  const { inputs, outputs, run } = nodalFormulas(centres, ['u'], [speed]);
  const [[means], [speeds]] = [inputs, outputs];
  const values = new Float64Array(n + 1);
  const load = new Float64Array(space.size);
  const row = new Float64Array(space.width + 1);
  const lead = method.extrapolate ? 0.5 : 0;
  const isSteady = areSteady([speed], ['u']);

  const factor = system.factoring(isSteady, () => {
    for (let cell = 0, at = 0; cell < n; cell++) {
      const courant = (dt / 2) * speeds[cell];
      for (let test = 0; test < tests; test++, at++) {
        const fixed = constant[test];
        const moving = advection[test];
        for (let k = 0; k < row.length; k++) row[k] = shares[at] * (fixed[k] + courant * moving[k]);
        system.addRow(rows[at], cell, row);
      }
    }
  });

  function applyMass(coefficients: Float64Array): void {
    load.fill(0);
    for (let cell = 0, at = 0; cell < n; cell++) {
      for (let test = 0; test < tests; test++, at++) {
        const weights = mass[test];
        let sum = 0;
        for (let k = 0; k < weights.length; k++) sum += weights[k] * coefficients[cell + k];
        load[rows[at]] += shares[at] * sum;
      }
    }
  }

  return splineStepper(problem, space, method.start, (t, { previous, current, next: middle }) => {
    applyMass(current);
    for (let j = 0; j < middle.length; j++) middle[j] = current[j] + lead * (current[j] - previous[j]);
    for (let solves = isSteady ? 1 : iterations; solves > 0; solves--) {
      space.atNodes(middle, 0, 0, values);
      for (let cell = 0; cell < n; cell++) means[cell] = (values[cell] + values[cell + 1]) / 2;
      run(t + dt / 2);
      if (!factor()) return 'blow-up';
      middle.set(load);
      system.solve(middle);
    }
    for (let j = 0; j < middle.length; j++) middle[j] = 2 * middle[j] - current[j];
    return 'running';
  });
}
