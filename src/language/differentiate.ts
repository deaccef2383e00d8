import {
  add,
  call,
  derivative,
  div,
  isNumber,
  isOversized,
  nodeBudget,
  mapChildren,
  mul,
  neg,
  num,
  pow,
  sub,
  symbol,
  AXES,
  type Axis,
  type Expr,
} from './expr';
import { InputError } from './input-error';
import { OPERATORS } from './vocabulary';

const ONE = num(1);
const square = (expr: Expr): Expr => pow(expr, num(2));
const gaussian = (a: Expr): Expr => mul(num(2 / Math.sqrt(Math.PI)), call('exp', neg(square(a))));

/** The derivative of each smooth function by its first argument. */
const SLOPES = new Map<string, (a: Expr, m: Expr) => Expr>([
  ['sin', (a) => call('cos', a)],
  ['cos', (a) => neg(call('sin', a))],
  ['tan', (a) => add(ONE, square(call('tan', a)))],
  ['sinh', (a) => call('cosh', a)],
  ['cosh', (a) => call('sinh', a)],
  ['tanh', (a) => square(call('sech', a))],
  ['sech', (a) => neg(mul(call('sech', a), call('tanh', a)))],
  ['exp', (a) => call('exp', a)],
  ['log', (a) => div(ONE, a)],
  ['sqrt', (a) => div(num(0.5), call('sqrt', a))],
  ['atan', (a) => div(ONE, add(ONE, square(a)))],
  ['erf', gaussian],
  ['erfc', (a) => neg(gaussian(a))],
  ['step', () => num(0)],
  ['mod', () => ONE],
  ['sn', (a, m) => mul(call('cn', a, m), call('dn', a, m))],
  ['cn', (a, m) => neg(mul(call('sn', a, m), call('dn', a, m)))],
  ['dn', (a, m) => neg(mul(m, call('sn', a, m), call('cn', a, m)))],
]);

/** The derivative of a leaf, or undefined for a node that is to be taken apart. */
type LeafRule = (expr: Expr) => Expr | undefined;

function slopeOfCall(expr: Expr & { kind: 'call' }, slopes: Expr[]): Expr {
  const { name, args } = expr;
  if (['conj', 're', 'im', ...OPERATORS].includes(name)) return call(name, slopes[0]);
  if (name === 'abs') return call('re', mul(call('conj', call('sign', args[0])), slopes[0]));
  // The sign of a complex number turns with its argument.
  if (name === 'sign') return mul(symbol('i'), expr, slopeOfCall({ ...expr, name: 'arg' }, slopes));
  if (name === 'arg') return call('im', div(slopes[0], args[0]));
  if (name === 'min' || name === 'max') {
    const rest = args.length === 2 ? args[1] : call(name, ...args.slice(1));
    const restSlope =
      rest.kind === 'call' && args.length > 2 ? slopeOfCall(rest, slopes.slice(1)) : slopes[1];
    const firstWins = call('step', name === 'min' ? sub(rest, args[0]) : sub(args[0], rest));
    return add(mul(firstWins, slopes[0]), mul(sub(ONE, firstWins), restSlope));
  }
  const slope = SLOPES.get(name);
  if (!slope || slopes.slice(1).some((other) => !isNumber(other, 0))) {
    throw new InputError(`"${name}" has no derivative here.`, { span: expr.span });
  }
  return mul(slope(args[0], args[1]), slopes[0]);
}

/** An even power of |z| as a power of z conj(z), whose derivatives are finite where z is 0. */
function withoutModulus(base: Expr, exponent: Expr): Expr | undefined {
  if (base.kind !== 'call' || base.name !== 'abs' || exponent.kind !== 'number' || exponent.value % 2 !== 0)
    return undefined;
  return pow(call('re', mul(base.args[0], call('conj', base.args[0]))), num(exponent.value / 2));
}

/** More factors than this are split in halves, so that the product rule does not square their number. */
const FLAT_FACTORS = 4;

function slopeOf(expr: Expr, leaf: LeafRule): Expr {
  const known = leaf(expr);
  if (known) return known;
  if (!('args' in expr)) return num(0);
  if (expr.kind === 'product' && expr.args.length > FLAT_FACTORS) {
    const middle = expr.args.length >> 1;
    return slopeOf(
      { kind: 'product', args: [mul(...expr.args.slice(0, middle)), mul(...expr.args.slice(middle))] },
      leaf,
    );
  }
  const smooth = expr.kind === 'power' && withoutModulus(...expr.args);
  if (smooth) return slopeOf(smooth, leaf);
  const slopes = expr.args.map((arg) => slopeOf(arg, leaf));
  if (slopes.every((slope) => isNumber(slope, 0))) return num(0);
  switch (expr.kind) {
    case 'sum':
      return add(...slopes);
    case 'negate':
      return neg(slopes[0]);
    case 'product':
      return add(...slopes.map((slope, index) => mul(...expr.args.with(index, slope))));
    case 'divisor':
      return neg(div(slopes[0], square(expr.args[0])));
    case 'power': {
      const [base, exponent] = expr.args;
      return add(
        mul(exponent, pow(base, sub(exponent, ONE)), slopes[0]),
        mul(expr, call('log', base), slopes[1]),
      );
    }
    case 'call':
      return slopeOfCall(expr, slopes);
    case 'derivative':
      return derivative(slopes[0], expr.orders);
  }
}

/** The derivative by one name, every other name held fixed. Kinks and jumps are passed over. */
export function differentiate(expr: Expr, name: string): Expr {
  return slopeOf(expr, (node) => (node.kind === 'name' && node.name === name ? ONE : undefined));
}

/** The derivative along an axis, where the fields depend on every axis. */
function totalDerivative(expr: Expr, axis: Axis, fields: readonly string[]): Expr {
  return slopeOf(expr, (node) => {
    if (node.kind === 'derivative') return derivative(node, { [axis]: 1 });
    if (node.kind !== 'name') return undefined;
    return fields.includes(node.name)
      ? derivative(symbol(node.name), { [axis]: 1 })
      : num(Number(node.name === axis));
  });
}

/** Applies the chain rule until derivatives stand on fields alone, and writes out the Laplacian. */
export function expandDerivatives(expr: Expr, fields: readonly string[], budget = nodeBudget()): Expr {
  const inner = mapChildren(expr, (child) => expandDerivatives(child, fields, budget));
  const along = (of: Expr, axes: Axis[]): Expr =>
    axes.reduce((result, axis) => {
      const next = totalDerivative(result, axis, fields);
      if (isOversized(next, budget))
        throw new InputError('This derivative is too long to write out.', { span: expr.span });
      return next;
    }, of);
  if (inner.kind === 'call' && inner.name === 'laplacian') {
    return add(along(inner.args[0], ['x', 'x']), along(inner.args[0], ['y', 'y']));
  }
  if (inner.kind !== 'derivative') return inner;
  return along(
    inner.args[0],
    AXES.flatMap((axis) => new Array<Axis>(inner.orders[axis]).fill(axis)),
  );
}
