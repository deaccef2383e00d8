import { add, call, mul, num, pow, sub, substitute, symbol, type Expr } from '../language/expr';
import { rateName, type Input, type PdeModel } from '../language/model';
import { IDENTITY } from '../language/operator';
import { parseFormula } from '../language/parser';
import type { ProblemEntry } from './document';
import type { Axis, Grid } from './grid';
import { periodsOf } from './periods';
import { asExprs } from './scope';

export const ABSORBER_TERM = 'the absorbing layer';

/** It rises from 0 at the inner edge of the layer to `strength` at the ends, with five continuous derivatives. */
function rateAlong(name: string, { start, end, length }: Axis, width: number, strength: number): Expr {
  const text = `strength cos(pi/2 min(1, min(${name} - start, end - ${name})/depth))^6`;
  const values = asExprs({ start, end, strength, depth: width * length });
  return substitute(parseFormula(text, { names: [name, ...values.keys()] }), values);
}

/**
 * Puts ∂t + σ in place of ∂t. That damps every wave at the rate σ, and reflects less than friction would.
 * The first field settles at `background`, and an angle at the nearest multiple of its period.
 */
export function withAbsorber(
  model: PdeModel,
  grid: Grid,
  { width, strength }: NonNullable<ProblemEntry['absorber']>,
  background: Expr = num(0),
): PdeModel {
  const rate = add(
    rateAlong('x', grid.x, width, strength),
    grid.y ? rateAlong('y', grid.y, width, strength) : num(0),
  );
  const inputs = new Map<string, Input>(model.inputs.map((input) => [input.name, input]));
  const use = (field: string, timeOrder: number): Expr => {
    const name = timeOrder ? rateName(field) : field;
    inputs.set(name, { name, field, timeOrder, operator: IDENTITY });
    return symbol(name);
  };
  const excess = (field: string): Expr => {
    const period = periodsOf(model).get(field);
    if (!period) return field === model.fields[0].name ? sub(use(field, 0), background) : use(field, 0);
    const frequency = (2 * Math.PI) / period;
    return mul(num(1 / frequency), call('sin', mul(num(frequency), use(field, 0))));
  };
  const fields = model.fields.map((field) => {
    const value =
      field.timeOrder === 1
        ? mul(num(-1), rate, excess(field.name))
        : add(mul(num(-2), rate, use(field.name, 1)), mul(num(-1), pow(rate, num(2)), excess(field.name)));
    return { ...field, terms: [...field.terms, { operator: field.inertia, value, text: ABSORBER_TERM }] };
  });
  return { ...model, fields, inputs: [...inputs.values()] };
}
