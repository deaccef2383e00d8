import { add, mul, num, symbol, type Expr } from '../../language/expr';
import { PRIMITIVES } from '../../language/primitives';
import { toProgram, type Instruction } from '../../language/program';

/** An array's value `offset` nodes to the right of the present one. */
export const at = (array: string, offset = 0): Expr => symbol(offset ? `${array}@${offset}` : array);

/** A quantity at the neighbours of the present node. */
export type Sampled = (offset: number) => Expr;

export const nodesOf =
  (array: string): Sampled =>
  (offset) =>
    at(array, offset);

export const scaled = (weight: number, expr: Expr): Expr => mul(num(weight), expr);

export const minus = (a: Expr, b: Expr): Expr => ({ kind: 'sum', args: [a, { kind: 'negate', args: [b] }] });

/** Σ weights[k] (v[j + k + 1] - v[j - k - 1]). */
export const oddStencil = (v: Sampled, ...weights: number[]): Expr =>
  add(...weights.map((weight, k) => scaled(weight, minus(v(k + 1), v(-k - 1)))));

/** centre v[j] + Σ weights[k] (v[j + k + 1] + v[j - k - 1]). */
export const evenStencil = (v: Sampled, centre: number, ...weights: number[]): Expr =>
  add(scaled(centre, v(0)), ...weights.map((weight, k) => scaled(weight, add(v(k + 1), v(-k - 1)))));

/** The entries of its arrays that a sweep computes. */
export interface Stretch {
  first: number;
  count: number;
}

/** Fills `out`, and tells whether every value is within the limit. `out` may be an input that is read at no offset. */
export type Sweep = (out: Float64Array, t: number, weight: number, ...arrays: Float64Array[]) => boolean;

const SCALARS = ['t', 'weight'];
const OPERATORS: Record<string, (a: string, b: string) => string> = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `${a} / ${b}`,
  negate: (a) => `-${a}`,
};

/**
 * One loop over the nodes for a formula in `t`, `weight` and neighbouring values of the named arrays.
 * Neighbours are handed on in variables, so each array is read once a node. The code holds no text of the user's.
 */
export function compileSweep(
  expr: Expr,
  arrays: readonly string[],
  { first, count }: Stretch,
  limit = Number.MAX_VALUE,
): Sweep {
  const { instructions, outputs } = toProgram([expr]);
  const offsets = arrays.map((): number[] => []);
  const held = (array: number, offset: number): string => `a${array}_${offset + first}`;

  const valueOf = (instruction: Instruction): string => {
    if (instruction.op === 'constant') return String(instruction.value);
    if (instruction.op === 'input') {
      if (SCALARS.includes(instruction.name)) return instruction.name;
      const [name, offset = 0] = instruction.name.split('@');
      offsets[arrays.indexOf(name)].push(Number(offset));
      return held(arrays.indexOf(name), Number(offset));
    }
    const args = instruction.args.map((slot) => `v${slot}`);
    const second = instructions[instruction.args[1]];
    if (instruction.op === 'add' && second.op === 'negate') return `${args[0]} - v${second.args[0]}`;
    return OPERATORS[instruction.op]?.(args[0], args[1]) ?? `${instruction.op}(${args.join(', ')})`;
  };
  const body = instructions.map((instruction, slot) => `const v${slot} = ${valueOf(instruction)};`);

  const [before, after]: string[][] = [[], []];
  offsets.forEach((used, array) => {
    if (used.length === 0) return;
    const last = Math.max(...used);
    body.unshift(`const ${held(array, last)} = a${array}[j + ${last}];`);
    for (let offset = Math.min(...used); offset < last; offset++) {
      // The plus lets the engine keep the variable as a bare double.
      before.push(`let ${held(array, offset)} = +a${array}[${first + offset}];`);
      after.push(`${held(array, offset)} = ${held(array, offset + 1)};`);
    }
  });

  const result = `v${outputs[0].re}`;
  const source = `return (out, givenTime, givenWeight, ${arrays.map((_, array) => `a${array}`).join(', ')}) => {
    const t = +givenTime, weight = +givenWeight;
    let isBounded = true;
    ${before.join('\n')}
    for (let j = ${first}; j < ${first + count}; j++) {
      ${body.join('\n')}
      out[j] = ${result};
      if (!(Math.abs(${result}) <= ${limit})) isBounded = false;
      ${after.join('\n')}
    }
    return isBounded;
  };`;
  return new Function(...Object.keys(PRIMITIVES), source)(...Object.values(PRIMITIVES)) as Sweep;
}
