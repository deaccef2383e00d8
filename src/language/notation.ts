import type { Axis, Orders } from './expr';
import { InputError, type Span } from './input-error';
import { isSymbol, type Token } from './lexer';
import { isShortName } from './names';

const symbolAt = (text: string, { span }: Token): Token => ({ kind: 'symbol', text, span });
const depthChange = (token: Token): number => Number(isSymbol(token, '(')) - Number(isSymbol(token, ')'));

/** Where the bracket that opens at `at` ends, or the single token that stands there. */
function endOfGroup(tokens: Token[], at: number): number {
  let [end, depth] = [at, 0];
  while (end < tokens.length && (end === at || depth > 0)) depth += depthChange(tokens[end++]);
  if (depth > 0) throw new InputError('This bracket is never closed.', { span: tokens[at].span });
  return end;
}

/** The power written at `at` as ², ^2 or ^{2}, which is 1 if there is none, and where it ends. */
function powerAt(tokens: Token[], at: number): [power: number, end: number] {
  const token = tokens[at];
  if (token?.kind === 'superscript') return [token.value, at + 1];
  if (!isSymbol(token, '^')) return [1, at];
  const end = endOfGroup(tokens, at + 1);
  const inner = tokens[end - at === 4 ? at + 2 : end - 1];
  return inner.kind === 'number' ? [inner.value, end] : [1, at];
}

/** The orders in a denominator such as ∂x² ∂t that starts at `at`, and where it ends. */
function denominatorAt(tokens: Token[], at: number): [orders: Orders, end: number] {
  const orders: Orders = { x: 0, y: 0, t: 0 };
  for (;;) {
    const axis = tokens[at + 1];
    if (!isSymbol(tokens[at], '∂') || axis?.kind !== 'word' || !/^[xyt]$/.test(axis.text))
      return [orders, at];
    const [power, end] = powerAt(tokens, at + 2);
    orders[axis.text as Axis] += power;
    at = end;
  }
}

/** Leibniz's quotient as a subscript. `above` starts with ∂, and `span` covers the whole quotient. */
function leibniz(above: Token[], orders: Orders, span: Span): Token[] {
  const [power, start] = powerAt(above, 1);
  const counts = Object.values(orders);
  if (
    counts.some((count) => !Number.isInteger(count) || count < 0) ||
    power !== orders.x + orders.y + orders.t
  )
    throw new InputError('The orders above and below this derivative do not agree.', { span });
  const subscript: Token = { kind: 'subscript', orders, span };
  const operand = above.slice(start);
  if (operand.length === 0) return [symbolAt('∂', subscript), subscript];
  const [open, close] = [symbolAt('(', subscript), symbolAt(')', subscript)];
  return [open, ...(operand.length === 1 ? operand : [open, ...operand, close]), subscript, close];
}

type Rewrite = [replacement: Token[], end: number] | undefined;

function fractionAt(tokens: Token[], at: number): Rewrite {
  let end = at + 1;
  const argument = (): Token[] => {
    const first = tokens[end];
    const isSingle =
      (first?.kind === 'word' && isShortName(first.text)) ||
      (first?.kind === 'number' && first.span[1] - first.span[0] === 1);
    if (!isSingle && !isSymbol(first, '('))
      throw new InputError('Write a fraction as \\frac{a}{b}.', { span: tokens[at].span });
    const group = tokens.slice(end, (end = endOfGroup(tokens, end)));
    return isSingle ? group : group.slice(1, -1);
  };
  const [above, below] = [argument(), argument()];
  const [first, last] = [tokens[at], tokens[end - 1]];
  const [orders, length] = denominatorAt(below, 0);
  if (isSymbol(above[0], '∂') && length > 0 && length === below.length)
    return [leibniz(above, orders, [first.span[0], last.span[1]]), end];
  const [open, close] = [symbolAt('(', first), symbolAt(')', last)];
  return [[open, open, ...above, close, symbolAt('/', first), open, ...below, close, close], end];
}

/** ∂u/∂x, ∂/∂x and ∂^3_x. */
function partialAt(tokens: Token[], at: number): Rewrite {
  const [, start] = powerAt(tokens, at + 1);
  if (tokens[start]?.kind === 'subscript')
    return [[tokens[at], tokens[start], ...tokens.slice(at + 1, start)], start + 1];
  const slash = isSymbol(tokens[start], '/') ? start : endOfGroup(tokens, start);
  const [orders, end] = denominatorAt(tokens, slash + 1);
  if (!isSymbol(tokens[slash], '/') || end === slash + 1) return undefined;
  return [leibniz(tokens.slice(at, slash), orders, [tokens[at].span[0], tokens[end - 1].span[1]]), end];
}

/** Rewrites fractions and Leibniz's derivatives in the notation that the parser reads. */
export function inPlainNotation(given: Token[]): Token[] {
  const tokens = [...given];
  // From the right, so that whatever lies inside a form is plain before the form is read.
  for (let at = tokens.length - 1; at >= 0; at--) {
    const rewrite = isSymbol(tokens[at], '\\frac') ? fractionAt : isSymbol(tokens[at], '∂') && partialAt;
    const [replacement, end] = (rewrite && rewrite(tokens, at)) || [[], at];
    tokens.splice(at, end - at, ...replacement);
  }
  return tokens;
}

export const withoutLineBreaks = (tokens: Token[]): Token[] =>
  tokens.filter((token) => !isSymbol(token, '\n'));

/** A semicolon always ends an equation. A comma or a line break does if there is an equation on either side. */
export function splitEquations(tokens: Token[]): Token[][] {
  const parts: { tokens: Token[]; after?: Token }[] = [{ tokens: [] }];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    const separates =
      isSymbol(token, ';') || (depth === 0 && (isSymbol(token, ',') || isSymbol(token, '\n')));
    if (separates) parts.push({ tokens: [], after: token });
    else if (!isSymbol(token, '\n')) parts.at(-1)!.tokens.push(token);
  }
  const equations: Token[][] = [[]];
  let hasEquals = false;
  for (const { tokens: part, after } of parts) {
    const isEquation = part.some((token) => isSymbol(token, '='));
    if (isSymbol(after, ';') || (hasEquals && isEquation)) {
      equations.push([]);
      hasEquals = false;
    } else if (isSymbol(after, ',') && part.length > 0) equations.at(-1)!.push(after!);
    equations.at(-1)!.push(...part);
    hasEquals ||= isEquation;
  }
  return equations.filter((equation) => equation.length > 0);
}

/** Drops the arguments in u(x, t) and u_x(x, y, t). */
export function withoutArguments(tokens: Token[], fields: readonly string[]): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    kept.push(token);
    if (token.kind !== 'subscript' && !(token.kind === 'word' && fields.includes(token.text))) continue;
    const following = tokens.slice(at + 1, at + 8).map((next) => ('text' in next ? next.text : '?'));
    at += /^\([xyt](,[xyt]){1,2}\)/.exec(following.join(''))?.[0].length ?? 0;
  }
  return kept;
}
