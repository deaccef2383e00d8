import { expandDerivatives } from '../language/differentiate';
import { compileNodal } from '../language/evaluate';
import { mapChildren, num, substitute, type Expr } from '../language/expr';
import { parseFormula, parseSystem, type ParsedSystem } from '../language/parser';
import { constantOf } from '../language/program';
import { addScaled, maxModulus } from '../math/values';
import type { Equation } from './equation';
import type { Points } from './grid';
import type { Params, Setup } from './problem';
import { asExprs } from './scope';
import type { Formulas } from './sources';

export const systemOf = ({ text, params }: Equation): ParsedSystem => parseSystem(text!, Object.keys(params));

/** What stands for each parameter in the equation's text. */
export function parameterExprs(
  { abbreviations = {} }: Equation,
  params: Params,
  { fields }: ParsedSystem,
): Map<string, Expr> {
  const meanings = new Map(
    Object.entries(abbreviations).map(([name, text]) => [name, parseFormula(text, { names: fields })]),
  );
  const exprs = asExprs(params.numbers);
  for (const [name, formula] of params.formulas) exprs.set(name, substitute(formula, meanings));
  return exprs;
}

/** Enough nodes for the sixth derivatives of a solitary wave. */
const RESIDUAL_NODES = 500_000;

/** With a number for each real constant part, which keeps high derivatives short. */
function folded(expr: Expr): Expr {
  const inner = mapChildren(expr, folded);
  const isConstant =
    'args' in inner &&
    inner.kind !== 'divisor' &&
    inner.args.every((arg) => (arg.kind === 'divisor' ? arg.args[0] : arg).kind === 'number');
  const value = isConstant ? constantOf(inner) : undefined;
  return value?.im === 0 ? num(value.re) : inner;
}

/**
 * How far formulas are from solving the equation as it is written, relative to its largest term.
 * The derivatives are symbolic, so it throws an InputError for an equation with H.
 */
export function relativeResidual(
  { equation, params, scope }: Setup,
  formulas: Formulas,
  { x, y }: Points,
  t: number,
): number {
  const system = systemOf(equation);
  const values = parameterExprs(equation, params, system);
  const fields = new Map([...formulas].map(([name, formula]) => [name, folded(formula)]));
  const budget = { left: RESIDUAL_NODES };
  const termsOf = (side: Expr): Expr[] => {
    if (side.kind === 'sum') return side.args;
    const [inner] = side.kind === 'derivative' ? side.args : [];
    return inner?.kind === 'sum' ? inner.args.map((term) => ({ ...side, args: [term] }) as Expr) : [side];
  };
  const residuals = system.equations.map(({ left, right }) => {
    const terms = [
      ...termsOf(left),
      ...termsOf(right).map((term): Expr => ({ kind: 'negate', args: [term] })),
    ];
    const exprs = terms.map((term) =>
      expandDerivatives(substitute(scope.seeded(substitute(term, values), 'equation'), fields), [], budget),
    );
    const parts = compileNodal(exprs)({ x: { re: x }, y: y ? { re: y } : 0, t }, x.length);
    return (
      maxModulus(parts.reduce((sum, part) => addScaled(sum, part))) /
      (Math.max(...parts.map(maxModulus)) || 1)
    );
  });
  return Math.max(...residuals);
}
