import { literal, operation } from '../../kernels/gpu/shader-math';
import type { GpuArray, Workspace } from '../../kernels/gpu/workspace';
import type { Expr } from '../../language/expr';
import { primitive } from '../../language/primitives';
import { toProgram, type Instruction } from '../../language/program';
import { tabulate, type Values } from '../../math/values';
import { packed } from './planes';

/** Where a name's values stand: in which of the kernel's arrays, and in which plane of it. */
export interface Place {
  array: number;
  plane: number;
  /** The imaginary part is in the next plane. */
  complex?: boolean;
  /** Code for the node to read, from the present one `j`. */
  node?: string;
}

export interface FormulaInputs {
  points: number;
  places: ReadonlyMap<string, Place>;
  /** Values that never change, such as x. */
  fixed?: ReadonlyMap<string, Values>;
  /** Each formula fills two planes, and not one. */
  complex: boolean;
}

/** `scalars` gives every name that is neither placed nor fixed, such as t. */
export type Formulas = (arrays: GpuArray[], scalars?: Record<string, number>) => Promise<GpuArray>;

/** What a value depends on, as bits. */
const [FIXED, SCALAR, PLACED] = [1, 2, 4];

type InputInstruction = Instruction & { op: 'input' };

/** Evaluates instructions on the CPU, over arrays of one length. */
function evaluator(
  instructions: Instruction[],
  length: number,
  inputOf: (input: InputInstruction) => Float64Array,
): (slot: number) => Float64Array {
  const known: Float64Array[] = [];
  const compute = (instruction: Instruction): Float64Array => {
    if (instruction.op === 'constant') return new Float64Array(length).fill(instruction.value);
    if (instruction.op === 'input') return inputOf(instruction);
    const [apply, [a, b = a, c = a]] = [primitive(instruction.op), instruction.args.map(valuesOf)];
    return tabulate(length, (j) => apply(a[j], b[j], c[j]));
  };
  const valuesOf = (slot: number): Float64Array => (known[slot] ??= compute(instructions[slot]));
  return valuesOf;
}

/**
 * One kernel that evaluates formulas at every node. Its code comes from the checked tree, and holds no text of
 * the user's. What depends on fixed values alone, or on scalars alone, is computed on the CPU in f64.
 */
export function formulaKernel(
  workspace: Workspace,
  exprs: readonly Expr[],
  { points, places, fixed = new Map(), complex }: FormulaInputs,
): Formulas {
  const { instructions, outputs } = toProgram(exprs, [
    ...[...places].flatMap(([name, place]) => (place.complex ? name : [])),
    ...[...fixed].flatMap(([name, { im }]) => (im?.some((value) => value !== 0) ? name : [])),
  ]);
  const kinds: number[] = [];
  for (const instruction of instructions) {
    if (instruction.op === 'constant') kinds.push(0);
    else if (instruction.op !== 'input')
      kinds.push(instruction.args.reduce((all, arg) => all | kinds[arg], 0));
    else kinds.push(places.has(instruction.name) ? PLACED : fixed.has(instruction.name) ? FIXED : SCALAR);
  }

  const [tabled, passed, arraysRead]: number[][] = [[], [], []];
  const indexIn = (list: number[], entry: number): number =>
    list.includes(entry) ? list.indexOf(entry) : list.push(entry) - 1;

  /** Appends the statements that a slot needs to `lines`, and gives the name of its value. */
  const emit = (slot: number, lines: Map<number, string>, prefix: string): string => {
    const instruction = instructions[slot];
    if (instruction.op === 'constant') return literal(instruction.value);
    if (kinds[slot] === SCALAR) return `scalar${indexIn(passed, slot)}`;
    const name = `${prefix}v${slot}`;
    if (lines.has(slot)) return name;
    if (kinds[slot] === FIXED) {
      lines.set(slot, `const ${name} = this.constants.table[j + ${indexIn(tabled, slot) * points}];`);
    } else if (instruction.op === 'input') {
      const { array, plane, node = 'j' } = places.get(instruction.name)!;
      const index = `const ${name}i = ${node} + ${(plane + Number(instruction.part === 'im')) * points};`;
      lines.set(slot, `${index} const ${name} = array${indexIn(arraysRead, array)}[${name}i];`);
    } else {
      const args = instruction.args.map((arg) => emit(arg, lines, prefix));
      lines.set(slot, `const ${name} = ${operation(instruction.op, args)};`);
    }
    return name;
  };

  const planes = outputs.flatMap(({ re, im }) => (complex ? [re, im] : [re]));
  const branches = planes.map((slot, plane) => {
    const lines = new Map<number, string>();
    const result = slot === undefined ? '0' : emit(slot, lines, `p${plane}`);
    const statements = [`j = at - ${plane * points};`, ...lines.values(), `return ${result};`];
    return `if (at < ${(plane + 1) * points}) {\n${statements.join('\n')}\n}`;
  });
  const fixedValues = evaluator(instructions, points, ({ name, part }) => fixed.get(name)![part]!);
  const kernel = workspace.kernel({
    length: planes.length * points,
    parameters: [...arraysRead.map((_, at) => `array${at}`), ...passed.map((_, at) => `scalar${at}`)],
    body: ['let j = at;', ...branches, 'return 0;'].join('\n'),
    table: tabled.length > 0 ? packed(tabled.map(fixedValues), points) : undefined,
  });
  return (arrays, scalars = {}) => {
    const scalarValues = evaluator(instructions, 1, ({ name }) => Float64Array.of(scalars[name]));
    return kernel(...arraysRead.map((at) => arrays[at]), ...passed.map((slot) => scalarValues(slot)[0]));
  };
}
