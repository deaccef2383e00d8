import { differentiate } from '../../language/differentiate';
import { isNumber, mentions } from '../../language/expr';
import type { FieldEquation } from '../../language/model';
import { cAbs, cDiv, cMul, complex, cScale, cSub } from '../../math/complex';
import { tabulate } from '../../math/values';
import type { Axis } from '../../problem/grid';
import { galerkinSymbol, isLocal, type Nonlocal } from './galerkin-form';
import type { GalerkinSystem } from './galerkin-system';
import { MOST_SWEEPS, STAGE_TIMES, STAGE_WEIGHTS, type StageSolver } from './gauss-stages';
import { newtonMatrix } from './newton-matrix';
import { areSteady, finiteOrZero, nodalFormulas } from './nodal-formulas';

/**
 * The largest step at which the sweeps still contract, with the nonlocal terms left out of the matrix.
 * A mode's error is multiplied by dt ζ nonlocal / (1 - dt ζ local), for both eigenvalues ζ of the stage weights.
 */
export function newtonStepLimit(
  field: FieldEquation,
  { n, h, length }: Axis,
  order: number,
  nonlocal: Nonlocal,
): number | undefined {
  const lagged = field.linear.filter((term) => !isLocal(term));
  if (lagged.length === 0) return undefined;
  const [mass, inside, outside] = [field.inertia, field.linear.filter(isLocal), lagged].map((operator) =>
    galerkinSymbol(operator, order, h, nonlocal),
  );
  const zetas = [1, -1].map((sign) => complex(1 / 4, sign / Math.sqrt(48)));
  const rates = tabulate((n >> 1) + 1, (mode) => {
    const k = (2 * Math.PI * mode) / length;
    const [local, left] = [inside, outside].map((symbol) => cDiv(symbol(k), mass(k)));
    // The factor has modulus 1 where 1/dt lies on a circle about ζ local.
    const reaches = zetas.map((zeta) => {
      const { re, im } = cMul(zeta, local);
      return re + Math.sqrt(cAbs(cMul(zeta, left)) ** 2 - im ** 2) || 0;
    });
    return Math.max(...reaches);
  });
  const fastest = rates.reduce((a, b) => Math.max(a, b), 0);
  return fastest > 0 ? 1 / fastest : undefined;
}

/**
 * Newton's method on the stage equations. Each of its linear systems is solved by sweeps with one band matrix,
 * which is factored once a step, at the mean of the guesses.
 */
export function newtonSolver(system: GalerkinSystem, tolerance: number): StageSolver {
  const { space, quadrature, fourier, loads, mass, linear } = system;
  const { dt } = system.problem.time;
  const n = space.unknowns;
  const names = loads.some(({ value }) => mentions(value, ['u_x'])) ? ['u', 'u_x'] : ['u'];
  const partials = loads
    .flatMap(({ derivative: test, value }, load) =>
      names.map((name, trial) => ({ load, test, trial, expr: differentiate(value, name) })),
    )
    .filter(({ expr }) => !isNumber(expr, 0));
  const slopeExprs = partials.map(({ expr }) => expr);
  // One for each stage: the loads and their slopes at the outer iterate.
  const formulas = [0, 1].map(() =>
    nodalFormulas(quadrature.places, names, [...loads.map(({ value }) => value), ...slopeExprs]),
  );
  const matrix = newtonMatrix(
    system,
    partials.map((partial, index) => ({ ...partial, values: formulas[0].outputs[loads.length + index] })),
    areSteady(slopeExprs, names),
  );

  const [scratch, ...outer] = [0, 1, 2].map(() => new Float64Array(space.size));
  const sums = [0, 1].map(() => new Float64Array(space.size));
  const residual = new Float64Array(2 * space.size);
  const atPoints = new Float64Array(quadrature.places.length);
  const [stateModes, residualModes] = [fourier.spectrum(), fourier.spectrum()];
  const changeModes = [fourier.spectrum(), fourier.spectrum()];
  const linearResidual = [0, 1].map((i) =>
    fourier.arena.sumOfProducts(residualModes, [
      { of: stateModes, factor: system.multiplier((mode) => cScale(linear[mode], dt * STAGE_TIMES[i])) },
      ...changeModes.map((of, j) => ({
        of,
        factor: system.multiplier((mode) =>
          cSub(cScale(linear[mode], dt * STAGE_WEIGHTS[i][j]), cScale(mass[mode], Number(i === j))),
        ),
      })),
    ]),
  );

  function linearise(stage: number, coefficients: Float64Array, t: number): void {
    const { inputs, run } = formulas[stage];
    for (let trial = 0; trial < inputs.length; trial++)
      quadrature.evaluate(coefficients, trial, inputs[trial]);
    run(t);
  }

  /** The loads of a stage, to first order about its outer iterate. */
  function integrateLoads(stage: number, coefficients: Float64Array): void {
    const { outputs } = formulas[stage];
    const sum = sums[stage].fill(0);
    for (let load = 0; load < loads.length; load++)
      quadrature.integrate(outputs[load], loads[load].derivative, sum);
    for (let j = 0; j < scratch.length; j++) scratch[j] = coefficients[j] - outer[stage][j];
    for (let index = 0; index < partials.length; index++) {
      const slopes = outputs[loads.length + index];
      quadrature.evaluate(scratch, partials[index].trial, atPoints);
      for (let at = 0; at < atPoints.length; at++) atPoints[at] *= finiteOrZero(slopes[at]);
      quadrature.integrate(atPoints, partials[index].test, sum);
    }
    space.fold(sum);
  }

  /** Returns the size of the correction. */
  function sweep(state: Float64Array, stages: Float64Array[]): number {
    for (let stage = 0; stage < 2; stage++) {
      integrateLoads(stage, stages[stage]);
      for (let j = 0; j < n; j++) scratch[j] = stages[stage][j] - state[j];
      system.forward(scratch, changeModes[stage]);
    }
    residual.fill(0);
    for (let stage = 0; stage < 2; stage++) {
      linearResidual[stage]();
      const part = system.inverse(residualModes);
      const weights = STAGE_WEIGHTS[stage];
      for (let j = 0; j < n; j++)
        residual[2 * j + stage] = part[j] + dt * (weights[0] * sums[0][j] + weights[1] * sums[1][j]);
    }
    matrix.solve(residual);
    let moved = 0;
    for (let at = 0; at < residual.length; at++) stages[at & 1][at >> 1] += residual[at];
    for (let at = 0; at < 2 * n; at++) moved += residual[at] ** 2;
    return Math.sqrt(moved);
  }

  return (t, state, stages) => {
    for (let j = 0; j < scratch.length; j++) scratch[j] = (stages[0][j] + stages[1][j]) / 2;
    linearise(0, scratch, t + dt / 2);
    if (!matrix.factor()) return false;
    system.forward(state, stateModes);
    for (let round = 0; round < MOST_SWEEPS; round++) {
      for (let stage = 0; stage < 2; stage++) {
        outer[stage].set(stages[stage]);
        linearise(stage, outer[stage], t + STAGE_TIMES[stage] * dt);
      }
      for (let sweeps = 1; !(sweep(state, stages) < tolerance); sweeps++)
        if (sweeps === MOST_SWEEPS) return false;
      let moved = 0;
      for (let j = 0; j < n; j++)
        moved += (stages[0][j] - outer[0][j]) ** 2 + (stages[1][j] - outer[1][j]) ** 2;
      if (Math.sqrt(moved) < tolerance) return true;
    }
    return false;
  };
}
