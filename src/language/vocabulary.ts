export const LIMITS = { characters: 10_000, depth: 100, derivativeOrder: 12, fields: 12 };

const ONE_ARGUMENT =
  'sin cos tan sinh cosh tanh sech exp log sqrt abs atan erf erfc sign step conj re im arg ellipk'.split(' ');

/** Linear operators that are written like functions. They act on a field as a whole, not point by point. */
export const OPERATORS = ['H', 'laplacian'];

/** The least and the greatest number of arguments of each function. */
export const ARITY: ReadonlyMap<string, readonly [number, number]> = new Map<
  string,
  readonly [number, number]
>([
  ...[...ONE_ARGUMENT, ...OPERATORS].map((name) => [name, [1, 1]] as const),
  ...['mod', 'sn', 'cn', 'dn'].map((name) => [name, [2, 2]] as const),
  ['min', [2, Infinity]],
  ['max', [2, Infinity]],
  ['noise', [0, 2]],
]);

export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['ln', 'log'],
  ['arctan', 'atan'],
  ['sgn', 'sign'],
]);

export const CONSTANTS = ['pi', 'i'];

const greek = (letters: string, names: string): [string, string][] =>
  names.split(' ').map((name, index) => [letters[index], name]);

export const GREEK: ReadonlyMap<string, string> = new Map([
  ...greek('αβγδεζηθικλμνξ', 'alpha beta gamma delta eps zeta eta theta iota kappa lambda mu nu xi'),
  ...greek('πρστυφχψω', 'pi rho sigma tau upsilon phi chi psi omega'),
  ...greek('ΓΘΛΞΣΦΨΩ', 'Gamma Theta Lambda Xi Sigma Phi Psi Omega'),
]);

export const GREEK_NAMES: readonly string[] = [...GREEK.values(), 'epsilon'];

export function isReserved(name: string): boolean {
  return ['x', 'y', 't', ...CONSTANTS].includes(name) || ARITY.has(name) || ALIASES.has(name);
}

/** What a parameter may be called: letters and digits, with an optional numeric subscript. */
export const NAME_PATTERN = /^[A-Za-z][A-Za-z0-9]*(_[0-9]+)?$/;
