import { expandDerivatives } from './differentiate';
import { isOversized, mapChildren, nodeBudget, num, subscriptOf, symbol, type Expr } from './expr';
import { InputError } from './input-error';
import type { Input } from './model';
import { compose, IDENTITY, monomial } from './operator';
import { LIMITS } from './vocabulary';

/** Collects the derivatives and transforms of fields that pointwise formulas use, and gives each a name. */
export class InputTable {
  private readonly byName = new Map<string, Input>();
  private readonly budget = nodeBudget();

  constructor(
    private readonly fields: readonly string[],
    private readonly dimensions: 1 | 2,
  ) {}

  get(name: string): Input | undefined {
    return this.byName.get(name);
  }

  /** Those of the inputs so far that have these names. */
  among(names: Iterable<string>): Input[] {
    return [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
  }

  /** The formula with a plain name, such as `u_xx` or `H(u_x)`, in place of each of them. */
  pointwise(expr: Expr): Expr {
    if (isOversized(expr, this.budget))
      throw new InputError('With this the formulas grow too long to write out.', { span: expr.span });
    return this.rename(expandDerivatives(expr, this.fields, this.budget));
  }

  private register(input: Input): Expr {
    this.byName.set(input.name, input);
    return symbol(input.name);
  }

  private rename(expr: Expr): Expr {
    if (expr.kind === 'name' && this.fields.includes(expr.name)) {
      return this.register({ name: expr.name, field: expr.name, timeOrder: 0, operator: IDENTITY });
    }
    if (expr.kind === 'derivative' && expr.args[0].kind === 'name') {
      const [{ orders }, field] = [expr, expr.args[0].name];
      if (orders.y > 0 && this.dimensions === 1) return num(0);
      if (orders.x + orders.y + orders.t > LIMITS.derivativeOrder)
        throw new InputError(`Derivatives go up to order ${LIMITS.derivativeOrder}.`, { span: expr.span });
      const operator = monomial({ x: orders.x, y: orders.y });
      return this.register({ name: `${field}_${subscriptOf(orders)}`, field, timeOrder: orders.t, operator });
    }
    const renamed = mapChildren(expr, (child) => this.rename(child));
    if (renamed.kind !== 'call' || renamed.name !== 'H') return renamed;
    const inner = renamed.args[0].kind === 'name' && this.byName.get(renamed.args[0].name);
    if (!inner) {
      throw new InputError('Inside a product, H can act only on a field or one of its derivatives.', {
        span: expr.span,
      });
    }
    return this.register({
      ...inner,
      name: `H(${inner.name})`,
      operator: compose(inner.operator, monomial({ hilbert: 1 })),
    });
  }
}
