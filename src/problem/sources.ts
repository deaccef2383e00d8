import { differentiate } from '../language/differentiate';
import { compileNodal } from '../language/evaluate';
import { add, call, mul, num, sub, substitute, symbol, type Expr } from '../language/expr';
import { rateName } from '../language/model';
import { parseFormula } from '../language/parser';
import { addScaled } from '../math/values';
import type { Setup, Source, State, Wave } from './problem';
import { asExprs } from './scope';

/** A formula in x, y and t for each component. */
export type Formulas = ReadonlyMap<string, Expr>;

export function sourceOf(formulas: Formulas): Source {
  const evaluate = compileNodal([...formulas.values()]);
  return ({ x, y }, t) => {
    const values = evaluate({ x: { re: x }, y: y ? { re: y } : 0, t }, x.length);
    return Object.fromEntries([...formulas.keys()].map((name, index) => [name, values[index]]));
  };
}

export function sumOfSources(sources: Source[]): Source {
  return (points, t) => {
    const sum: State = {};
    for (const [name, values] of sources.flatMap((source) => Object.entries(source(points, t)))) {
      sum[name] = Object.hasOwn(sum, name) ? addScaled(sum[name], values) : values;
    }
    return sum;
  };
}

export const startOf = ({ document }: Setup): number => document.time?.start ?? 0;

/** The wave's formulas, rates included, if its equation has a closed form for it. */
export function closedFormOf(setup: Setup, { values, guess }: Wave): Formulas | undefined {
  const { equation, params, grid, model } = setup;
  const texts = guess ? undefined : equation.waves?.closedForm?.(params.numbers, values, setup);
  if (!texts) return undefined;
  const period = grid.x.length;
  const elapsed = sub(symbol('t'), num(startOf(setup)));
  const distance = add(symbol('x'), num(-values.at), mul(num(-values.speed), elapsed));
  const nearest = add(call('mod', add(distance, num(period / 2)), num(period)), num(-period / 2));
  const known = asExprs({ ...params.numbers, ...values, period });
  known.set('t', elapsed).set('z', grid.periodic && !equation.waves?.isFront ? nearest : distance);

  const formulas = new Map<string, Expr>();
  for (const { name, timeOrder } of model.fields.filter((field) => Object.hasOwn(texts, field.name))) {
    const formula = substitute(parseFormula(texts[name], { names: [...known.keys(), 'y'] }), known);
    formulas.set(name, formula);
    if (timeOrder === 2) formulas.set(rateName(name), differentiate(formula, 't'));
  }
  return formulas;
}
