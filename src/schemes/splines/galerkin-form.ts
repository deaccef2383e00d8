import { isNumber, mul, sub, symbol, type Expr } from '../../language/expr';
import { isPde, type Model, type PdeModel } from '../../language/model';
import { IDENTITY, symbolAt, type Monomial, type Operator } from '../../language/operator';
import { cAdd, complex, cScale, type Complex } from '../../math/complex';
import { scalarFormOf, scalarRefusal } from '../scalar-form';
import { cannotTreat, nameOfTerm } from '../term-names';
import { bSplinesAtKnot } from './b-spline';
import { SPEEDS } from './transport';

export type Nonlocal = 'trapezoid' | 'projection';

export const isLocal = ({ x, hilbert }: Monomial): boolean => x >= 0 && !hilbert;

/** The equation without its constant-coefficient operators, which are circulant and treated mode by mode. */
const withoutOperators = (model: Model): Model =>
  isPde(model)
    ? ({
        ...model,
        fields: model.fields.map((field) => ({ ...field, inertia: IDENTITY, linear: [] })),
      } as PdeModel)
    : model;

/** Half of a derivative goes to the test function, and a spline has order - 1 derivatives. */
export const lowestOrderFor = ({ x }: Monomial): number => Math.ceil(x / 2) + 1;

export function galerkinRefusal(model: Model, order: number): string | undefined {
  const refusal = scalarRefusal(withoutOperators(model), [...SPEEDS, 'source']);
  if (refusal || !isPde(model)) return refusal;
  const [{ name, inertia, linear }] = model.fields;
  for (const [timeOrder, operator] of [linear, inertia].entries()) {
    for (const term of operator) {
      const quoted = nameOfTerm(name, term, timeOrder);
      if (timeOrder === 1 && !isLocal(term)) return cannotTreat(quoted);
      if (isLocal(term) && lowestOrderFor(term) > order)
        return cannotTreat(quoted, `it needs splines of order ${lowestOrderFor(term)} or more`);
    }
  }
  return undefined;
}

/** A formula in u, u_x, x and t that is integrated against a derivative of each B-spline. */
export interface Load {
  derivative: number;
  value: Expr;
}

export function loadsOf(model: Model): Load[] {
  const { flux, advection, source } = scalarFormOf(withoutOperators(model));
  return [
    { derivative: 1, value: flux },
    { derivative: 0, value: sub(source, mul(advection, symbol('u_x'))) },
  ].filter(({ value }) => !isNumber(value, 0));
}

/** What the values at the knots of a spline of this order are to its coefficients, for a mode that turns by `angle`. */
function knotSymbol(order: number): (angle: number) => number {
  const weights = bSplinesAtKnot(order);
  return (angle) =>
    weights.reduce((sum, weight, j) => sum + weight * Math.cos((j - order / 2 + 1) * angle), 0);
}

/**
 * What (operator U, B-spline) multiplies the coefficients of the mode exp(i k x) by.
 * A derivative of a B-spline is a difference of lower ones. Keeping that as a factor avoids cancellation in long waves.
 */
export function galerkinSymbol(
  operator: Operator,
  order: number,
  h: number,
  nonlocal: Nonlocal,
): (k: number) => Complex {
  const [values, slopes] = [knotSymbol(order), knotSymbol(order - 1)];
  const overlaps = operator.map((term) => (isLocal(term) ? knotSymbol(2 * order - term.x) : undefined));
  return (k) => {
    const angle = k * h;
    const isNyquist = Math.abs(angle - Math.PI) < 1e-9;
    const sinc = angle === 0 ? 1 : Math.sin(angle / 2) / (angle / 2);
    const spread = nonlocal === 'projection' ? sinc ** (2 * order) : sinc * values(angle) * slopes(angle);
    return operator.reduce((sum, term, index) => {
      const overlap = overlaps[index];
      const factor = overlap ? sinc ** term.x * overlap(angle) : spread;
      return cAdd(sum, cScale(symbolAt([term], k, 0, isNyquist), h * factor));
    }, complex(0));
  };
}
