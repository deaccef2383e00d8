import { derivative, num, type Expr, type Orders, type ParsedEquation } from './expr';
import { InputError, suggestion, type Span } from './input-error';
import { isSymbol, tokenise, type Token } from './lexer';
import { findCoefficients, findFields, isShortName, splitWords } from './names';
import { inPlainNotation, splitEquations, withoutArguments, withoutLineBreaks } from './notation';
import { ALIASES, ARITY, CONSTANTS, LIMITS, OPERATORS } from './vocabulary';

export interface Scope {
  /** Every name that may be used, besides pi and i. */
  names: readonly string[];
  /** Those of them that may carry a derivative. */
  fields?: readonly string[];
  /** Accept other names too, as the page's equation box does. */
  open?: boolean;
}

/**
 * Recursive descent, loosest binding first:
 *   sum = product {(+|-) product}    product = power {[*|/] power}    power = postfix [^ signed power]
 */
class Parser {
  private readonly tokens: Token[];
  private at = 0;
  private depth = 0;
  private insideBars = false;

  constructor(
    tokens: Token[],
    private readonly scope: Scope,
    private readonly end: number,
  ) {
    this.tokens = splitWords(tokens, scope.names, scope.fields);
  }

  formula(): Expr {
    const expr = this.sum();
    this.expectEnd();
    return expr;
  }

  equation(): ParsedEquation {
    const left = this.sum();
    if (this.at === this.tokens.length) this.fail('An equation needs an equals sign, as in "u_t + u_x = 0".');
    if (!this.take('=')) this.expectEnd();
    return { left, right: this.formula() };
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private fail(cause: string, span: Span = this.next?.span ?? [this.end, this.end]): never {
    throw new InputError(cause, { span });
  }

  private sees(text: string): boolean {
    return isSymbol(this.next, text);
  }

  private take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.at++;
    return seen;
  }

  private expectEnd(): void {
    if (!this.next) return;
    if (this.sees(')')) this.fail('This bracket closes nothing.');
    if (this.sees(','))
      this.fail('A comma separates the arguments of a function. Write decimals with a point.');
    this.fail(
      this.next.kind === 'symbol'
        ? `"${this.next.text}" does not belong here.`
        : 'This does not belong here.',
    );
  }

