import type { Span } from './input-error';

export type Axis = 'x' | 'y' | 't';
export const AXES: readonly Axis[] = ['x', 'y', 't'];
export type Orders = Record<Axis, number>;

/** Sums and products are flat, so that a long formula is not a deep tree. */
export type Expr = { span?: Span } & (
  | { kind: 'number'; value: number }
  | { kind: 'name'; name: string }
  | { kind: 'sum'; args: Expr[] }
  | { kind: 'product'; args: Expr[] }
  | { kind: 'negate'; args: [Expr] }
  /** Stands only in a product, where it divides. */
  | { kind: 'divisor'; args: [Expr] }
  | { kind: 'power'; args: [base: Expr, exponent: Expr] }
  | { kind: 'call'; name: string; args: Expr[] }
  | { kind: 'derivative'; orders: Orders; args: [Expr] }
);

export interface ParsedEquation {
  left: Expr;
  right: Expr;
}

export const childrenOf = (expr: Expr): Expr[] => ('args' in expr ? expr.args : []);

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  return 'args' in expr ? ({ ...expr, args: expr.args.map(change) } as Expr) : expr;
}

/** Every node that passes the test, outermost first. */
export function findAll(expr: Expr, test: (node: Expr) => boolean, found: Expr[] = []): Expr[] {
  if (test(expr)) found.push(expr);
  for (const child of childrenOf(expr)) findAll(child, test, found);
  return found;
}

export function contains(expr: Expr, test: (node: Expr) => boolean): boolean {
  return test(expr) || childrenOf(expr).some((child) => contains(child, test));
}

export function namesIn(expr: Expr, names = new Set<string>()): Set<string> {
  if (expr.kind === 'name') names.add(expr.name);
  for (const child of childrenOf(expr)) namesIn(child, names);
  return names;
}

export function mentions(expr: Expr, names: readonly string[]): boolean {
  return contains(expr, (node) => node.kind === 'name' && names.includes(node.name));
}

export function substitute(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  if (expr.kind !== 'name') return mapChildren(expr, (child) => substitute(child, values));
  const value = values.get(expr.name);
  return value ? { ...value, span: expr.span } : expr;
}

/** Substitution and the chain rule multiply a formula's size. A budget of nodes keeps the work on it short. */
export const nodeBudget = (): { left: number } => ({ left: 40_000 });

/** Takes the formula's nodes from the budget. */
export function isOversized(expr: Expr, budget: { left: number }): boolean {
  return --budget.left < 0 || childrenOf(expr).some((child) => isOversized(child, budget));
}

export function withoutSpans(expr: Expr): Expr {
  const { span, ...rest } = mapChildren(expr, withoutSpans);
  return rest;
}

export const num = (value: number): Expr => ({ kind: 'number', value });
export const symbol = (name: string): Expr => ({ kind: 'name', name });
export const call = (name: string, ...args: Expr[]): Expr => ({ kind: 'call', name, args });
export const isNumber = (expr: Expr, value: number): boolean =>
  expr.kind === 'number' && expr.value === value;

// The builders below drop zeros and ones, which keeps symbolic derivatives small.

export function add(...terms: Expr[]): Expr {
  const args = terms
    .flatMap((term) => (term.kind === 'sum' ? term.args : [term]))
    .filter((term) => !isNumber(term, 0));
  if (args.every((arg) => arg.kind === 'number'))
    return num(args.reduce((total, arg) => total + arg.value, 0));
  return args.length === 1 ? args[0] : { kind: 'sum', args };
}

export function mul(...factors: Expr[]): Expr {
  const flat = factors.flatMap((factor) => (factor.kind === 'product' ? factor.args : [factor]));
  const scale = flat.reduce((total, factor) => (factor.kind === 'number' ? total * factor.value : total), 1);
  const args: Expr[] = flat.filter((factor) => factor.kind !== 'number');
  if (scale === 0) return num(0);
  if (scale !== 1 || args.length === 0 || args[0].kind === 'divisor') args.unshift(num(scale));
  return args.length === 1 ? args[0] : { kind: 'product', args };
}

export const neg = (expr: Expr): Expr => mul(num(-1), expr);
export const sub = (a: Expr, b: Expr): Expr => add(a, neg(b));
export const div = (a: Expr, b: Expr): Expr => (isNumber(b, 1) ? a : mul(a, { kind: 'divisor', args: [b] }));

export function pow(base: Expr, exponent: Expr): Expr {
  if (isNumber(exponent, 0)) return num(1);
  return isNumber(exponent, 1) ? base : { kind: 'power', args: [base, exponent] };
}

export function derivative(of: Expr, orders: Partial<Orders>): Expr {
  const inner = of.kind === 'derivative' ? of.orders : { x: 0, y: 0, t: 0 };
  const total = { x: inner.x + (orders.x ?? 0), y: inner.y + (orders.y ?? 0), t: inner.t + (orders.t ?? 0) };
  if (total.x + total.y + total.t === 0) return of;
  return { kind: 'derivative', orders: total, args: of.kind === 'derivative' ? of.args : [of] };
}

export const subscriptOf = (orders: Orders): string => AXES.map((axis) => axis.repeat(orders[axis])).join('');
