import type { Operator } from '../../language/operator';
import { galerkinCell, type CellMatrix } from './b-spline';
import { isLocal } from './galerkin-form';
import type { GalerkinSystem } from './galerkin-system';
import { STAGE_WEIGHTS } from './gauss-stages';
import { finiteOrZero } from './nodal-formulas';
import { SplineSpace } from './spline-space';
import { NO_ENDS, SplineSystem } from './spline-system';

/** The derivative of a load by u or u_x, at every Gauss point. */
export interface LoadSlope {
  test: number;
  trial: number;
  values: Float64Array;
}

/**
 * M - dt a J for both stages, interleaved, where J is the local part of the Jacobian.
 * These two real rows are the one complex row M (I - dt ζ J) of the method, as a has the eigenvalues ζ and its conjugate.
 */
export function newtonMatrix(
  { problem, order, space, quadrature, field }: GalerkinSystem,
  slopes: LoadSlope[],
  isSteady: boolean,
): { factor(): boolean; solve(values: Float64Array): void } {
  const { n, h } = problem.grid.x;
  const { dt } = problem.time;
  const system = new SplineSystem(new SplineSpace(problem.grid, space.basis, 2), NO_ENDS, order - 1);
  const cellOf = (operator: Operator): CellMatrix => {
    const sum = Array.from({ length: order }, () => new Float64Array(order));
    for (const { x, coefficient } of operator.filter(isLocal))
      galerkinCell(order, x, h).forEach((row, i) =>
        row.forEach((entry, j) => (sum[i][j] += coefficient.re * entry)),
      );
    return sum;
  };
  const [mass, linear] = [cellOf(field.inertia), cellOf(field.linear)];
  const [jacobian, row] = [new Float64Array(order), new Float64Array(2 * order)];

  function findJacobian(cell: number, spline: number): void {
    const { splines, weights } = quadrature;
    for (let k = 0; k < order; k++) jacobian[k] = linear[spline][k];
    for (let index = 0; index < slopes.length; index++) {
      const { test, trial, values } = slopes[index];
      for (let point = 0; point < weights.length; point++) {
        const weight = weights[point] * splines[test][point][spline] * finiteOrZero(values[point * n + cell]);
        const trials = splines[trial][point];
        for (let k = 0; k < order; k++) jacobian[k] += weight * trials[k];
      }
    }
  }

  const factor = system.factoring(isSteady, () => {
    for (let cell = 0; cell < n; cell++) {
      for (let spline = 0; spline < order; spline++) {
        findJacobian(cell, spline);
        for (let stage = 0; stage < 2; stage++) {
          for (let k = 0; k < row.length; k++) row[k] = -dt * STAGE_WEIGHTS[stage][k & 1] * jacobian[k >> 1];
          for (let k = 0; k < order; k++) row[2 * k + stage] += mass[spline][k];
          system.addRow(2 * (cell + spline) + stage, 2 * cell, row);
        }
      }
    }
  });
  return { factor, solve: (values) => system.solve(values) };
}
