import { cAbs, cDiv, cMul, complex, type Complex } from '../math/complex';
import { contains, div, mentions, mul, num, pow, symbol, type Expr } from './expr';
import { InputError, type Span } from './input-error';
import type { InputTable } from './inputs';
import { addOperators, compose, IDENTITY, monomial, scaleOperator, type Operator } from './operator';
import { print } from './print';
import { constantOf } from './program';
import { LIMITS, OPERATORS } from './vocabulary';

/** ∂t^timeOrder D(∂) g, where g is a field, a product of powers of inputs and other formulas, or 1. */
export interface Piece {
  operator: Operator;
  timeOrder: number;
  value: Expr;
  span?: Span;
}

/** A coefficient times powers of factors, which are keyed by their text. */
interface Product {
  coefficient: Complex;
  factors: ReadonlyMap<string, { base: Expr; exponent: number }>;
}

/** A product of sums is multiplied out up to this many terms; a longer one stays a single factor. */
const MAX_PRODUCTS = 64;

const scalar = (coefficient: Complex): Product => ({ coefficient, factors: new Map() });

function single(base: Expr, exponent = 1): Product {
  return { coefficient: complex(1), factors: new Map([[print(base), { base, exponent }]]) };
}

function times(a: Product, b: Product): Product {
  const factors = new Map(a.factors);
  for (const [key, { base, exponent }] of b.factors) {
    const total = exponent + (factors.get(key)?.exponent ?? 0);
    if (total === 0) factors.delete(key);
    else factors.set(key, { base, exponent: total });
  }
  return { coefficient: cMul(a.coefficient, b.coefficient), factors };
}

function valueOf({ factors }: Product): Expr {
  return [...factors]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .reduce<Expr>(
      (value, [, { base, exponent }]) =>
        exponent > 0 ? mul(value, pow(base, num(exponent))) : div(value, pow(base, num(-exponent))),
      num(1),
    );
}

function withinOrderLimit(piece: Piece): Piece {
  if (piece.operator.some(({ x, y }) => x + y > LIMITS.derivativeOrder))
    throw new InputError(`Derivatives go up to order ${LIMITS.derivativeOrder}.`, { span: piece.span });
  return piece;
}

/** Takes an expression apart into operators with constant coefficients, each acting on something pointwise. */
export class Expander {
  constructor(
    private readonly fields: readonly string[],
    private readonly dimensions: 1 | 2,
    private readonly inputs: InputTable,
  ) {}

  pieces(expr: Expr, span: Span | undefined = expr.span): Piece[] {
    const inner = (of: Expr): Piece[] => this.pieces(of, span);
    const applied = (operator: Operator, of: Expr, timeOrder = 0): Piece[] =>
      (of.kind === 'sum' ? this.pieces(of) : inner(of))
        .map((piece) => ({
          ...piece,
          operator: compose(operator, piece.operator),
          timeOrder: piece.timeOrder + timeOrder,
        }))
        .filter((piece) => piece.operator.length > 0)
        .map(withinOrderLimit);

    if (expr.kind === 'sum') return expr.args.flatMap((term) => this.pieces(term, spanOf(term) ?? span));
    if (expr.kind === 'negate') return applied(monomial({}, complex(-1)), expr.args[0]);
    if (expr.kind === 'derivative')
      return applied(this.spatial(expr.orders.x, expr.orders.y), expr.args[0], expr.orders.t);
    if (expr.kind === 'call' && expr.name === 'H') return applied(monomial({ hilbert: 1 }), expr.args[0]);
    if (expr.kind === 'call' && expr.name === 'laplacian') {
      return applied(addOperators(this.spatial(2, 0), this.spatial(0, 2)), expr.args[0]);
    }
    if (expr.kind === 'product') {
      const varying = expr.args.filter((factor) => !this.isConstant(factor));
      if (varying.length === 1 && varying[0].kind !== 'divisor') {
        const factor = this.constant(mul(...expr.args.filter((other) => other !== varying[0])), span);
        return applied(monomial({}, factor), varying[0]);
      }
    }
    return this.products(this.inputs.pointwise(expr), span)
      .filter((product) => cAbs(product.coefficient) !== 0)
      .map((product) => {
        const piece = this.asFlux(product) ?? this.asPiece(product);
        return { ...piece, operator: scaleOperator(piece.operator, product.coefficient), span };
      });
  }

