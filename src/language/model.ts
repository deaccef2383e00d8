import type { Expr } from './expr';
import type { Operator } from './operator';

export interface Field {
  name: string;
  complex: boolean;
  /** 2 if the state includes the field's rate, which documents call `u_t`. */
  timeOrder: 1 | 2;
}

/** What a scheme solves. Problems that are no line of text, such as a lattice, extend this with a kind of their own. */
export interface Model {
  kind: string;
  fields: Field[];
}

/** An operator applied to a field (`timeOrder` 0) or to its rate (1). */
export interface LinearTerm {
  field: string;
  timeOrder: number;
  operator: Operator;
}

/** A name in a pointwise formula, such as `u`, `u_xx` or `u_t`, and what it stands for. */
export interface Input extends LinearTerm {
  name: string;
}

/** D(∂) g: an operator applied to a formula in the model's inputs and x, y, t. */
export interface Term {
  operator: Operator;
  value: Expr;
  /** The parts of the equation's text that it came from, for messages. */
  text: string;
}

/**
 * inertia · u_t = linear · u + couplings + terms, or
 * inertia · u_tt = linear · u + damping · u_t + couplings + terms.
 * The lowest monomial of `inertia` has the coefficient 1.
 */
export interface FieldEquation extends Field {
  inertia: Operator;
  linear: Operator;
  damping: Operator;
  /** Linear terms in the other fields. */
  couplings: LinearTerm[];
  /** Nonlinear terms, variable coefficients and forcing. `u^p u_x` stands here as ∂x of u^(p+1)/(p+1). */
  terms: Term[];
  /** The equation holds an antiderivative in x, so the modes with kx = 0 are held at zero. */
  zeroMean: boolean;
}

/** Evolution equations with numbers in place of their parameters. */
export interface PdeModel extends Model {
  kind: 'pde';
  dimensions: 1 | 2;
  fields: FieldEquation[];
  inputs: Input[];
}

export const isPde = (model: Model): model is PdeModel => model.kind === 'pde';

export const rateName = (field: string): string => `${field}_t`;

/** One array of the state: a field, or the rate of a field of second order. */
export interface Component {
  name: string;
  field: Field;
  timeOrder: 0 | 1;
}

export function componentsOf({ fields }: Model): Component[] {
  return fields.flatMap((field): Component[] => [
    { name: field.name, field, timeOrder: 0 },
    ...(field.timeOrder === 2 ? [{ name: rateName(field.name), field, timeOrder: 1 as const }] : []),
  ]);
}
