import type { Axis, Orders } from './expr';
import { InputError, within, type Span } from './input-error';
import { GREEK, GREEK_NAMES, isReserved, LIMITS } from './vocabulary';

export type Token = { span: Span } & (
  | { kind: 'number'; value: number }
  /** A run of letters and digits. It may be several names, which names.ts splits. */
  | { kind: 'word'; text: string }
  | { kind: 'subscript'; orders: Orders }
  | { kind: 'superscript'; value: number }
  | { kind: 'symbol'; text: string }
);

type Content = Token extends infer T ? (T extends Token ? Omit<T, 'span'> : never) : never;

export const isSymbol = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'symbol' && token.text === text;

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

/** TeX's commands that stand for a symbol or a function of another name. */
const COMMANDS = new Map<string, Content>(
  Object.entries({
    'cdot times': symbolToken('*'),
    partial: symbolToken('∂'),
    'frac dfrac tfrac': symbolToken('\\frac'),
    'vert lvert rvert mid': symbolToken('|'),
    'bar overline': wordToken('conj'),
    Delta: wordToken('laplacian'),
    Re: wordToken('re'),
    Im: wordToken('im'),
  }).flatMap(([names, content]) => names.split(' ').map((name) => [name, content] as const)),
);

function commandToken(text: string): Content {
  const [, name, index] = /^\\(?:var)?([A-Za-z]*)(.*)$/.exec(text)!;
  if (GREEK_NAMES.includes(name) || isReserved(name)) return wordToken(name + withPlainIndex(index));
  if (COMMANDS.has(name) && !index) return COMMANDS.get(name)!;
  throw new InputError(`"${text}" has no meaning in a formula.`);
}

const numberToken = (text: string): Content => ({ kind: 'number', value: Number(text.replace('−', '-')) });

/** ½ and \frac12. */
function digitFraction(text: string): Content[] {
  const [above, below] = plain(text).match(/\d/g)!.map(numberToken);
  return [symbolToken('('), above, symbolToken('/'), below, symbolToken(')')];
}

/** Tried in order. A rule that returns nothing skips its text. */
const RULES: [RegExp, (text: string) => Content | Content[] | undefined][] = [
  [/\n|\\\\/y, () => symbolToken('\n')],
  // Spacing, the wrappers of a displayed formula, and the full stop after it.
  [
    /[\s\u200b\u2061\u2062\ufeff$&~]|\\[,;:! ()[\]]|\.(?=[ \t]*(?:$|[\r\n$]|\\[\])]|\\end))/y,
    () => undefined,
  ],
  [/\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|nonumber)(?![A-Za-z])/y, () => undefined],
  [/\\(?:begin|end|label|tag)\{[^{}]{0,40}\}/y, () => undefined],
  [
    /\\(?:math(?:rm|cal|it|bf)|operatorname|text)\s*\{\s*[A-Za-z]+\s*\}/y,
    (text) => wordToken(text.slice(text.indexOf('{') + 1, -1).trim()),
  ],
  [/\\[dt]?frac\s*\d\s*\d|[¼-¾⅓-⅞]/y, digitFraction],
  [/\^(?:\*|\{\*\}|\\ast|\{\\ast\})/y, () => symbolToken('^*')],
  [/(?:\\nabla|∇)(?:\^2|\^\{2\}|²)|[Δ∆]/y, () => wordToken('laplacian')],
  [/(?:\\nabla|∇)(?:\^4|\^\{4\}|⁴)/y, () => [wordToken('laplacian'), { kind: 'superscript', value: 2 }]],
  [/√/y, () => wordToken('sqrt')],
  [/\\[A-Za-z]+(?:_\d+|_\{\d+\})?/y, commandToken],
  [/(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y, numberToken],
  [/[A-Za-z][A-Za-z0-9]*(?:_\d+|_\{\d+\}|[₀-₉]+)?/y, (text) => wordToken(withPlainIndex(text))],
  [/[α-ωΓ-Ω](?:\d+|_\d+|_\{\d+\}|[₀-₉]+)?/y, (text) => greekToken(text)],
  [/_[xyt]+|_\{(?:\s*(?:[1-9]\d?)?\s*[xyt])+\s*\}|[ₓₜ]+/y, subscriptToken],
  [/⁻?[⁰¹²³⁴-⁹]+/y, (text) => ({ kind: 'superscript', value: Number(plain(text).replace('−', '-')) })],
  [/\*\*/y, () => symbolToken('^')],
  [/[-+*/^(),|=;∂]/y, symbolToken],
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
    const replacement = /[\u{1d400}-\u{1d7ff}\uff01-\uff5eℎℋµϵϕϑ]/u.test(char) ? plain(char) : char;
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
      { span: [LIMITS.characters, source.length] },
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
    const span: Span = [offsets[at], offsets[end]];
    const contents = within({ span }, () => rule[1](text.slice(at, end)) ?? []);
    for (const content of [contents].flat()) tokens.push({ ...content, span });
    at = end;
  }
  return tokens;
}
