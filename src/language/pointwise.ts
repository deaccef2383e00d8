import type { Arena, Vector } from '../kernels/wasm/arena';
import { ELEMENTARY, elementary } from '../kernels/wasm/elementary';
import { ELEMENTWISE } from '../kernels/wasm/kernels';
import type { NodalVector } from '../math/fft/fourier-space';
import type { Expr } from './expr';
import { primitive, type Primitive } from './primitives';
import { toProgram, type Instruction } from './program';

export interface PointwiseInputs {
  /** Arrays that change between calls. */
  varying: ReadonlyMap<string, NodalVector>;
  /** Arrays that never change, such as x: what depends on these alone is computed once. */
  fixed: ReadonlyMap<string, Float64Array>;
}

export interface Pointwise {
  /** Where each formula's values stand after `run`. Do not write to them. */
  outputs: NodalVector[];
  /** The real input whose square is the only formula, if there is one. A transform can take that square in passing. */
  squared?: Vector;
  run(t: number): void;
}

function arrayOperation(arena: Arena, op: Primitive, out: Vector, [a, b = a, c = a]: Vector[]): () => void {
  const simd = ELEMENTWISE.find((name) => name === op);
  if (simd) {
    const kernel = arena.kernels[simd];
    return () => kernel(out.address, out.length, a.address, b.address);
  }
  const series = ELEMENTARY.find((name) => name === op);
  if (series) return elementary(arena, series, out, a);
  const apply = primitive(op);
  return () => {
    const [to, first, second, third] = [out.array, a.array, b.array, c.array];
    for (let j = 0; j < to.length; j++) to[j] = apply(first[j], second[j], third[j]);
  };
}

/** Formulas in arrays and t as a list of whole-array operations, on the SIMD kernels where they have one. */
export function compilePointwise(
  arena: Arena,
  count: number,
  exprs: readonly Expr[],
  { varying, fixed }: PointwiseInputs,
): Pointwise {
  const complexNames = [...varying.keys()].filter((name) => varying.get(name)!.im);
  const { instructions, outputs } = toProgram(exprs, complexNames);

  const lastUse = new Array<number>(instructions.length).fill(-1);
  for (const { re, im = re } of outputs) lastUse[re] = lastUse[im] = Infinity;
  for (let slot = instructions.length - 1; slot >= 0; slot--) {
    const instruction = instructions[slot];
    if (lastUse[slot] < 0 || !('args' in instruction)) continue;
    for (const arg of instruction.args) lastUse[arg] = Math.max(lastUse[arg], slot);
  }

  const vectors: Vector[] = [];
  const changes: boolean[] = [];
  const spare: Vector[] = [];
  const steps: ((t: number) => void)[] = [];

  const place = (instruction: Instruction, slot: number): Vector => {
    if (instruction.op === 'constant') return arena.from(new Float64Array(count).fill(instruction.value));
    if (instruction.op === 'input') {
      const values = fixed.get(instruction.name);
      if (values) return arena.from(values);
      changes[slot] = true;
      if (instruction.name !== 't') return varying.get(instruction.name)![instruction.part]!;
      const time = arena.vector(count);
      steps.push((t) => time.array.fill(t));
      return time;
    }
    changes[slot] = instruction.args.some((arg) => changes[arg]);
    const out = (changes[slot] && spare.pop()) || arena.vector(count);
    const operation = arrayOperation(
      arena,
      instruction.op,
      out,
      instruction.args.map((arg) => vectors[arg]),
    );
    if (changes[slot]) steps.push(operation);
    else operation();
    for (const arg of new Set(instruction.args)) {
      if (changes[arg] && lastUse[arg] === slot && 'args' in instructions[arg]) spare.push(vectors[arg]);
    }
    return out;
  };
  instructions.forEach((instruction, slot) => {
    if (lastUse[slot] >= 0) vectors[slot] = place(instruction, slot);
  });

  const result =
    outputs.length === 1 && outputs[0].im === undefined ? instructions[outputs[0].re] : undefined;
  const factors = result?.op === 'multiply' ? result.args.map((arg) => vectors[arg]) : [];

  return {
    squared:
      factors[0] === factors[1] ? [...varying.values()].find(({ re }) => re === factors[0])?.re : undefined,
    outputs: outputs.map(({ re, im }) =>
      im === undefined ? { re: vectors[re] } : { re: vectors[re], im: vectors[im] },
    ),
    run(t) {
      for (let index = 0; index < steps.length; index++) steps[index](t);
    },
  };
}
