import type { Axis, Orders } from './expr';
import { InputError, type Span } from './input-error';
import { GREEK, LIMITS } from './vocabulary';

export type Token = { span: Span } & (
  | { kind: 'number'; value: number }
  /** A run of letters and digits. It may be several names, which names.ts splits. */
  | { kind: 'word'; text: string }
  | { kind: 'subscript'; orders: Orders }
  | { kind: 'superscript'; value: number }
  | { kind: 'symbol'; text: string }
);

type Content = Token extends infer T ? (T extends Token ? Omit<T, 'span'> : never) : never;

const PASTED: Record<string, string> = {
  '−–—‐‑': '-',
  '·⋅×∗∙•': '*',
  '÷∕⁄': '/',
  '[{': '(',
  ']}': ')',
  '∣│': '|',
};

const plain = (text: string): string => text.normalize('NFKC');
const symbolToken = (text: string): Content => ({ kind: 'symbol', text });
const wordToken = (text: string): Content => ({ kind: 'word', text });

function subscriptToken(text: string): Content {
  const orders: Orders = { x: 0, y: 0, t: 0 };
  for (const [, count, axis] of plain(text).matchAll(/(\d*)\s*([xyt])/g))
    orders[axis as Axis] += Number(count || 1);
  return { kind: 'subscript', orders };
}

/** Tried in order. A rule that returns nothing skips its text. */
const RULES: [RegExp, (text: string) => Content | undefined][] = [
  [/[\s\u200b\u2061\u2062\ufeff]+|\\(?:left|right)(?![a-z])|\\[,;! ]/y, () => undefined],
  [/\\(?:cdot|times)/y, () => symbolToken('*')],
  [/\\partial|∂/y, () => symbolToken('∂')],
  [/\\nabla\^2|\\Delta|∇\^2|∇²|[Δ∆]/y, () => wordToken('laplacian')],
  [/√/y, () => wordToken('sqrt')],
  [/\\(?:var)?(?=[A-Za-z])/y, () => undefined],
  [
    /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y,
    (text) => ({ kind: 'number', value: Number(text.replace('−', '-')) }),
  ],
  [/[A-Za-z][A-Za-z0-9]*(?:_\d+|_\{\d+\}|[₀-₉]+)?/y, (text) => wordToken(withPlainIndex(text))],
  [/[α-ωΓ-Ω](?:\d+|_\d+|_\{\d+\}|[₀-₉]+)?/y, (text) => greekToken(text)],
  [/_[xyt]+|_\{(?:\s*(?:[1-9]\d?)?\s*[xyt])+\s*\}|[ₓₜ]+/y, subscriptToken],
  [/⁻?[⁰¹²³⁴-⁹]+/y, (text) => ({ kind: 'superscript', value: Number(plain(text).replace('−', '-')) })],
  [/\*\*/y, () => symbolToken('^')],
  [/[-+*/^(),|=;]/y, symbolToken],
  ...Object.entries(PASTED).map(([chars, text]): [RegExp, () => Content] => [
    new RegExp(`[${chars.replace(']', '\\]')}]`, 'y'),
    () => symbolToken(text),
  ]),
];

function withPlainIndex(text: string): string {
  return plain(text.replace(/[₀-₉]+/, '_$&')).replace(/[{}]/g, '');
}

function greekToken(text: string): Content {
  const name = GREEK.get(text[0]);
  return name ? wordToken(name + withPlainIndex(text.slice(1))) : symbolToken(text);
}

/** Replaces styled letters, such as mathematical italics, and gives each character's offset in the original. */
function unstyle(source: string): { text: string; offsets: number[] } {
  let text = '';
  const offsets: number[] = [];
  let offset = 0;
  for (const char of source) {
    const replacement = /[\u{1d400}-\u{1d7ff}\uff01-\uff5eℎµϵϕϑ]/u.test(char) ? plain(char) : char;
    text += replacement;
    offsets.push(...new Array<number>(replacement.length).fill(offset));
    offset += char.length;
  }
  return { text, offsets: [...offsets, offset] };
}

export function tokenise(source: string): Token[] {
  if (source.length > LIMITS.characters) {
    throw new InputError(
      `A formula may have ${LIMITS.characters} characters; this one has ${source.length}.`,
    );
  }
  const { text, offsets } = unstyle(source);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const rule = RULES.find(([pattern]) => {
      pattern.lastIndex = at;
      return pattern.test(text);
    });
    if (!rule) {
      const char = String.fromCodePoint(text.codePointAt(at)!);
      const cause =
        char === '_'
          ? 'A subscript is made of x, y and t, as in u_xx or u_{xxt}.'
          : `"${char}" has no meaning in a formula.`;
      throw new InputError(cause, { span: [offsets[at], offsets[at + char.length]] });
    }
    const end = rule[0].lastIndex;
    const content = rule[1](text.slice(at, end));
    if (content) tokens.push({ ...content, span: [offsets[at], offsets[end]] });
    at = end;
  }
  return tokens;
}
