// Writes a WebAssembly function for one formula over arrays, two entries at a time.
// The byte codes are those of the WebAssembly 2.0 binary format.

/** A value of the loop's body. `args` are the positions of earlier ones. */
export type LoopValue =
  | { constant: number }
  | { scalar: number }
  | { array: number; offset: number }
  | { op: string; args: number[] };

export interface LoopShape {
  values: LoopValue[];
  /** The position of the value that is stored. */
  result: number;
  scalars: number;
  arrays: number;
  /** The entries that are computed. `first` plus any offset must not be negative. */
  first: number;
  count: number;
  limit: number;
}

/** Takes the scalars, the address of the output and those of the arrays. It gives 1 if no result passes the limit. */
export type Loop = (...args: number[]) => number;

type Code = number[];

const unsigned = (value: number): Code =>
  value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
const signed = (value: number): Code => (value < 64 ? [value] : [(value & 127) | 128, ...signed(value >> 7)]);
const sized = (code: Code): Code => [...unsigned(code.length), ...code];
const section = (id: number, onlyEntry: Code): Code => [id, ...sized([1, ...onlyEntry])];
const nameOf = (text: string): Code => sized([...text].map((char) => char.charCodeAt(0)));
const simd = (opcode: number): Code => [0xfd, ...unsigned(opcode)];
const get = (local: number): Code => [0x20, ...unsigned(local)];
const set = (local: number): Code => [0x21, ...unsigned(local)];
const integer = (value: number): Code => [0x41, ...signed(value)];

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [I32, F64, V128] = [0x7f, 0x7c, 0x7b];
const [LOOP, END, BRANCH_IF, I32_ADD, I32_BELOW] = [[0x03, 0x40], 0x0b, 0x0d, 0x6a, 0x49];
const [LOAD, LOAD_ONE, STORE, STORE_ONE] = [0x00, 0x0a, 0x0b, 0x5b].map(simd);
const [SPLAT, AT_MOST, AND, AND_NOT, ALL_TRUE, NOT] = [0x14, 0x4b, 0x4e, 0x4f, 0xc3, 0x4d].map(simd);
const OPERATIONS: Record<string, number> = {
  abs: 0xec,
  negate: 0xed,
  sqrt: 0xef,
  add: 0xf0,
  subtract: 0xf1,
  multiply: 0xf2,
  divide: 0xf3,
};

function inBothLanes(value: number): Code {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setFloat64(0, value, true);
  return [0x44, ...new Uint8Array(bytes.buffer), ...SPLAT];
}

function bodyOf({ values, result, scalars, arrays, first, count, limit }: LoopShape): Code {
  const [out, place, isBounded, bound, sign, firstValue] = [0, ...[1, 2, 3, 4, 5].map((k) => arrays + k)].map(
    (local) => scalars + local,
  );
  const local = (position: number): number => firstValue + position;
  const address = (pointer: number): Code => [...get(pointer), ...get(place), I32_ADD];
  const entry = (offset: number): Code => [3, ...unsigned(8 * (first + offset))];

  const fixed = values.flatMap((value, position) => {
    if ('constant' in value) return [...inBothLanes(value.constant), ...set(local(position))];
    return 'scalar' in value ? [...get(value.scalar), ...SPLAT, ...set(local(position))] : [];
  });
  const pass = (isPair: boolean): Code => [
    ...values.flatMap((value, position) => {
      const keep = set(local(position));
      if ('array' in value)
        return [
          ...address(out + 1 + value.array),
          ...(isPair ? LOAD : LOAD_ONE),
          ...entry(value.offset),
          ...keep,
        ];
      if (!('op' in value)) return [];
      return [...value.args.flatMap((arg) => get(local(arg))), ...simd(OPERATIONS[value.op]), ...keep];
    }),
    ...[
      address(out),
      get(local(result)),
      isPair ? [...STORE, ...entry(0)] : [...STORE_ONE, ...entry(0), 0],
    ].flat(),
    ...[
      get(local(result)),
      get(sign),
      AND_NOT,
      get(bound),
      AT_MOST,
      get(isBounded),
      AND,
      set(isBounded),
    ].flat(),
  ];
  const pairs = count >> 1;
  const next = [
    get(place),
    integer(16),
    I32_ADD,
    set(place),
    get(place),
    integer(16 * pairs),
    I32_BELOW,
  ].flat();
  return [
    ...[2, 1, I32, ...unsigned(3 + values.length), V128],
    ...[
      get(isBounded),
      NOT,
      set(isBounded),
      inBothLanes(limit),
      set(bound),
      inBothLanes(-0),
      set(sign),
    ].flat(),
    ...fixed,
    ...(pairs > 0 ? [...LOOP, ...pass(true), ...next, BRANCH_IF, 0, END] : []),
    ...(count % 2 ? pass(false) : []),
    ...[get(isBounded), ALL_TRUE, END].flat(),
  ];
}

/** The loop on arrays in this memory, unless it needs an operation that has no SIMD instruction. */
export function compileLoop(memory: WebAssembly.Memory, shape: LoopShape): Loop | undefined {
  if (shape.values.some((value) => 'op' in value && !(value.op in OPERATIONS))) return undefined;
  const parameters = [
    ...Array<number>(shape.scalars).fill(F64),
    ...Array<number>(1 + shape.arrays).fill(I32),
  ];
  const bytes = Uint8Array.from([
    ...HEADER,
    ...section(1, [0x60, ...sized(parameters), 1, I32]),
    ...section(2, [...nameOf('env'), ...nameOf('memory'), 2, 0, 0]),
    ...section(3, [0]),
    ...section(7, [...nameOf('loop'), 0, 0]),
    ...section(10, sized(bodyOf(shape))),
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }).exports.loop as Loop;
}