  /** Parses with `read`, and marks the result with the text that it covers. */
  private spanning(read: () => Expr): Expr {
    const start = this.next?.span[0] ?? this.end;
    return { ...read(), span: [start, this.tokens[this.at - 1].span[1]] };
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.depth) this.fail(`A formula may be nested ${LIMITS.depth} levels deep.`);
    const result = read();
    this.depth--;
    return result;
  }

  private signed(read: () => Expr): Expr {
    if (this.take('+')) return this.nested(() => this.signed(read));
    if (!this.take('-')) return read();
    return { kind: 'negate', args: [this.nested(() => this.signed(read))] };
  }

  private sum(): Expr {
    return this.spanning(() => {
      const term = (): Expr => this.signed(() => this.product());
      const args = [term()];
      while (this.sees('+') || this.sees('-')) {
        const isSubtracted = this.sees('-');
        this.at++;
        args.push(isSubtracted ? { kind: 'negate', args: [term()] } : term());
      }
      return args.length === 1 ? args[0] : { kind: 'sum', args };
    });
  }

  private startsFactor(): boolean {
    const kind = this.next?.kind;
    return (
      kind === 'word' ||
      kind === 'number' ||
      this.sees('(') ||
      this.sees('∂') ||
      (this.sees('|') && !this.insideBars)
    );
  }

  private product(): Expr {
    return this.spanning(() => {
      const factor = (): Expr => this.signed(() => this.power());
      const args = [this.power()];
      for (;;) {
        if (this.take('*')) args.push(factor());
        else if (this.take('/')) args.push({ kind: 'divisor', args: [factor()] });
        else if (!this.startsFactor()) return args.length === 1 ? args[0] : { kind: 'product', args };
        else if (this.next?.kind === 'number' && args.at(-1)?.kind === 'number')
          this.fail('Two numbers need an operator between them.');
        else args.push(this.power());
      }
    });
  }

  private exponent(read: () => Expr): Expr | undefined {
    const token = this.next;
    if (token?.kind !== 'superscript')
      return this.take('^') ? this.nested(() => this.signed(read)) : undefined;
    this.at++;
    return token.value < 0 ? { kind: 'negate', args: [num(-token.value)] } : num(token.value);
  }

  private power(): Expr {
    return this.spanning(() => {
      const base = this.postfix();
      // In u^2_x the subscript could mean either, so a number never takes one.
      const exponent = this.exponent(() => this.power());
      return exponent ? { kind: 'power', args: [base, exponent] } : base;
    });
  }

  private differentiated(of: Expr, orders: Orders, span: Span): Expr {
    if (of.kind === 'number')
      this.fail('A derivative of a number is ambiguous here. Write (u^2)_x or (u_x)^2.', span);
    if (of.kind === 'name' && !this.scope.fields?.includes(of.name)) {
      const hint = this.scope.fields?.length
        ? ' A field needs a time derivative, and a parameter a value.'
        : '';
      this.fail(`"${of.name}" is not a field, so it has no derivative.${hint}`, of.span);
    }
    const result = derivative(of, orders);
    const total = result.kind === 'derivative' ? result.orders.x + result.orders.y + result.orders.t : 0;
    if (total > LIMITS.derivativeOrder)
      this.fail(`Derivatives go up to order ${LIMITS.derivativeOrder}.`, span);
    return result;
  }

  private postfix(): Expr {
    return this.spanning(() => {
      let expr = this.spanning(() => this.atom());
      const subscripts = (): void => {
        for (let token = this.next; token?.kind === 'subscript'; token = this.tokens[++this.at])
          expr = this.differentiated(expr, token.orders, token.span);
      };
      subscripts();
      if (this.take('^*')) expr = { kind: 'call', name: 'conj', args: [expr] };
      subscripts();
      return expr;
    });
  }

  private enclosed<T>(closer: ')' | '|', read: () => T): T {
    const { span } = this.tokens[this.at - 1];
    const outer = this.insideBars;
    this.insideBars = closer === '|';
    const result = this.nested(read);
    this.insideBars = outer;
    if (this.sees(',')) this.expectEnd();
    if (!this.take(closer)) this.fail(`This ${closer === '|' ? 'bar' : 'bracket'} is never closed.`, span);
    return result;
  }

  private atom(): Expr {
    const token = this.next;
    if (this.take('(')) return this.enclosed(')', () => this.sum());
    if (this.take('|')) return { kind: 'call', name: 'abs', args: [this.enclosed('|', () => this.sum())] };
    if (this.take('∂')) return this.partial();
    if (token?.kind === 'number') {
      if (!Number.isFinite(token.value)) this.fail('This number is too large.');
      this.at++;
      return num(token.value);
    }
    if (token?.kind !== 'word')
      this.fail(token ? 'A number, a name or a bracket must come here.' : 'The formula stops too early.');
    this.at++;
    const { text, span } = token;
    const { names, open, fields } = this.scope;
    const isDeclared = names.includes(text) || CONSTANTS.includes(text);
    if (!isDeclared && ARITY.has(ALIASES.get(text) ?? text))
      return this.call(ALIASES.get(text) ?? text, span);
    const exponent = !isDeclared && text === 'e' && this.exponent(() => this.power());
    if (exponent) return { kind: 'call', name: 'exp', args: [exponent] };
    if (!isDeclared) {
      // A letter before a bracket is a new parameter where those are allowed; a longer word is a misspelt function.
      if (this.sees('(') && !isShortName(text)) {
        const isProduct = fields?.some((field) => text.endsWith(field));
        const hint = isProduct
          ? ' For a product, put a space between the names.'
          : suggestion(text, [...ARITY.keys()]);
        this.fail(`There is no function "${text}".${hint}`, span);
      }
      if (fields?.includes(text.split('_')[0]))
        this.fail('Write a repeated derivative as u_xxx or u_{3x}.', span);
      const hint =
        text === 'e' ? ' Write exp(...) for the exponential.' : suggestion(text, [...names, ...CONSTANTS]);
      if (!open) this.fail(`The name "${text}" is not known.${hint}`, span);
    }
    return { kind: 'name', name: text };
  }

  /** ∂_x u or ∂_x^3 u. */
  private partial(): Expr {
    const token = this.next;
    if (token?.kind !== 'subscript') this.fail('Write a derivative as ∂_x u or u_x.');
    this.at++;
    const times = this.repeats(
      this.exponent(() => this.atom()),
      token.span,
    );
    if (this.sees(')'))
      this.fail(
        'A derivative needs something to act on. Multiply the bracket out, as in u_t - u_xxt.',
        token.span,
      );
    const { x, y, t } = token.orders;
    return this.differentiated(this.bareArgument(), { x: x * times, y: y * times, t: t * times }, token.span);
  }

  private repeats(exponent: Expr | undefined, span: Span): number {
    if (!exponent) return 1;
    const times = exponent.kind === 'number' ? exponent.value : 0;
    if (!Number.isInteger(times) || times < 1 || times > LIMITS.derivativeOrder) {
      this.fail(`The power of an operator is a whole number from 1 to ${LIMITS.derivativeOrder}.`, span);
    }
    return times;
  }

  /** The argument in `sin u` or `H u_xx`. Only another function may follow it, or its extent would be a guess. */
  private bareArgument(): Expr {
    const isBracketed = this.sees('(');
    const argument = this.nested(() => this.power());
    const isCallNext = this.next?.kind === 'word' && ARITY.has(this.next.text);
    if (!isBracketed && this.startsFactor() && !isCallNext)
      this.fail('Put the argument in brackets, so that it is clear where it ends.', argument.span);
    return argument;
  }

  private call(name: string, span: Span): Expr {
    const [least, most] = ARITY.get(name)!;
    const exponent = this.exponent(() => this.atom());
    let args: Expr[] = [];
    if (this.take('(')) {
      args = this.enclosed(')', () => {
        const list = this.sees(')') ? [] : [this.sum()];
        while (this.take(',')) list.push(this.sum());
        return list;
      });
    } else if (least > 0) {
      if (!this.startsFactor())
        this.fail(`"${name}" is a function and needs an argument, as in ${name}(x).`, span);
      args = [this.bareArgument()];
    }
    if (args.length < least || args.length > most) {
      const wanted = least === most ? least : args.length < least ? `at least ${least}` : `at most ${most}`;
      this.fail(`"${name}" takes ${wanted} argument${most === 1 ? '' : 's'}, not ${args.length}.`, span);
    }
    let result: Expr = { kind: 'call', name, args };
    if (!exponent) return result;
    if (!OPERATORS.includes(name)) {
      if (exponent.kind === 'negate')
        this.fail(`A negative power of "${name}" could mean its inverse. Write 1/${name}(...).`, span);
      return { kind: 'power', args: [result, exponent] };
    }
    for (let times = this.repeats(exponent, span); times > 1; times--)
      result = { kind: 'call', name, args: [result] };
    return result;
  }
}

