import { formatNumber } from '../../language/input-error';
import { maxAbs, tabulate } from '../../math/values';
import type { Mark, Problem } from '../../problem/problem';
import type { Analysis } from '../probe';
import { isWavesAlone } from './curve';
import { theoryOf } from './integrable';

/** As shares of the largest initial value: what counts as zero at the ends, and the lowest soliton that is reported. */
const [AT_THE_ENDS, LOWEST] = [1e-3, 1e-2];
const [FEWEST_INTERVALS, MOST_INTERVALS] = [4000, 32_000];
const [MOST_AMPLITUDES, MOST_MARKS] = [100, 12];

export interface Prediction {
  count: number;
  /** Signed, the largest modulus first. */
  amplitudes: number[];
}

/** How many eigenvalues of -δ² - well lie below -binding: the negative pivots of the tridiagonal matrix. */
function statesBelow(well: Float64Array, binding: number): number {
  let [count, inverse] = [0, 0];
  for (let j = 1; j < well.length - 1; j++) {
    const pivot = 2 + binding - well[j] - inverse;
    if (pivot < 0) count++;
    inverse = 1 / pivot;
  }
  return count;
}

/** The deepest `count` bindings between two bounds, by bisection. Each trial narrows the brackets of all of them. */
function bindingsOf(well: Float64Array, count: number, least: number, most: number): number[] {
  const [low, high] = [least, most].map((bound) => new Array<number>(count).fill(bound));
  return low.map((_, state) => {
    while (high[state] - low[state] > 1e-7 * high[state]) {
      const trial = (low[state] + high[state]) / 2;
      const deeper = statesBelow(well, trial);
      for (let other = state; other < count; other++) {
        if (other < deeper) low[other] = Math.max(low[other], trial);
        else high[other] = Math.min(high[other], trial);
      }
    }
    return (low[state] + high[state]) / 2;
  });
}

/** The part of a wide domain that holds the data, and the tails of the weakest state that is reported. */
function windowOf({ grid: { x } }: Problem, nodal: Float64Array, depth: number): [number, number] {
  const floor = 1e-9 * maxAbs(nodal);
  const isLive = (value: number): boolean => Math.abs(value) > floor;
  const margin = x.h + 8 / Math.sqrt((LOWEST * depth) / 2);
  return [
    Math.max(x.start, x.nodes[nodal.findIndex(isLive)] - margin),
    Math.min(x.end, x.nodes[nodal.findLastIndex(isLive)] + margin),
  ];
}

function predict(problem: Problem): Prediction | undefined {
  const { model, initial, time, task } = problem;
  const theory = task === 'evolve' ? theoryOf(model) : undefined;
  if (theory?.kind !== 'kdv' || theory.alpha1) return undefined;
  const { name } = model.fields[0];
  const strength = theory.alpha / (6 * theory.mu);
  const nodal = initial.state[name].re;
  const depth = Math.abs(strength) * maxAbs(nodal);
  if (!(depth > 0)) return undefined;

  const [from, to] = windowOf(problem, nodal, depth);
  const wanted = Math.ceil(12 * (to - from) * Math.sqrt(depth));
  const intervals = Math.min(MOST_INTERVALS, Math.max(FEWEST_INTERVALS, wanted));
  const h = (to - from) / intervals;
  const u = initial.sample({ x: tabulate(intervals + 1, (j) => from + j * h) }, time.start)[name].re;
  const largest = maxAbs(u);
  if (!(Math.max(Math.abs(u[0]), Math.abs(u[intervals])) < AT_THE_ENDS * largest) || largest === Infinity)
    return undefined;

  const scale = strength * h * h;
  const well = u.map((value) => scale * value);
  const most = Math.abs(scale) * largest;
  const count = statesBelow(well, (LOWEST * most) / 2);
  const bindings = bindingsOf(well, Math.min(count, MOST_AMPLITUDES), (LOWEST * most) / 2, most);
  return { count, amplitudes: bindings.map((binding) => (2 * binding) / scale) };
}

const predictions = new WeakMap<Problem, Prediction | undefined>();

/** For an equation of KdV form, the solitons that its initial data hold: one for each bound state of their well. */
export function predictedSolitons(problem: Problem): Prediction | undefined {
  if (!predictions.has(problem)) predictions.set(problem, predict(problem));
  return predictions.get(problem);
}

export const inverseScattering: Analysis = (subject) => {
  const prediction = predictedSolitons(subject.problem);
  if (!prediction) return undefined;
  const { count, amplitudes } = prediction;
  const scalars = {
    predictedSolitons: count,
    ...Object.fromEntries(amplitudes.map((height, index) => [`predictedAmplitude${index + 1}`, height])),
  };
  const marks = amplitudes
    .slice(0, isWavesAlone(subject) ? 0 : MOST_MARKS)
    .map((at): Mark => ({ kind: 'line', axis: 'y', at, label: `predicted ${formatNumber(at, 3)}` }));
  return { read: () => ({ scalars, marks }) };
};
