import { stencilWeights } from '../math/stencils';
import { addScaled, dot, heights, maxAbs, maxModulus, tabulate, type Values } from '../math/values';
import { conditionsOf, type End } from '../problem/boundary';
import { CONDITIONS } from '../problem/document';
import { meshOf, type Axis } from '../problem/grid';
import { periodsOf } from '../problem/periods';
import type { Problem, Source } from '../problem/problem';

type Line = (places: number[]) => Values;

/** How far a derivative of the solution is from its prescribed value, as a height over a twentieth of the domain. */
function prescribedMismatch(
  line: Line,
  at: number,
  inward: number,
  end: End,
  t: number,
  length: number,
): number {
  const { re } = line([0, 1, 2, 3, 4, 5, 6].map((j) => at + j * inward));
  const gaps = conditionsOf(end).map((condition) => {
    const order = CONDITIONS.indexOf(condition);
    return (
      (dot(stencilWeights(order, re.length, 0), re) / inward ** order - end[condition]!(t)) *
      Math.min(1, length / 20) ** order
    );
  });
  return maxAbs(gaps);
}

/** The larger of the steps in value and in slope at a place. */
function seamMismatch(line: Line, seam: number, h: number): number {
  const gap = 1e-4 * Math.min(1, h);
  const [a, b, c, d] = heights(line([-3, -1, 1, 3].map((side) => seam + (side * gap) / 2)));
  return Math.max(Math.abs(c - b - (b - a + d - c) / 2), Math.abs(d - c - (b - a)) / gap);
}

function alongAxis(
  { boundary, document, initial, model, time }: Problem,
  line: Line,
  axis: Axis,
  t: number,
): number {
  const { start, end, h, length } = axis;
  if (boundary.kind === 'prescribed') {
    return Math.max(
      prescribedMismatch(line, start, h, boundary.left, t, length),
      prescribedMismatch(line, end, -h, boundary.right, t, length),
    );
  }
  if (boundary.kind === 'zero' || document.absorber) {
    const depth = (document.absorber?.width ?? 0) * length;
    return maxModulus(line([start + depth, end - depth]));
  }
  // An angle's levels count as one, so whole periods are no mismatch.
  const period = periodsOf(model).get(model.fields[0].name);
  const jumps = addScaled(line([end, end + h]), line([start, start + h]), -1);
  if (period) jumps.re = jumps.re.map((jump) => jump - period * Math.round(jump / period));
  if (initial.waves.length !== 1) return maxModulus(jumps);
  // A wrapped wave is periodic, and has its seam half a period from the crest.
  const { at, speed } = initial.waves[0].values;
  return Math.max(maxModulus(jumps), seamMismatch(line, at + speed * (t - time.start) + length / 2, h));
}

/** By how much a solution on the whole line or plane breaks the run's boundary conditions at a time. */
export function endMismatch(problem: Problem, solution: Source, t: number, window?: Float64Array): number {
  const { x, y } = problem.grid;
  const { name } = problem.model.fields[0];
  const axis = window ? { ...x, start: window[0], end: window.at(-1)! } : x;
  const at = (xs: number[], ys?: number[]): Values =>
    solution(meshOf(Float64Array.from(xs), ys && Float64Array.from(ys)), t)[name];
  if (!y) return alongAxis(problem, at, axis, t);
  const across = (other: Axis): number[] => [
    ...tabulate(7, (j) => other.start + (other.length * (j + 0.5)) / 7),
  ];
  const plain = { ...problem, initial: { ...problem.initial, waves: [] } };
  return Math.max(
    ...across(y).map((place) => alongAxis(problem, (xs) => at(xs, [place]), axis, t)),
    ...across(x).map((place) => alongAxis(plain, (ys) => at([place], ys), y, t)),
  );
}
