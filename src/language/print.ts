import { subscriptOf, type Expr } from './expr';

/** How tightly a node binds. A child that binds less tightly than its place requires is put in brackets. */
export enum Binding {
  Sum,
  Signed,
  Product,
  Power,
  Derivative,
  Atom,
}

export function bindingOf(expr: Expr): Binding {
  switch (expr.kind) {
    case 'sum':
      return Binding.Sum;
    case 'negate':
      return Binding.Signed;
    case 'product':
    case 'divisor':
      return Binding.Product;
    case 'power':
      return Binding.Power;
    case 'derivative':
      return Binding.Derivative;
    default:
      return expr.kind === 'number' && expr.value < 0 ? Binding.Signed : Binding.Atom;
  }
}

const at = (binding: Binding, expr: Expr): string =>
  bindingOf(expr) < binding ? `(${print(expr)})` : print(expr);

/** Text that reads back as the same tree. */
export function print(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return String(expr.value);
    case 'name':
      return expr.name;
    case 'sum':
      return expr.args
        .map((term, index) => {
          if (index === 0) return at(Binding.Signed, term);
          return term.kind === 'negate'
            ? ` - ${at(Binding.Signed, term.args[0])}`
            : ` + ${at(Binding.Signed, term)}`;
        })
        .join('');
    case 'product':
      return expr.args
        .map((factor, index) =>
          factor.kind === 'divisor' ? print(factor) : (index ? '*' : '') + at(Binding.Power, factor),
        )
        .join('');
    case 'negate':
      return `-${at(Binding.Signed, expr.args[0])}`;
    case 'divisor':
      return `/${at(Binding.Power, expr.args[0])}`;
    case 'power':
      return `${at(Binding.Derivative, expr.args[0])}^${at(Binding.Power, expr.args[1])}`;
    case 'call':
      return `${expr.name}(${expr.args.map(print).join(', ')})`;
    case 'derivative':
      return `${at(Binding.Atom, expr.args[0])}_${subscriptOf(expr.orders)}`;
  }
}
