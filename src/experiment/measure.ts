import { evaluateNodal } from '../language/evaluate';
import { interpolateLinearly } from '../math/interpolation';
import { addScaled, dot, heights, maxAbs, tabulate, type Values } from '../math/values';
import type { ProblemEntry } from '../problem/document';
import { meshOf } from '../problem/grid';
import { Scope } from '../problem/scope';
import type { FieldResult, Result } from './result';

type Window = { field?: string; window?: [number, number] };

/** One number that is read off a result, as the papers' tables do. */
export type Measure =
  | { measure: 'scalar'; name: string }
  | { measure: 'time' }
  | { measure: 'integral'; of: string }
  | { measure: 'value'; at: number; field?: string }
  | ({ measure: 'max-error' | 'l2-error'; exact: string } & Window)
  | ({ measure: 'max' | 'min' | 'argmax' | 'argmin' } & Window);

const valuesOf = (field: FieldResult): Values =>
  Array.isArray(field)
    ? { re: Float64Array.from(field) }
    : { re: Float64Array.from(field.re), im: Float64Array.from(field.im) };

const trapezoidWeights = (nodes: number[], periodic: boolean): Float64Array =>
  tabulate(nodes.length, (j) =>
    periodic ? nodes[1] - nodes[0] : ((nodes[j + 1] ?? nodes[j]) - (nodes[j - 1] ?? nodes[j])) / 2,
  );

export function measure(what: Measure, result: Result, document: ProblemEntry): number {
  if (what.measure === 'scalar') return result.scalars[what.name] ?? NaN;
  if (what.measure === 'time') return result.t;
  const { x, y } = meshOf(Float64Array.from(result.x), result.y && Float64Array.from(result.y));
  const fields = Object.fromEntries(
    Object.entries(result.fields).map(([name, field]) => [name, valuesOf(field)]),
  );
  const evaluate = (text: string): Values => {
    const numbers = Object.entries(document.equation.params ?? {}).filter(
      (entry): entry is [string, number] => typeof entry[1] === 'number',
    );
    const expr = new Scope(Object.fromEntries(numbers), 0, 2).read(text, 'measure', [
      'x',
      'y',
      't',
      ...Object.keys(fields),
    ]);
    return evaluateNodal(expr, { ...fields, x: { re: x }, y: y ? { re: y } : 0, t: result.t }, x.length);
  };

  if (what.measure === 'integral') {
    const periodic = (document.boundary ?? 'periodic') === 'periodic';
    const weights = meshOf(
      trapezoidWeights(result.x, periodic),
      result.y && trapezoidWeights(result.y, periodic),
    );
    return dot(
      evaluate(what.of).re,
      weights.x.map((weight, j) => weight * (weights.y?.[j] ?? 1)),
    );
  }
  const field = fields[what.field ?? 'u'];
  if (what.measure === 'value') {
    const [re, im] = [field.re, field.im].map((part) => part && interpolateLinearly(x, part, what.at));
    return im === undefined ? re! : Math.hypot(re!, im);
  }
  const [from, to] = what.window ?? [-Infinity, Infinity];
  const inside = (values: Float64Array): Float64Array => values.filter((_, j) => x[j] >= from && x[j] <= to);
  if ('exact' in what) {
    const errors = inside(heights(addScaled(field, evaluate(what.exact), -1)));
    const cell = (result.x[1] - result.x[0]) * (result.y ? result.y[1] - result.y[0] : 1);
    return what.measure === 'max-error' ? maxAbs(errors) : Math.sqrt(cell * dot(errors, errors));
  }
  const values = inside(heights(field));
  const sign = what.measure.endsWith('max') ? 1 : -1;
  const best = values.reduce((at, value, j) => (sign * value > sign * values[at] ? j : at), 0);
  return what.measure.startsWith('arg') ? inside(x)[best] : values[best];
}
