import { stencilWeights } from '../../math/stencils';
import type { Advance } from './spline-stepper';

const R = Math.sqrt(3) / 6;
/** The two-stage Gauss-Legendre method. */
export const STAGE_WEIGHTS = [
  [1 / 4, 1 / 4 - R],
  [1 / 4 + R, 1 / 4],
];
export const STAGE_TIMES = [1 / 2 - R, 1 / 2 + R];
export const MOST_SWEEPS = 100;

/** Improves guesses of the two stages of the step from `state` at `t`, and says whether they settled. */
export type StageSolver = (t: number, state: Float64Array, stages: Float64Array[]) => boolean;

/** A step whose stages are guessed by the cubic through the last four states. */
export function gaussLegendreStep(start: Float64Array, solve: StageSolver): Advance {
  let [first, second, third] = [start.slice(), start.slice(), start.slice()];
  const stages = STAGE_TIMES.map(() => start.slice());
  const cubics = STAGE_TIMES.map((time) => stencilWeights(0, 4, 3 + time));
  return (t, { current, next }) => {
    for (let stage = 0; stage < 2; stage++) {
      const guess = stages[stage];
      const weights = cubics[stage];
      for (let j = 0; j < guess.length; j++)
        guess[j] =
          weights[0] * first[j] + weights[1] * second[j] + weights[2] * third[j] + weights[3] * current[j];
    }
    if (!solve(t, current, stages)) return 'not-converged';
    for (let j = 0; j < next.length; j++) next[j] = current[j] + 6 * R * (stages[1][j] - stages[0][j]);
    const oldest = first;
    first = second;
    second = third;
    third = oldest;
    third.set(current);
    return 'running';
  };
}
