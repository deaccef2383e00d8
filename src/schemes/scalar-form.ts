import { differentiate } from '../language/differentiate';
import { add, mentions, mul, num, substitute, symbol, type Expr } from '../language/expr';
import { InputError } from '../language/input-error';
import type { FieldEquation, Model, PdeModel, Term } from '../language/model';
import { coefficientOf, type Monomial } from '../language/operator';
import { cannotTreat, nameOfTerm, singleFieldRefusal } from './term-names';

/**
 * What an equation may hold besides u_t and a flux f(u)_x: `inertia` is m, `diffusion` nu, `dispersion` mu, `source` g
 * and `rotation` gamma. `advection` is a speed that is not written as a flux, as in sin(u) u_x, and `varyingSpeed`
 * is such a speed that depends on x or t.
 */
export type Part =
  'inertia' | 'diffusion' | 'dispersion' | 'source' | 'rotation' | 'advection' | 'varyingSpeed';

/**
 * u_t - m u_xxt + a u_x - nu u_xx + mu u_xxx = g(u, x, t) + gamma ∂x⁻¹ u, with a = f'(u) + advection.
 * The formulas call the field `u`, whatever its name is.
 */
export interface ScalarForm {
  field: string;
  m: number;
  nu: number;
  mu: number;
  gamma: number;
  /** The speed of long linear waves. `flux` includes c u. */
  c: number;
  /** f(u). It is the whole of the transport only without the parts `advection` and `varyingSpeed`. */
  flux: Expr;
  /** The part of the speed that is not in the flux. */
  advection: Expr;
  /** a, the whole coefficient of u_x. */
  speed: Expr;
  /** g, which includes a linear term in u. */
  source: Expr;
  /** The parts that the equation has, each with the term that a message should name. */
  parts: ReadonlyMap<Part, string>;
}

const U = symbol('u');
const LINEAR_PARTS = new Map<number, Part>([
  [-1, 'rotation'],
  [0, 'source'],
  [2, 'diffusion'],
  [3, 'dispersion'],
]);
const HINTS: Partial<Record<Part, string>> = {
  advection: 'it needs a flux, so write the term as a derivative, (...)_x',
  varyingSpeed: 'the speed must not depend on x or t',
};

/** Sorts the terms of an equation. Each method answers with a refusal, if there is one. */
class Sorter {
  readonly parts = new Map<Part, string>();
  readonly sums = { flux: [] as Expr[], advection: [] as Expr[], source: [] as Expr[] };

  constructor(
    private readonly field: FieldEquation,
    private readonly derivatives: string[],
  ) {}

  inertia(term: Monomial): string | undefined {
    const name = nameOfTerm(this.field.name, term, 1);
    if (term.hilbert || (term.x !== 0 && term.x !== 2)) return cannotTreat(name);
    if (term.x === 2) this.parts.set('inertia', name);
    return undefined;
  }

  linear(term: Monomial): string | undefined {
    const name = nameOfTerm(this.field.name, term);
    const part = LINEAR_PARTS.get(term.x);
    if (term.hilbert || (!part && term.x !== 1)) return cannotTreat(name);
    if (part) this.parts.set(part, name);
    if (term.x === 0) this.keep('source', term.coefficient.re, U);
    if (term.x === 1) this.keep('flux', -term.coefficient.re, U);
    return undefined;
  }

  term({ value, text }: Term, { x, hilbert, coefficient: { re } }: Monomial): string | undefined {
    if (hilbert || x < 0) return cannotTreat(text);
    for (const summand of value.kind === 'sum' ? value.args : [value]) {
      const isPointwise = !mentions(summand, this.derivatives);
      const speed = x === 0 ? this.factorOfSlope(summand) : undefined;
      if (isPointwise && (x === 0 || !mentions(summand, [this.field.name]))) {
        let source = summand;
        for (let order = 0; order < x; order++) source = differentiate(source, 'x');
        this.parts.set('source', text);
        this.keep('source', re, source);
      } else if (isPointwise && x === 1 && !mentions(summand, ['x', 't'])) {
        this.keep('flux', -re, summand);
      } else if (speed) {
        this.parts.set(mentions(speed, ['x', 't']) ? 'varyingSpeed' : 'advection', text);
        this.keep('advection', -re, speed);
      } else return cannotTreat(text);
    }
    return undefined;
  }

  /** a, if the formula is a(u, x, t) u_x. */
  private factorOfSlope(expr: Expr): Expr | undefined {
    const factors = expr.kind === 'product' ? expr.args : [expr];
    const at = factors.findIndex(
      (factor) => factor.kind === 'name' && factor.name === `${this.field.name}_x`,
    );
    const rest = at < 0 ? expr : mul(...factors.toSpliced(at, 1));
    return at < 0 || mentions(rest, this.derivatives) ? undefined : rest;
  }

  private keep(sum: keyof Sorter['sums'], weight: number, expr: Expr): void {
    this.sums[sum].push(mul(num(weight), substitute(expr, new Map([[this.field.name, U]]))));
  }
}

function read(model: Model): ScalarForm | string {
  const refusal = singleFieldRefusal(model, 1);
  if (refusal) return refusal;
  const { fields, inputs, dimensions } = model as PdeModel;
  if (dimensions !== 1) return 'It works in one dimension only.';
  const [field] = fields;
  const sorter = new Sorter(
    field,
    inputs.map(({ name }) => name).filter((name) => name !== field.name),
  );
  const obstacle = [
    ...field.inertia.map((term) => sorter.inertia(term)),
    ...field.linear.map((term) => sorter.linear(term)),
    ...field.terms.flatMap((term) => term.operator.map((part) => sorter.term(term, part))),
  ].find(Boolean);
  if (obstacle) return obstacle;
  const linear = (x: number): number => coefficientOf(field.linear, { x }).re;
  const [flux, advection] = [add(...sorter.sums.flux), add(...sorter.sums.advection)];
  return {
    field: field.name,
    m: 0 - coefficientOf(field.inertia, { x: 2 }).re,
    nu: linear(2),
    mu: 0 - linear(3),
    gamma: linear(-1),
    c: 0 - linear(1),
    flux,
    advection,
    speed: add(differentiate(flux, 'u'), advection),
    source: add(...sorter.sums.source),
    parts: sorter.parts,
  };
}

const readings = new WeakMap<Model, ScalarForm | string>();

function readOnce(model: Model): ScalarForm | string {
  if (!readings.has(model)) {
    try {
      readings.set(model, read(model));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      readings.set(model, `It needs the derivative of the flux and the forcing. ${error.fault.cause}`);
    }
  }
  return readings.get(model)!;
}

/** Why a scheme that treats a flux and these parts cannot treat the model. `reasons` explain parts that it leaves out. */
export function scalarRefusal(
  model: Model,
  treats: readonly Part[],
  reasons: Partial<Record<Part, string>> = {},
): string | undefined {
  const form = readOnce(model);
  if (typeof form === 'string') return form;
  const [part, term] = [...form.parts].find(([present]) => !treats.includes(present)) ?? [];
  return part && cannotTreat(term!, reasons[part] ?? HINTS[part]);
}

/** The form of a model, if it has one. Safe to call for any model. */
export function findScalarForm(model: Model): ScalarForm | undefined {
  const form = readOnce(model);
  return typeof form === 'string' ? undefined : form;
}

/** The form of a model that `scalarRefusal` has passed. */
export function scalarFormOf(model: Model): ScalarForm {
  const form = readOnce(model);
  if (typeof form === 'string') throw new InputError(form, { key: 'scheme.id' });
  return form;
}
