import { GpuRefusal } from './device';

const [SMALLEST, LARGEST] = [1.2e-38, 3.4e38];

/** A number as it stands in a kernel. One too small for f32 keeps its sign, since it may guard a division. */
export function literal(value: number): string {
  if (!(Math.abs(value) <= LARGEST))
    throw new GpuRefusal('The equation holds a number beyond single precision.');
  const size = value === 0 ? 0 : Math.max(Math.abs(value), SMALLEST);
  return value < 0 ? `(-${size})` : String(size);
}

/** Horner's rule in `square` for the Taylor series of the cosine (first = 0) or of sin(r)/r (first = 1). */
function series(first: number, terms = 7): string {
  return terms === 0
    ? '1'
    : `1 - square * ${1 / ((first + 1) * (first + 2))} * (${series(first + 2, terms - 1)})`;
}

/** a = turns π + r. The leading part of π has so few bits that its multiples are exact. */
const REDUCTION = `
  const turns = Math.floor(a * ${1 / Math.PI} + 0.5);
  const r = (a - turns * 3.140625) - turns * ${Math.PI - 3.140625};
  const square = r * r;
  const parity = 1 - 2 * (turns - 2 * Math.floor(turns * 0.5));`;

/** A shader's own sine and cosine may be wrong in the fourth digit, which would ruin a rotation at every step. */
const FUNCTIONS: Record<string, string> = {
  sine: `(a) {${REDUCTION} return parity * r * (${series(1)}); }`,
  cosine: `(a) {${REDUCTION} return parity * (${series(0)}); }`,
  secantH: '(a) { const e = Math.exp(-Math.abs(a)); return 2 * e / (1 + e * e); }',
  heaviside: '(a) { if (a > 0) { return 1; } return 0; }',
  power: '(a, b) { if (a === 0 && b > 0) { return 0; } return Math.pow(a, b); }',
  angle: '(a, b) { if (a === 0 && b === 0) { return 0; } return Math.atan2(a, b); }',
};

export function functionsUsedIn(
  body: string,
): { name: string; source: string; argumentTypes: string[]; returnType: string }[] {
  return Object.entries(FUNCTIONS)
    .filter(([name]) => body.includes(`${name}(`))
    .map(([name, rest]) => ({
      name,
      source: `function ${name}${rest}`,
      argumentTypes: rest.startsWith('(a, b)') ? ['Number', 'Number'] : ['Number'],
      returnType: 'Number',
    }));
}

const BUILT_IN = ['sqrt', 'abs', 'min', 'max', 'sinh', 'cosh', 'exp', 'log', 'atan', 'sign'];

const OPERATIONS: Record<string, (a: string, b: string) => string> = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `${a} / ${b}`,
  negate: (a) => `-${a}`,
  mod: (a, b) => `${a} - ${b} * Math.floor(${a} / ${b})`,
  sin: (a) => `sine(${a})`,
  cos: (a) => `cosine(${a})`,
  tan: (a) => `sine(${a}) / cosine(${a})`,
  // Some GPUs overflow inside tanh.
  tanh: (a) => `Math.tanh(Math.min(Math.max(${a}, -15.5), 15.5))`,
  sech: (a) => `secantH(${a})`,
  step: (a) => `heaviside(${a})`,
  pow: (a, b) => `power(${a}, ${b})`,
  atan2: (a, b) => `angle(${a}, ${b})`,
};

/** The code of one primitive operation on variables or literals. */
export function operation(name: string, args: string[]): string {
  if (BUILT_IN.includes(name)) return `Math.${name}(${args.join(', ')})`;
  if (Object.hasOwn(OPERATIONS, name)) return OPERATIONS[name](args[0], args[1]);
  const shown = name === 'jacobiAmplitude' ? 'sn, cn or dn' : `"${name}"`;
  throw new GpuRefusal(`The GPU has no ${shown} of a field, or of place and time together.`);
}
