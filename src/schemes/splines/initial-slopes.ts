import { stencilWeights } from '../../math/stencils';
import { dot, tabulate } from '../../math/values';
import type { Problem } from '../../problem/problem';
import type { Closure, EndRow } from './spline-system';

type PartName = 're' | 'im';

/** Formulas are differenced over this fraction of a cell. */
const FINE = 1 / 16;

/** Drawn or imported data may be rough within a cell, so they are differenced on the grid. */
export const isSampled = ({ document }: Problem): boolean =>
  Object.keys(document.initial?.samples ?? {}).length > 0;

export function initialAt(
  { initial, model, time }: Problem,
  x: Float64Array,
  part: PartName = 're',
): Float64Array {
  return initial.sample({ x }, time.start)[model.fields[0].name][part]!;
}

/** A derivative of the initial data at an end. It looks inwards only, as a formula may not hold outside. */
function atEnd(problem: Problem, side: keyof Closure, derivative: number, part?: PartName): number {
  const { start, end, h } = problem.grid.x;
  const [count, share] = isSampled(problem) ? [derivative + 2, 1] : [7, FINE];
  const [from, spacing] = side === 'left' ? [start, share * h] : [end, -share * h];
  const values = initialAt(
    problem,
    tabulate(count, (j) => from + j * spacing),
    part,
  );
  return dot(stencilWeights(derivative, count, 0), values) / spacing ** derivative;
}

/** Closes an interpolation with these derivatives of the data. A spline of the slope is `lowered` by one. */
export function closureOfData(
  problem: Problem,
  derivatives: number[],
  { lowered = 0, part = 're' as PartName } = {},
): Closure {
  const rows = (side: keyof Closure): EndRow[] =>
    derivatives.map((derivative) => ({
      derivative: derivative - lowered,
      value: () => atEnd(problem, side, derivative, part),
    }));
  return { left: rows('left'), right: rows('right') };
}

/** The slope of the initial formulas at the nodes of a bounded grid. */
export function initialSlopes(problem: Problem): Float64Array {
  const { nodes, h, n } = problem.grid.x;
  const slopes = new Float64Array(n + 1);
  stencilWeights(1, 5, 2).forEach((weight, k) => {
    const values = initialAt(
      problem,
      nodes.map((x) => x + (k - 2) * FINE * h),
    );
    values.forEach((value, j) => (slopes[j] += (weight * value) / (FINE * h)));
  });
  slopes[0] = atEnd(problem, 'left', 1);
  slopes[n] = atEnd(problem, 'right', 1);
  return slopes;
}

/** The initial values at the nodes, with zeros at the ends if the boundary is `zero`. */
export function pinnedValues({ initial, model, boundary }: Problem, part: PartName = 're'): Float64Array {
  const values = initial.state[model.fields[0].name][part]!;
  return boundary.kind === 'zero' ? values.with(0, 0).with(-1, 0) : values;
}
