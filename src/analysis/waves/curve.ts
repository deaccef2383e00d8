import { heights, indexOfMaxAbs } from '../../math/values';
import type { Problem } from '../../problem/problem';
import type { Snapshot } from '../../problem/scheme';
import type { Subject } from '../probe';
import type { Curve } from './extremum';

/** Whether the first field is a curve on which waves can travel. */
export const carriesWaves = ({ grid, equation, task }: Problem): boolean =>
  !grid.y && !!equation.waves && task !== 'elliptic';

/** The first field, or its modulus if it is complex. */
export function curveOf({ model, grid }: Problem, { state, x = grid.x.nodes }: Snapshot): Curve {
  return {
    values: heights(state[model.fields[0].name]),
    start: x[0],
    h: x === grid.x.nodes ? grid.x.h : (x[x.length - 1] - x[0]) / (x.length - 1),
    period: grid.periodic ? grid.x.length : undefined,
  };
}

/** The level that waves stand on: the median, of some thousand nodes at most. */
export function levelOf(values: Float64Array): number {
  const stride = Math.ceil(values.length / 1024);
  const sample = (stride === 1 ? values.slice() : values.filter((_, j) => j % stride === 0)).sort();
  return sample[sample.length >> 1];
}

/** 1 if the largest departure from the level is upwards, and -1 otherwise. */
export function polarityOf(values: Float64Array): number {
  const level = levelOf(values);
  return values[indexOfMaxAbs(values.map((value) => value - level))] < level ? -1 : 1;
}

/** Whether the initial data are entries of `waves` and nothing else. */
export const isWavesAlone = ({ problem, formulas }: Subject): boolean =>
  problem.initial.waves.length > 0 && formulas.size === 0 && !problem.document.initial?.samples;
