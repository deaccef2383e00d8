import { call, mapChildren, namesIn, num, substitute, symbol, type Expr } from '../language/expr';
import { within } from '../language/input-error';
import { parseFormula } from '../language/parser';
import { toProgram } from '../language/program';
import { noise } from '../math/special';
import type { Formula } from './document';

export type Numbers = Readonly<Record<string, number>>;

export const asExprs = (numbers: Numbers): Map<string, Expr> =>
  new Map(Object.entries(numbers).map(([name, value]) => [name, num(value)]));

/** Reads a document's formulas: it puts in the numeric parameters, seeds `noise`, and notes which names were used. */
export class Scope {
  readonly used = new Set<string>();
  /** Whether any formula so far holds `noise`. */
  isSeeded = false;
  private readonly values: Map<string, Expr>;

  constructor(
    readonly numbers: Numbers,
    private readonly seed: number,
    private readonly dimensions: 1 | 2,
  ) {
    this.values = asExprs(numbers);
  }

  /** The names of the coordinates. */
  get axes(): string[] {
    return this.dimensions === 2 ? ['x', 'y'] : ['x'];
  }

  /** `key` is the formula's place in the document. Only `fields` may carry derivatives. */
  read(formula: Formula, key: string, variables: readonly string[], fields: readonly string[] = []): Expr {
    const text = String(formula);
    const names = [...variables, ...fields, ...this.values.keys()];
    const parsed = within({ key, text }, () => parseFormula(text, { names, fields }));
    namesIn(parsed, this.used);
    const values = new Map([...this.values].filter(([name]) => !variables.includes(name)));
    const expr = this.seeded(substitute(parsed, values), key);
    // What cannot be computed, such as erf(i x), is refused here, where its key is known.
    if (fields.length === 0) within({ key, text }, () => toProgram([expr]));
    return expr;
  }

  /** Gives each bare call of `noise` a stream of its own, which depends on the seed, the key and its turn. */
  seeded(expr: Expr, key: string): Expr {
    const base = [...key].reduce((stream, char) => noise(char.charCodeAt(0), 0, stream), this.seed);
    let turn = 0;
    const visit = (node: Expr): Expr => {
      const inner = mapChildren(node, visit);
      if (inner.kind !== 'call' || inner.name !== 'noise' || inner.args.length === 3) return inner;
      this.isSeeded = true;
      const [first, second = num(0)] = inner.args.length > 0 ? inner.args : this.axes.map(symbol);
      return { ...call('noise', first, second, num(noise(turn++, 0, base))), span: inner.span };
    };
    return visit(expr);
  }
}