  private spatial(x: number, y: number): Operator {
    return y > 0 && this.dimensions === 1 ? [] : monomial({ x, y });
  }

  private isConstant(expr: Expr): boolean {
    return !contains(expr, (node) => {
      if (node.kind === 'name') return node.name !== 'pi' && node.name !== 'i';
      return node.kind === 'derivative' || (node.kind === 'call' && OPERATORS.includes(node.name));
    });
  }

  private constant(expr: Expr, span: Span | undefined): Complex {
    const value = constantOf(expr)!;
    if (!Number.isFinite(cAbs(value)))
      throw new InputError('A coefficient of this term is not a finite number.', { span });
    return value;
  }

  private products(expr: Expr, span: Span | undefined): Product[] {
    if (this.isConstant(expr)) return [scalar(this.constant(expr, span))];
    const of = (inner: Expr): Product[] => this.products(inner, span);
    const multipliedOut = (lists: Product[][]): Product[] => {
      if (lists.reduce((count, list) => count * list.length, 1) > MAX_PRODUCTS) return [single(expr)];
      return lists.reduce(
        (all, list) => all.flatMap((a) => list.map((b) => times(a, b))),
        [scalar(complex(1))],
      );
    };
    // A formula without fields is evaluated as it was written.
    if (!contains(expr, (node) => node.kind === 'name' && this.inputs.get(node.name) !== undefined)) {
      return [expr.kind === 'divisor' ? single(expr.args[0], -1) : single(expr)];
    }
    switch (expr.kind) {
      case 'sum':
        return expr.args.flatMap(of);
      case 'negate':
        return multipliedOut([[scalar(complex(-1))], of(expr.args[0])]);
      case 'product':
        return multipliedOut(expr.args.map(of));
      case 'divisor':
        return [single(expr.args[0], -1)];
      case 'power': {
        const [base, exponent] = expr.args;
        const power = this.isConstant(exponent) ? this.constant(exponent, span) : undefined;
        if (!power || power.im !== 0) return [single(expr)];
        if (power.re === 0) return [scalar(complex(1))];
        const isSmallWhole = [1, 2, 3, 4].includes(power.re);
        return isSmallWhole && base.kind !== 'name'
          ? multipliedOut(new Array<Product[]>(power.re).fill(of(base)))
          : [single(base, power.re)];
      }
      default:
        return [single(expr)];
    }
  }

  /** u^p u_x as the derivative of u^(p+1)/(p+1), in which form mass is conserved exactly. */
  private asFlux({ factors }: Product): Piece | undefined {
    if (factors.size !== 2) return undefined;
    for (const field of this.fields) {
      const power = factors.get(field)?.exponent;
      const axis = ['x', 'y'].find((name) => factors.get(`${field}_${name}`)?.exponent === 1);
      if (power === undefined || power <= 0 || !axis) continue;
      const operator = monomial({ [axis]: 1 }, cDiv(complex(1), complex(power + 1)));
      return { operator, timeOrder: 0, value: pow(symbol(field), num(power + 1)) };
    }
    return undefined;
  }

  private asPiece(product: Product): Piece {
    const value = valueOf(product);
    const input = value.kind === 'name' && this.inputs.get(value.name);
    return input
      ? { operator: input.operator, timeOrder: input.timeOrder, value: symbol(input.field) }
      : { operator: IDENTITY, timeOrder: 0, value };
  }
}

const spanOf = (expr: Expr): Span | undefined =>
  expr.span ?? (expr.kind === 'negate' ? spanOf(expr.args[0]) : undefined);

export const dependsOnY = (expr: Expr): boolean =>
  mentions(expr, ['y']) || contains(expr, (node) => node.kind === 'derivative' && node.orders.y > 0);
