import { compileLoop, type LoopValue } from '../../kernels/wasm/loop';
import { add, mul, num, symbol, type Expr } from '../../language/expr';
import { PRIMITIVES } from '../../language/primitives';
import { toProgram, type Instruction, type Program } from '../../language/program';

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
  /** Where all the arrays lie, if the SIMD instructions can reach them. */
  memory?: WebAssembly.Memory;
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

function sourceOf(name: string, arrays: readonly string[]): { array: number; offset: number } {
  const [array, offset = 0] = name.split('@');
  return { array: arrays.indexOf(array), offset: Number(offset) };
}

/** Writes a + (-b) as a - b, which saves an instruction. */
function withSubtractions({ instructions, outputs }: Program): Program {
  const rewrite = (instruction: Instruction): Instruction => {
    const second = instruction.op === 'add' && instructions[instruction.args[1]];
    if (!second || second.op !== 'negate') return instruction;
    return { op: 'subtract', args: [instruction.args[0], second.args[0]] };
  };
  return { instructions: instructions.map(rewrite), outputs };
}

function simdSweep(
  { instructions, outputs }: Program,
  arrays: readonly string[],
  { first, count, memory }: Stretch,
  limit: number,
): Sweep | undefined {
  const values = instructions.map((instruction): LoopValue => {
    if (instruction.op === 'constant') return { constant: instruction.value };
    if (instruction.op !== 'input') return instruction;
    const scalar = SCALARS.indexOf(instruction.name);
    return scalar < 0 ? sourceOf(instruction.name, arrays) : { scalar };
  });
  const shape = { values, result: outputs[0].re, scalars: SCALARS.length, arrays: arrays.length };
  const loop = memory && compileLoop(memory, { ...shape, first, count, limit });
  if (!loop) return undefined;
  // Written out, because a list of the arguments would be allocated at every call.
  const names = ['out', ...arrays.map((_, array) => `a${array}`)];
  const addresses = names.map((name) => `${name}.byteOffset`);
  const source = `return (out, t, weight, ${names.slice(1)}) => loop(t, weight, ${addresses}) === 1;`;
  return new Function('loop', source)(loop) as Sweep;
}

/** Neighbours are handed on in variables, so each array is read once a node. */
function scalarSweep(
  { instructions, outputs }: Program,
  arrays: readonly string[],
  { first, count }: Stretch,
  limit: number,
): Sweep {
  const offsets = arrays.map((): number[] => []);
  const held = (array: number, offset: number): string => `a${array}_${offset + first}`;

  const valueOf = (instruction: Instruction): string => {
    if (instruction.op === 'constant') return String(instruction.value);
    if (instruction.op === 'input') {
      if (SCALARS.includes(instruction.name)) return instruction.name;
      const { array, offset } = sourceOf(instruction.name, arrays);
      offsets[array].push(offset);
      return held(array, offset);
    }
    const args = instruction.args.map((slot) => `v${slot}`);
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

/**
 * One loop over the nodes for a formula in `t`, `weight` and neighbouring values of the named arrays.
 * The code holds no text of the user's.
 */
export function compileSweep(
  expr: Expr,
  arrays: readonly string[],
  stretch: Stretch,
  limit = Number.MAX_VALUE,
): Sweep {
  const program = withSubtractions(toProgram([expr]));
  return simdSweep(program, arrays, stretch, limit) ?? scalarSweep(program, arrays, stretch, limit);
}
