import { mentions } from '../../language/expr';
import { cAdd, cDiv, cMul, cScale, cSub, type Complex } from '../../math/complex';
import type { GalerkinSystem } from './galerkin-system';
import { MOST_SWEEPS, STAGE_TIMES, STAGE_WEIGHTS, type StageSolver } from './gauss-stages';
import { nodalFormulas } from './nodal-formulas';

/** Entry (i, j) of (M - dt a L)⁻¹ dt a for one mode. It is (M dt a - L dt² det a) / det(M - dt a L). */
function resolvent(mass: Complex, linear: Complex, dt: number, i: number, j: number): Complex {
  const [trace, determinant] = [dt / 2, dt ** 2 / 12];
  const below = cAdd(
    cMul(mass, cSub(mass, cScale(linear, trace))),
    cScale(cMul(linear, linear), determinant),
  );
  return cDiv(cSub(cScale(mass, dt * STAGE_WEIGHTS[i][j]), cScale(linear, i === j ? determinant : 0)), below);
}

/** Inverts the whole linear part mode by mode, and iterates on the loads alone. */
export function fourierSolver(system: GalerkinSystem, tolerance: number): StageSolver {
  const { space, quadrature, fourier, loads, mass, linear } = system;
  const { dt } = system.problem.time;
  const exprs = loads.map(({ value }) => value);
  const names = exprs.some((expr) => mentions(expr, ['u_x'])) ? ['u', 'u_x'] : ['u'];
  const { inputs, outputs, run } = nodalFormulas(quadrature.places, names, exprs);
  const sums = new Float64Array(space.size);

  const [stateModes, changeModes] = [fourier.spectrum(), fourier.spectrum()];
  const loadModes = [fourier.spectrum(), fourier.spectrum()];
  const changeOf = [0, 1].map((i) => {
    const entry = (j: number, mode: number): Complex => resolvent(mass[mode], linear[mode], dt, i, j);
    return fourier.arena.sumOfProducts(changeModes, [
      ...loadModes.map((of, j) => ({ of, factor: system.multiplier((mode) => entry(j, mode)) })),
      {
        of: stateModes,
        factor: system.multiplier((mode) => cMul(cAdd(entry(0, mode), entry(1, mode)), linear[mode])),
      },
    ]);
  });

  function transformLoads(stage: number, coefficients: Float64Array, t: number): void {
    for (let derivative = 0; derivative < inputs.length; derivative++)
      quadrature.evaluate(coefficients, derivative, inputs[derivative]);
    run(t + STAGE_TIMES[stage] * dt);
    sums.fill(0);
    for (let load = 0; load < loads.length; load++)
      quadrature.integrate(outputs[load], loads[load].derivative, sums);
    space.fold(sums);
    system.forward(sums, loadModes[stage]);
  }

  return (t, state, stages) => {
    system.forward(state, stateModes);
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (let stage = 0; stage < 2; stage++) transformLoads(stage, stages[stage], t);
      let moved = 0;
      for (let stage = 0; stage < 2; stage++) {
        changeOf[stage]();
        const change = system.inverse(changeModes);
        const coefficients = stages[stage];
        for (let j = 0; j < change.length; j++) {
          const value = state[j] + change[j];
          moved += (value - coefficients[j]) ** 2;
          coefficients[j] = value;
        }
        space.wrap(coefficients);
      }
      if (!(Math.sqrt(moved) >= tolerance)) return !Number.isNaN(moved);
    }
    return false;
  };
}
