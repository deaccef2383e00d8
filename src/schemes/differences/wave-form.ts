import { compileReal } from '../../language/evaluate';
import { add, mentions, num, substitute, symbol, type Expr } from '../../language/expr';
import type { Model, PdeModel } from '../../language/model';
import {
  addOperators,
  coefficientOf,
  compose,
  IDENTITY,
  monomial,
  scaleOperator,
  type Monomial,
  type Operator,
} from '../../language/operator';
import { complex } from '../../math/complex';
import { cannotTreat, nameOfTerm, singleFieldRefusal } from '../term-names';
import { trimmed, type Polynomial } from './polynomial';
import { scaled } from './sweep';

/**
 * M u_tt = -N (Q u + f(u)), where M, N and Q are polynomials in A = -Δ. N is A for a Boussinesq equation
 * and 1 for a Klein-Gordon equation. The formula f calls the field `u`.
 */
export interface WaveForm {
  field: string;
  M: Polynomial;
  N: Polynomial;
  Q: Polynomial;
  /** N Q. */
  S: Polynomial;
  f: Expr;
}

const NOT_ISOTROPIC = 'in space it takes only powers of the Laplacian';

/** The operator as a polynomial in A, or a monomial that does not fit. */
function inPowersOfA(operator: Operator, dimensions: number): Polynomial | Monomial {
  const axes = [{ x: 2 }, { y: 2 }].slice(0, dimensions);
  const A = addOperators(...axes.map((shape) => monomial(shape, complex(-1))));
  const coefficients: number[] = [];
  let [power, rest] = [IDENTITY, operator];
  for (let k = 0; operator.some(({ x }) => x >= 2 * k); k++) {
    coefficients.push((-1) ** k * coefficientOf(operator, { x: 2 * k }).re + 0);
    rest = addOperators(rest, scaleOperator(power, complex(-coefficients[k])));
    power = compose(power, A);
  }
  const isLeft = (term: Monomial): boolean =>
    Math.abs(term.coefficient.re) > 1e-12 * Math.abs(coefficientOf(operator, term).re);
  return rest.find(isLeft) ?? trimmed(coefficients);
}

const isMisfit = (reading: Polynomial | Monomial): reading is Monomial => 'hilbert' in reading;

/** Why a polynomial in A is not a positive operator. */
function signRefusal(field: string, polynomial: Polynomial, timeOrder: number): string | undefined {
  const power = polynomial.findIndex((coefficient, k) => k > 0 && coefficient < 0);
  if (power < 0) return undefined;
  const [term] = monomial({ x: 2 * power });
  return cannotTreat(nameOfTerm(field, term, timeOrder), 'with this sign the energy is not positive');
}

function read(model: Model): WaveForm | string {
  const refusal = singleFieldRefusal(model, 2);
  if (refusal) return refusal;
  const { fields, dimensions, inputs } = model as PdeModel;
  const [{ name: field, inertia, linear, damping, terms }] = fields;
  if (damping.length > 0)
    return cannotTreat(nameOfTerm(field, damping[0], 1), 'it is for conservative equations');
  const M = inPowersOfA(inertia, dimensions);
  if (isMisfit(M)) return cannotTreat(nameOfTerm(field, M, 2), NOT_ISOTROPIC);
  const S = inPowersOfA(scaleOperator(linear, complex(-1)), dimensions);
  if (isMisfit(S)) return cannotTreat(nameOfTerm(field, S), NOT_ISOTROPIC);

  const others = ['x', 'y', 't', ...inputs.map(({ name }) => name).filter((name) => name !== field)];
  const parts: Expr[] = [];
  let outerPower = S[0] === 0 ? undefined : 0;
  for (const { operator, value, text } of terms) {
    if (mentions(value, others))
      return cannotTreat(text, `the nonlinearity must be a function of ${field} alone`);
    const outer = inPowersOfA(operator, dimensions);
    if (isMisfit(outer) || outer.length > 2 || (outer.length === 2 && outer[0] !== 0))
      return cannotTreat(text, 'the nonlinearity must stand alone or under one Laplacian');
    if ((outerPower ??= outer.length - 1) !== outer.length - 1)
      return cannotTreat(
        text,
        'the terms must all stand under a Laplacian, or the nonlinear ones all outside it',
      );
    parts.push(scaled(-outer.at(-1)!, substitute(value, new Map([[field, symbol('u')]]))));
  }
  const wrongSign = signRefusal(field, M, 2) ?? signRefusal(field, S, 0);
  if (wrongSign) return wrongSign;

  if (outerPower === 0) {
    const stiffness = trimmed(S.with(0, 0));
    return { field, M, N: [1], Q: stiffness, S: stiffness, f: add(scaled(S[0], symbol('u')), ...parts) };
  }
  // The Laplacian of a constant vanishes, but next to a "zero" edge its difference would not.
  const level = compileReal(add(...parts), ['u'])(0);
  const f = add(...parts, num(Number.isFinite(level) ? -level : 0));
  return { field, M, N: [0, 1], Q: trimmed(S.slice(1)), S, f };
}

export function waveRefusal(model: Model): string | undefined {
  const form = read(model);
  return typeof form === 'string' ? form : undefined;
}

/** The form of a model that `waveRefusal` has passed. */
export const waveFormOf = (model: Model): WaveForm => read(model) as WaveForm;
