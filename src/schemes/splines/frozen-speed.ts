import type { Problem, Setup } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import { slider } from '../../problem/settings';
import { scalarFormOf, scalarRefusal } from '../scalar-form';
import type { CellMatrix } from './b-spline';
import { areSteady, nodalFormulas } from './nodal-formulas';
import { slide } from './slide';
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
  // Each test function of a cell, with its equation and its weight there, cell by cell.
  const tests = mass.map((weights, test) => {
    const constant = weights.map((m, k) => m + (dt / 2) * mu * dispersion[test][k]);
    const [rows, shares] = [new Int32Array(n), new Float64Array(n)];
    for (let cell = 0; cell < n; cell++) {
      [rows[cell], shares[cell]] = method.equationOf(cell, test);
      system.addRow(
        rows[cell],
        cell,
        constant.map((weight) => shares[cell] * weight),
      );
    }
    const places = Array.from(weights, (_, k) =>
      system.placesOf(
        n,
        (cell) => rows[cell],
        (cell) => cell + k,
      ),
    );
    return { rows, shares, places };
  });

  const centres = nodes.slice(0, n).map((x) => x + h / 2);
  const { inputs, outputs, run } = nodalFormulas(centres, ['u'], [speed]);
  const [[means], [speeds]] = [inputs, outputs];
  const values = new Float64Array(n + 1);
  const load = new Float64Array(space.size);
  const byCell = new Float64Array(n);
  const lead = method.extrapolate ? 0.5 : 0;
  const isSteady = areSteady([speed], ['u']);

  const factor = system.factoring(isSteady, () => {
    for (let test = 0; test < tests.length; test++) {
      const { shares, places } = tests[test];
      for (let cell = 0; cell < n; cell++) byCell[cell] = (dt / 2) * shares[cell] * speeds[cell];
      for (let k = 0; k < places.length; k++) system.addAt(places[k], advection[test][k], byCell);
    }
  });

  function applyMass(coefficients: Float64Array): void {
    load.fill(0);
    for (let test = 0; test < tests.length; test++) {
      const { rows, shares } = tests[test];
      slide(byCell, mass[test], coefficients);
      for (let cell = 0; cell < n; cell++) load[rows[cell]] += shares[cell] * byCell[cell];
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
