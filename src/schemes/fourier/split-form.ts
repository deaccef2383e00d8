import { add, call, childrenOf, mentions, mul, neg, num, pow, symbol, type Expr } from '../../language/expr';
import { isPde, type FieldEquation, type Model, type PdeModel, type Term } from '../../language/model';
import { addOperators, isScalar, scaleOperator } from '../../language/operator';
import { constantOf, toProgram } from '../../language/program';
import { cScale } from '../../math/complex';
import { NOT_A_PDE } from './periodic-pde';

/** A field's pointwise part, u_t = (growth + i frequency) u. Both are real formulas in the fields, x, y and t. */
export interface Rate {
  /** Absent where it is zero. */
  growth?: Expr;
  frequency: Expr;
}

/** A model as the sum of a Fourier multiplier and pointwise rates. */
export interface SplitForm {
  /** The model without its terms. The `linear` of its spectral form is the multiplier. */
  linearPart: PdeModel;
  /** One for each field. */
  rates: Rate[];
  /** Some rate needs more of the fields than their moduli. */
  dependsOnPhases: boolean;
  /** The pointwise flow leaves its own rates unchanged, so one exponential solves it exactly. */
  hasSteadyRates: boolean;
}

/** expr / name, if the name is a factor of every summand. */
function quotient(expr: Expr, name: string): Expr | undefined {
  if (expr.kind === 'name') return expr.name === name ? num(1) : undefined;
  const parts = childrenOf(expr).map((child) => quotient(child, name));
  switch (expr.kind) {
    case 'sum':
      return parts.every((part) => part !== undefined) ? add(...parts) : undefined;
    case 'negate':
      return parts[0] && neg(parts[0]);
    case 'product': {
      const index = parts.findIndex((part) => part !== undefined);
      return index < 0 ? undefined : mul(...expr.args.with(index, parts[index]!));
    }
    case 'power': {
      const exponent = constantOf(expr.args[1]);
      if (!parts[0] || exponent?.im !== 0 || exponent.re < 1) return undefined;
      return mul(parts[0], pow(expr.args[0], num(exponent.re - 1)));
    }
    default:
      return undefined;
  }
}

/** The term's share of its field's rate, or the reason why it has none. */
function rateOf({ operator, value, text }: Term, field: FieldEquation, model: PdeModel): Expr | string {
  const { name, inertia, zeroMean } = field;
  const { coefficient } = operator[0];
  const derivatives = model.inputs.filter((input) => !isScalar(input.operator)).map((input) => input.name);
  const beyondInertia = addOperators(operator, scaleOperator(inertia, cScale(coefficient, -1)));
  if (mentions(value, derivatives) || (beyondInertia.length > 0 && !isScalar(operator)))
    return `It needs terms that act point by point, and there is a derivative or a transform in "${text}".`;
  if (beyondInertia.length > 0 || zeroMean)
    return `Beside a mixed derivative of ${name} in space and time, "${text}" does not act point by point.`;
  const factor = quotient(value, name);
  if (!factor) return `It needs terms that are multiples of ${name}, which does not hold for "${text}".`;
  return mul(add(num(coefficient.re), mul(num(coefficient.im), symbol('i'))), factor);
}

function dependsOnPhase(expr: Expr, names: string[]): boolean {
  if (expr.kind === 'name') return names.includes(expr.name);
  if (expr.kind === 'call' && expr.name === 'abs' && expr.args[0].kind === 'name') return false;
  return childrenOf(expr).some((child) => dependsOnPhase(child, names));
}

/** Splits a model, or says which term is in the way. */
export function splitForm(model: Model): SplitForm | { refusal: string } {
  if (!isPde(model)) return { refusal: NOT_A_PDE };
  const names = model.fields.map(({ name }) => name);
  const complexNames = model.fields.filter(({ complex }) => complex).map(({ name }) => name);
  const rates: Rate[] = [];
  for (const field of model.fields) {
    if (field.timeOrder === 2)
      return { refusal: `It needs equations of first order in time, and this one has "${field.name}_tt".` };
    const shares = field.terms.map((term) => rateOf(term, field, model));
    const refusal = shares.find((share) => typeof share === 'string');
    if (refusal) return { refusal };
    const rate = add(...(shares as Expr[]));
    const { instructions, outputs } = toProgram([rate], complexNames);
    const real = instructions[outputs[0].re];
    const isRotation = real.op === 'constant' && real.value === 0;
    rates.push({ growth: isRotation ? undefined : call('re', rate), frequency: call('im', rate) });
  }
  const growing = names.filter((_, index) => rates[index].growth);
  const formulas = rates.flatMap(({ frequency, growth }) => (growth ? [frequency, growth] : [frequency]));
  const dependsOnPhases = formulas.some((formula) => dependsOnPhase(formula, names));
  return {
    linearPart: { ...model, inputs: [], fields: model.fields.map((field) => ({ ...field, terms: [] })) },
    rates,
    dependsOnPhases,
    hasSteadyRates: !dependsOnPhases && !formulas.some((formula) => mentions(formula, growing)),
  };
}
