import { differentiate } from '../../language/differentiate';
import {
  add,
  call,
  div,
  mapChildren,
  mul,
  num,
  pow,
  sub,
  substitute,
  symbol,
  type Expr,
} from '../../language/expr';
import { isPde, type Model } from '../../language/model';
import { constantOf } from '../../language/program';
import { findScalarForm, scalarRefusal, type Part, type ScalarForm } from '../scalar-form';
import { cannotTreat, nameOfTerm } from '../term-names';

export const SPEEDS: Part[] = ['advection', 'varyingSpeed'];
export const COLLOCATED: Part[] = [...SPEEDS, 'diffusion', 'dispersion', 'source'];

export const isComplexModel = ({ fields }: Model): boolean => fields.length === 1 && fields[0].complex;

/** The same equation with its field called real, so that its terms can be sorted. The flux then stays valid. */
export const asReal = (model: Model): Model =>
  isComplexModel(model) ? { ...model, fields: [{ ...model.fields[0], complex: false }] } : model;

export const dispersionOf = ({ model }: { model: Model }): number => findScalarForm(asReal(model))?.mu ?? 0;

/** Why collocation of the real and imaginary parts cannot treat a model. */
export function splitRefusal(model: Model): string | undefined {
  const refusal = scalarRefusal(asReal(model), COLLOCATED);
  if (refusal || !isPde(model)) return refusal;
  const [{ name, linear, terms }] = model.fields;
  const [term] = [
    ...linear.filter(({ coefficient }) => coefficient.im).map((part) => nameOfTerm(name, part)),
    ...terms
      .filter(({ operator }) => operator.some(({ coefficient }) => coefficient.im))
      .map(({ text }) => text),
  ];
  return term && cannotTreat(term, 'its coefficient must be real');
}

/** It keeps the derivatives of a modulus finite at zero, and is far below round-off elsewhere. */
const SOFTENING = num(1e-100);

/** Writes moduli by parts. The rule for abs holds for a first derivative only, as it takes the direction as fixed. */
function withModuliExpanded(outer: Expr): Expr {
  const modulus = (of: Expr, exponent: Expr): Expr => {
    const z = withModuliExpanded(of);
    const half = mul(num(0.5), exponent);
    const softening = Number.isInteger(constantOf(half)?.re) ? num(0) : SOFTENING;
    return pow(add(pow(call('re', z), num(2)), pow(call('im', z), num(2)), softening), half);
  };
  const [base, exponent] = outer.kind === 'power' ? outer.args : [outer, num(1)];
  if (base.kind === 'call' && base.name === 'abs') return modulus(base.args[0], exponent);
  if (outer.kind === 'call' && outer.name === 'sign')
    return div(withModuliExpanded(outer.args[0]), modulus(outer.args[0], num(1)));
  return mapChildren(outer, withModuliExpanded);
}

/** N = f(u)_x + advection u_x - g for each real component of the field, in the components and their slopes. */
export interface Transport {
  /** The components, and then their slopes. */
  names: string[];
  terms: Expr[];
  /** Row by row: the derivative of each term by each name. */
  jacobian: Expr[];
}

export function transportOf({ flux, advection, source }: ScalarForm, complex: boolean): Transport {
  const values = complex ? ['p', 'q'] : ['p'];
  const slopes = values.map((name) => `${name}_x`);
  const joined = ([re, im]: string[]): Expr =>
    im ? add(symbol(re), mul(symbol('i'), symbol(im))) : symbol(re);
  const split = (expr: Expr): Expr =>
    substitute(complex ? withModuliExpanded(expr) : expr, new Map([['u', joined(values)]]));
  const whole = sub(
    add(
      ...values.map((name, index) => mul(differentiate(split(flux), name), symbol(slopes[index]))),
      mul(split(advection), joined(slopes)),
    ),
    split(source),
  );
  const names = [...values, ...slopes];
  const terms = complex ? [call('re', whole), call('im', whole)] : [whole];
  return { names, terms, jacobian: terms.flatMap((term) => names.map((name) => differentiate(term, name))) };
}
