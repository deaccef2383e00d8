import { zeros, type Values } from '../math/values';
import type { Expr } from './expr';
import { InputError } from './input-error';
import { PRIMITIVES } from './primitives';
import { toProgram, type Program } from './program';

const INFIX: Record<string, string> = { add: '+', subtract: '-', multiply: '*', divide: '/' };

/** JavaScript that defines v0, v1, and so on. It holds numbers and our own identifiers, never a user's text. */
function statements({ instructions }: Program, read: (name: string, part: 're' | 'im') => string): string {
  return instructions
    .map((instruction, slot) => {
      if (instruction.op === 'constant') return `const v${slot} = ${instruction.value};`;
      if (instruction.op === 'input') return `const v${slot} = ${read(instruction.name, instruction.part)};`;
      const args = instruction.args.map((arg) => `v${arg}`);
      const infix = INFIX[instruction.op];
      return `const v${slot} = ${infix ? args.join(` ${infix} `) : `${instruction.op}(${args.join(', ')})`};`;
    })
    .join('\n');
}

function generate<T>(source: string): T {
  return new Function(...Object.keys(PRIMITIVES), `return ${source};`)(...Object.values(PRIMITIVES)) as T;
}

const missing = (name: string): InputError => new InputError(`"${name}" has no value here.`);

/** A real formula as a function of the named arguments, fast enough for inner loops. */
export function compileReal(expr: Expr, names: readonly string[]): (...args: number[]) => number {
  const program = toProgram([expr]);
  const [{ re, im }] = program.outputs;
  if (im !== undefined) throw new InputError('This formula must be real.', { span: expr.span });
  const body = statements(program, (name) => {
    if (!names.includes(name)) throw missing(name);
    return `a${names.indexOf(name)}`;
  });
  return generate(`(${names.map((_, index) => `a${index}`).join(', ')}) => {\n${body}\nreturn v${re};\n}`);
}

/** By name: values at every node, or one number for all of them. */
export type Inputs = Readonly<Record<string, Values | number>>;
export type NodalFormulas = (inputs: Inputs, count: number) => Values[];

type Loop = (inputs: (Float64Array | number)[], outputs: Values[], count: number) => void;

function compileLoop(exprs: readonly Expr[], example: Inputs): NodalFormulas {
  const complexNames = Object.keys(example).filter(
    (name) => typeof example[name] !== 'number' && example[name].im,
  );
  const program = toProgram(exprs, complexNames);
  const used: [name: string, part: 're' | 'im'][] = [];
  const body = statements(program, (name, part) => {
    if (!Object.hasOwn(example, name)) throw missing(name);
    return `a${used.push([name, part]) - 1}${typeof example[name] === 'number' ? '' : '[j]'}`;
  });
  const stores = program.outputs.map(
    ({ re, im }, index) =>
      `out[${index}].re[j] = v${re};${im === undefined ? '' : ` out[${index}].im[j] = v${im};`}`,
  );
  const loop = generate<Loop>(
    `([${used.map((_, index) => `a${index}`).join(', ')}], out, count) => {
      for (let j = 0; j < count; j++) {\n${body}\n${stores.join('\n')}\n}
    }`,
  );
  return (inputs, count) => {
    const outputs = program.outputs.map(({ im }) => zeros(count, im !== undefined));
    const args = used.map(([name, part]) =>
      typeof inputs[name] === 'number' ? inputs[name] : inputs[name][part]!,
    );
    loop(args, outputs, count);
    return outputs;
  };
}

/**
 * Formulas to evaluate at many nodes. They are compiled for the kinds of input that the first call gives.
 * Each call allocates its results; a time step uses `compilePointwise` or `compileReal` instead.
 */
export function compileNodal(exprs: readonly Expr[]): NodalFormulas {
  let compiled: NodalFormulas | undefined;
  return (inputs, count) => (compiled ??= compileLoop(exprs, inputs))(inputs, count);
}

export function evaluateNodal(expr: Expr, inputs: Inputs, count: number): Values {
  return compileLoop([expr], inputs)(inputs, count)[0];
}
