import { isSymbol, type Token } from './lexer';
import { GREEK_NAMES, isReserved, LIMITS } from './vocabulary';

const GREEK_PATTERN = new RegExp(`^(?:${GREEK_NAMES.join('|')})(?:_?\\d+)?$`);
/** No known name is this long in practice; the bound keeps splitting linear in the length of a word. */
const LONGEST_NAME = 40;

const isKnown = (name: string, declared: ReadonlySet<string>): boolean =>
  declared.has(name) || isReserved(name) || GREEK_PATTERN.test(name);

/** One letter, Latin or Greek, with optional digits. */
export const isShortName = (name: string): boolean =>
  GREEK_PATTERN.test(name) || /^[A-Za-z](_?\d+)?$/.test(name);

/** Splits a word into known names, longest first. A word that does not split is one new name. */
export function splitWord(word: string, declared: ReadonlySet<string>): string[] {
  if (isKnown(word, declared)) return [word];
  // ends[at] is where the longest name ends that starts there and leaves a rest that splits too.
  const ends = new Array<number | undefined>(word.length + 1);
  ends[word.length] = word.length;
  for (let at = word.length - 1; at >= 0; at--) {
    for (let end = Math.min(word.length, at + LONGEST_NAME); end > at && ends[at] === undefined; end--) {
      if (ends[end] !== undefined && isKnown(word.slice(at, end), declared)) ends[at] = end;
    }
  }
  if (ends[0] === undefined) return [word];
  const names: string[] = [];
  for (let at = 0; at < word.length; at = ends[at]!) names.push(word.slice(at, ends[at]));
  return names;
}

/** The tokens with each word split into its names. */
export function splitWords(
  tokens: Token[],
  names: readonly string[],
  fields: readonly string[] = [],
): Token[] {
  const declared = new Set(names);
  return tokens.flatMap((token, index) => {
    if (token.kind !== 'word') return token;
    const next = tokens[index + 1];
    // A parameter has no derivative, so in `cu_x` even a declared `cu` is a product.
    const isProduct = next?.kind === 'subscript' && declared.has(token.text) && !fields.includes(token.text);
    const parts = splitWord(
      token.text,
      isProduct ? new Set(names.filter((name) => name !== token.text)) : declared,
    );
    // Such a word is more likely a misspelt function than a product that ends in a coordinate.
    const looksLikeCall = isSymbol(next, '(') && parts.length > 2 && ['t', 'i'].includes(parts.at(-1)!);
    if (parts.length === 1 || looksLikeCall) return token;
    let [start] = token.span;
    const end = token.span[1];
    return parts.map((text): Token => ({
      kind: 'word',
      text,
      span: [Math.min(start, end - 1), Math.min((start += text.length), end)],
    }));
  });
}

const hasTimeDerivative = (token: Token | undefined): boolean =>
  token?.kind === 'subscript' && token.orders.t > 0;

/** The words inside the bracket that opens or closes at `index`. */
function wordsInBracket(tokens: Token[], index: number, direction: 1 | -1): string[] {
  const words: string[] = [];
  let depth = 0;
  for (let at = index; at in tokens; at += direction) {
    const token = tokens[at];
    if (token.kind === 'word') words.push(token.text);
    depth += Number(isSymbol(token, '(')) - Number(isSymbol(token, ')'));
    if (depth === 0) break;
  }
  return words;
}

/** The words of one equation that carry a time derivative themselves, and those in a bracket that does. */
function timeDerivedWords(tokens: Token[]): { direct: string[]; bracketed: string[] } {
  const direct: string[] = [];
  const bracketed: string[] = [];
  tokens.forEach((token, index) => {
    if (!hasTimeDerivative(token)) return;
    let at = index - 1;
    while (tokens[at]?.kind === 'subscript') at--;
    const isPrefix = isSymbol(tokens[at], '∂');
    if (isPrefix) {
      at = index + 1;
      while (at in tokens && tokens[at].kind !== 'word' && !isSymbol(tokens[at], '(')) at++;
    }
    const target = tokens[at];
    if (target?.kind === 'word') direct.push(target.text);
    else if (isSymbol(target, isPrefix ? '(' : ')'))
      bracketed.push(...wordsInBracket(tokens, at, isPrefix ? 1 : -1));
  });
  return { direct, bracketed };
}

/** In `iu_t` or `nuu_t` the field is the last letter or Greek name, if all before it is known. */
function fieldIn(word: string, declared: ReadonlySet<string>): string {
  if (GREEK_PATTERN.test(word)) return word;
  for (let at = 1; at < Math.min(word.length, LONGEST_NAME); at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    if (
      (isShortName(tail) || declared.has(tail)) &&
      !isReserved(tail) &&
      splitWord(head, declared).every((name) => isKnown(name, declared))
    )
      return tail;
  }
  return word;
}

/** The fields of a system, which are the names that carry a time derivative. */
export function findFields(equations: Token[][], parameters: readonly string[]): string[] {
  const words = equations.map(timeDerivedWords);
  const fields = new Set<string>();
  const addField = (word: string): void => {
    // With a field for every equation, `au_xxt` is a new coefficient before u.
    if (fields.size >= equations.length && [...fields].some((field) => word.endsWith(field))) return;
    if (fields.size > LIMITS.fields) return;
    const name = fieldIn(word, new Set([...parameters, ...fields]));
    if (!isReserved(name)) fields.add(name);
  };
  const shortestFirst = (list: string[]): string[] => list.toSorted((a, b) => a.length - b.length);
  shortestFirst([...new Set(words.flatMap(({ direct }) => direct))]).forEach(addField);

  // In (u - mu u_xx)_t only the bracket carries the derivative: the field is its most frequent free name.
  for (const { bracketed } of words.filter(({ direct }) => direct.length === 0)) {
    const names = bracketed.map((word) => fieldIn(word, new Set(parameters)));
    const free = names.filter((name) => !isReserved(name) && !parameters.includes(name) && !fields.has(name));
    const counts = new Map<string, number>();
    for (const name of free) counts.set(name, (counts.get(name) ?? 0) + 1);
    const [best] = [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length);
    if (best) fields.add(best[0]);
  }
  return [...fields];
}

/** The new coefficients in words such as `cu_x` and `auu_x`, where only a field can carry the subscript. */
export function findCoefficients(
  tokens: Token[],
  fields: readonly string[],
  parameters: readonly string[],
): string[] {
  const declared = new Set([...fields, ...parameters]);
  return tokens.flatMap((token, index) => {
    if (token.kind !== 'word' || tokens[index + 1]?.kind !== 'subscript') return [];
    const endsInField = (word: string): boolean => fields.includes(splitWord(word, declared).at(-1)!);
    if (endsInField(token.text)) return [];
    for (let at = 1; at < Math.min(token.text.length, LONGEST_NAME); at++) {
      const [head, tail] = [token.text.slice(0, at), token.text.slice(at)];
      if (isShortName(head) && /^[A-Za-z]/.test(tail) && endsInField(tail)) return [head];
    }
    return [];
  });
}
