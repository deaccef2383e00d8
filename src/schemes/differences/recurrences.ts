import { add, mul, symbol } from '../../language/expr';
import { addScaled } from '../../math/values';
import type { Status } from '../../problem/scheme';
import { sumOf, type Polynomial } from './polynomial';
import { at, minus, scaled } from './sweep';
import { meanBetween, type WaveSystem } from './wave-system';

/** A scheme in time. Its functions take the three latest levels, newest first. */
export interface Recurrence {
  advance(next: Float64Array, now: Float64Array, before: Float64Array, oldest: Float64Array): Status;
  energy(now: Float64Array, before: Float64Array, oldest: Float64Array): number;
}

const difference = (a: Float64Array, b: Float64Array): Float64Array => addScaled({ re: a }, { re: b }, -1).re;
const [NEXT, NOW, BEFORE, OLDEST] = ['next', 'now', 'before', 'oldest'].map((name) => at(name));
const CHANGE = mul(symbol('weight'), at('force'));

/** B (next - now - before + oldest) = -dt² N (Q (now + before) + 2 G(now, before)). */
export function fourLevels(system: WaveSystem, B: Polynomial): Recurrence {
  const { laplacian, form, problem } = system;
  const [stress, force] = [laplacian.array(), laplacian.array()];
  const solve = laplacian.inverse(B);
  const sum = system.sweep(add(NOW, BEFORE), ['now', 'before']);
  const nonlinear = scaled(2, meanBetween(form.f, NOW, BEFORE));
  const addNonlinear = system.sweep(add(at('stress'), nonlinear), ['stress', 'now', 'before']);
  const finish = system.sweep(add(minus(BEFORE, OLDEST), CHANGE, NOW), ['force', 'now', 'before', 'oldest']);
  const kineticEnergy = system.kineticEnergy(B);
  const weight = -(problem.time.dt ** 2);
  return {
    advance(next, now, before, oldest) {
      sum(next, 0, 0, now, before);
      laplacian.apply(stress, form.Q, next);
      addNonlinear(stress, 0, 0, stress, now, before);
      laplacian.apply(force, form.N, stress);
      solve(force);
      return finish(next, 0, weight, force, now, before, oldest) ? 'running' : 'blow-up';
    },
    energy: (now, before, oldest) =>
      kineticEnergy(difference(now, before), difference(before, oldest)) + system.potentialEnergy(before),
  };
}

/** Puts `better` in the place of `iterate`, and tells whether they were within the tolerance of each other. */
function accept(iterate: Float64Array, better: Float64Array, tolerance: number): boolean {
  let change = 0;
  let size = 1;
  for (let j = 0; j < iterate.length; j++) {
    const step = Math.abs(better[j] - iterate[j]);
    if (step > change) change = step;
    if (Math.abs(better[j]) > size) size = Math.abs(better[j]);
    iterate[j] = better[j];
  }
  return change < tolerance * size;
}

/** B (next - 2 now + before) = -dt² N (Q now + G of the two half levels), by fixed-point iteration. */
export function threeLevels(
  system: WaveSystem,
  B: Polynomial,
  { tolerance, maxIterations }: { tolerance: number; maxIterations: number },
): Recurrence {
  const { laplacian, form, problem } = system;
  const [linear, stress, force] = [laplacian.array(), laplacian.array(), laplacian.array()];
  const solve = laplacian.inverse(B);
  const nonlinear = meanBetween(form.f, scaled(0.5, add(NEXT, NOW)), scaled(0.5, add(NOW, BEFORE)));
  const stressOf = system.sweep(add(at('linear'), nonlinear), ['linear', 'next', 'now', 'before']);
  const extrapolate = system.sweep(add(minus(NOW, BEFORE), NOW), ['now', 'before']);
  const improve = system.sweep(add(minus(NOW, BEFORE), CHANGE, NOW), ['force', 'now', 'before']);
  const weight = -(problem.time.dt ** 2);
  const kineticEnergy = system.kineticEnergy(sumOf(B, form.S, weight / 4));
  return {
    advance(next, now, before) {
      laplacian.apply(linear, form.Q, now);
      extrapolate(next, 0, 0, now, before);
      for (let iteration = 0; iteration < maxIterations; iteration++) {
        stressOf(stress, 0, 0, linear, next, now, before);
        laplacian.apply(force, form.N, stress);
        solve(force);
        // Only the first iterate says anything about the solution. Later ones grow when the iteration diverges.
        if (!improve(force, 0, weight, force, now, before))
          return iteration === 0 ? 'blow-up' : 'not-converged';
        if (accept(next, force, tolerance)) return 'running';
      }
      return 'not-converged';
    },
    energy(now, before) {
      const change = difference(now, before);
      const half = now.map((value, j) => (value + before[j]) / 2);
      return kineticEnergy(change, change) + system.potentialEnergy(half);
    },
  };
}
