import base64 from 'virtual:wasm-kernels';

type Address = number;
type Elementwise = (out: Address, count: number, a: Address, b: Address) => void;
type Mirror = (xr: Address, xi: Address, yr: Address, yi: Address, twiddles: Address, half: number) => void;
type Band = [diagonal: Address, pitch: number, size: number, pivots: Address, reach: Address, depth: Address];

export const ELEMENTWISE = [
  'add',
  'subtract',
  'multiply',
  'divide',
  'negate',
  'sqrt',
  'abs',
  'min',
  'max',
] as const;

/** The exports of assembly/index.ts, where each is described. */
export interface Kernels
  extends
    Record<(typeof ELEMENTWISE)[number], Elementwise>,
    Record<'sin' | 'cos' | 'exp', (out: Address, count: number, a: Address, table: Address) => number> {
  memory: WebAssembly.Memory;
  fftPass(
    radix: number,
    xr: Address,
    xi: Address,
    yr: Address,
    yi: Address,
    count: number,
    stride: number,
    twiddles: Address,
  ): void;
  squaringPass(radix: number, xr: Address, xi: Address, yr: Address, yi: Address, stride: number): void;
  interleave(zr: Address, zi: Address, u: Address, half: number): void;
  deinterleave(u: Address, zr: Address, zi: Address, half: number): void;
  packHalfSpectrum: Mirror;
  unpackHalfSpectrum: Mirror;
  realStage(
    half: number,
    gap: number,
    packed: Address,
    next: Address,
    twiddles: Address,
    term: Address,
    out: Address,
    a: Address,
    weight: number,
    y: Address,
    b: Address,
    z: Address,
    base: Address,
  ): void;
  products(
    out: Address,
    gap: number,
    count: number,
    a: Address,
    x: Address,
    weight: number,
    y: Address,
    b: Address,
    z: Address,
    base: Address,
  ): void;
  sumOfParts(x: Address, gap: number, count: number): number;
  factorBand(...band: Band): number;
  solveBand(...band: [...Band, values: Address]): void;
  copyBlock(
    to: Address,
    toPitch: number,
    from: Address,
    fromPitch: number,
    width: number,
    rows: number,
  ): void;
}

let compiled: WebAssembly.Module | undefined;

/** A fresh instance with a memory of its own. */
export function instantiateKernels(): Kernels {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}
