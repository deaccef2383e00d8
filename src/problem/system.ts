import { expandDerivatives } from '../language/differentiate';
import { compileNodal } from '../language/evaluate';
import { substitute, type Expr } from '../language/expr';
import { parseFormula, parseSystem, type ParsedSystem } from '../language/parser';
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
      expandDerivatives(substitute(scope.seeded(substitute(term, values), 'equation'), formulas), []),
    );
    const parts = compileNodal(exprs)({ x: { re: x }, y: y ? { re: y } : 0, t }, x.length);
    return (
      maxModulus(parts.reduce((sum, part) => addScaled(sum, part))) /
      (Math.max(...parts.map(maxModulus)) || 1)
    );
  });
  return Math.max(...residuals);
}