export function parseFormula(text: string, scope: Scope): Expr {
  const tokens = inPlainNotation(withoutLineBreaks(tokenise(text)));
  if (tokens.length === 0) throw new InputError('The formula is empty.', { span: [0, 0] });
  return new Parser(tokens, scope, text.length).formula();
}

export interface ParsedSystem {
  text: string;
  fields: string[];
  equations: ParsedEquation[];
}

/** Reads equations separated by semicolons. With `open`, an unknown name is taken as a parameter. */
export function parseSystem(text: string, parameters: readonly string[], open = false): ParsedSystem {
  const groups = splitEquations(inPlainNotation(tokenise(text)));
  const fields = findFields(groups, parameters);
  const span: Span = [0, text.length];
  if (fields.length === 0) {
    const cause =
      'An equation needs a time derivative, such as u_t or u_tt. A field cannot be called x, y, t, i, pi or H.';
    throw new InputError(cause, { span });
  }
  if (Math.max(fields.length, groups.length) > LIMITS.fields)
    throw new InputError(`A system may have ${LIMITS.fields} fields.`, { span });
  const coefficients = open ? findCoefficients(groups.flat(), fields, parameters) : [];
  const scope = { names: [...fields, ...parameters, ...coefficients, 'x', 'y', 't'], fields, open };
  const equations = groups.map((tokens) =>
    new Parser(withoutArguments(tokens, fields), scope, tokens.at(-1)!.span[1]).equation(),
  );
  return { text, fields, equations };
}
