import { subscriptOf, type Expr } from './expr';
import type { ParsedSystem } from './parser';
import { Binding, bindingOf } from './print';
import { GREEK_NAMES, OPERATORS } from './vocabulary';

const SPECIAL_NAMES = new Map([
  ['eps', '\\varepsilon'],
  ['i', '\\mathrm{i}'],
]);

const WRAPPERS = new Map<string, (inner: string) => string>([
  ['abs', (inner) => `\\left|${inner}\\right|`],
  ['sqrt', (inner) => `\\sqrt{${inner}}`],
  ['conj', (inner) => `\\overline{${inner}}`],
]);

export function nameToTex(name: string): string {
  const [, stem, digits] = /^(.*?)_?(\d*)$/s.exec(name)!;
  const letters = stem.replace(/[^A-Za-z0-9]/g, '');
  const base =
    SPECIAL_NAMES.get(letters) ??
    (GREEK_NAMES.includes(letters)
      ? `\\${letters}`
      : letters.length === 1
        ? letters
        : `\\mathit{${letters}}`);
  return digits ? `{${base}_{${digits}}}` : base;
}

const bracketed = (inner: string): string =>
  inner.includes('\\frac') ? `\\left(${inner}\\right)` : `(${inner})`;
const at = (binding: Binding, expr: Expr): string =>
  bindingOf(expr) < binding ? bracketed(toTex(expr)) : toTex(expr);

function juxtapose(factors: Expr[], alone: boolean): string {
  if (alone && factors.length === 1) return toTex(factors[0]);
  return factors
    .map((factor, index) => {
      const isFraction = factor.kind === 'product' && factor.args.at(-1)!.kind === 'divisor';
      const tex = index === 0 && isFraction ? toTex(factor) : at(Binding.Power, factor);
      return index === 0 ? tex : /^\{?\d/.test(tex) ? `\\cdot ${tex}` : `\\,${tex}`;
    })
    .join('');
}

/** Factors after the last divisor stay outside the fraction, so that `1/2u` shows how it was read. */
function productToTex(factors: Expr[]): string {
  const end = factors.findLastIndex((factor) => factor.kind === 'divisor') + 1;
  if (end === 0) return juxtapose(factors, false);
  const above = factors.slice(0, end).filter((factor) => factor.kind !== 'divisor');
  const below = factors.flatMap((factor) => (factor.kind === 'divisor' ? factor.args : []));
  const rest = juxtapose(factors.slice(end), false).replace(/^\{?\d/, '\\cdot $&');
  return `\\frac{${juxtapose(above, true)}}{${juxtapose(below, true)}}${rest}`;
}

function callToTex(name: string, args: Expr[], exponent = ''): string {
  const inner = args.map(toTex).join(', ');
  const wrap = WRAPPERS.get(name);
  if (wrap) return wrap(inner) + exponent;
  if (OPERATORS.includes(name))
    return `${name === 'H' ? '\\mathcal{H}' : '\\nabla^2'} ${at(Binding.Derivative, args[0])}`;
  return `\\operatorname{${name}}${exponent}${args.length ? bracketed(inner) : ''}`;
}

/** TeX for a checked tree. No text of the user's reaches it but names made of letters and digits. */
export function toTex(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return String(expr.value).replace(/^(.*)e\+?(.*)$/, '{$1\\times 10^{$2}}');
    case 'name':
      return nameToTex(expr.name);
    case 'sum':
      return expr.args
        .map((term, index) => (index && term.kind !== 'negate' ? ' + ' : ' ') + at(Binding.Signed, term))
        .join('');
    case 'product':
      return productToTex(expr.args);
    case 'negate':
      return `-${at(Binding.Product, expr.args[0])}`;
    case 'divisor':
      return `\\frac{1}{${toTex(expr.args[0])}}`;
    case 'power': {
      const [base, exponent] = expr.args;
      const raised = `^{${toTex(exponent)}}`;
      if (base.kind !== 'call') return at(Binding.Derivative, base) + raised;
      return OPERATORS.includes(base.name)
        ? bracketed(toTex(base)) + raised
        : callToTex(base.name, base.args, raised);
    }
    case 'call':
      return callToTex(expr.name, expr.args);
    case 'derivative': {
      const [of] = expr.args;
      return `${of.kind === 'name' ? toTex(of) : bracketed(toTex(of))}_{${subscriptOf(expr.orders)}}`;
    }
  }
}

/** One line of TeX per equation. */
export function systemToTex({ equations }: ParsedSystem): string[] {
  return equations.map(({ left, right }) => `${toTex(left)} = ${toTex(right)}`);
}
