import { GpuRefusal } from './device';
import type { GpuArray, Kernel, KernelSource, Workspace } from './workspace';

/** Neither direction scales. */
export type GpuTransform = (from: GpuArray, direction: 'forward' | 'inverse') => Promise<GpuArray>;

/** The lengths of a pass, in entries of the array: a finished transform, one after this pass, and a whole line. */
const LENGTHS = ['part', 'group', 'line'];
const PARAMETERS = ['data', 'turning', 'perStride', 'size', ...LENGTHS, 'perPart', 'perGroup', 'perLine'];

/**
 * One pass of Stockham's algorithm, of radix 4 or 2, as a gather: an entry is x0 + w(x1 + w(x2 + w x3)).
 * Every length is a power of two, so multiplying by its reciprocal divides exactly.
 */
function passSource(points: number, count: number, longest: number): KernelSource {
  const table = new Float32Array(2 * longest);
  for (let j = 0; j < longest; j++) {
    table[j] = Math.cos((2 * Math.PI * j) / longest);
    table[longest + j] = Math.sin((2 * Math.PI * j) / longest);
  }
  const horner = `
    index -= gap;
    turned = wr * re - wi * im + data[index];
    im = wr * im + wi * re + data[index + ${points}];
    re = turned;`;
  const body = `
    const plane = Math.floor(at * ${1 / points});
    const isImaginary = plane - 2 * Math.floor(plane * 0.5);
    const lineStart = Math.floor(at * perLine) * line;
    const groupStart = Math.floor(at * perGroup) * group;
    const share = part * perGroup;
    const gap = line * share;
    const phase = Math.floor((at - groupStart) * perStride) * size;
    const wr = this.constants.table[phase];
    const wi = turning * this.constants.table[phase + ${longest}];
    let index = lineStart - isImaginary * ${points} + (groupStart - lineStart) * share;
    index += (at - Math.floor(at * perPart) * part) + (line - gap);
    let re = data[index];
    let im = data[index + ${points}];
    let turned = re;
    if (share < 0.3) {${horner}${horner}}
    ${horner}
    if (isImaginary > 0.5) { return im; }
    return re;`;
  return { length: 2 * count * points, parameters: PARAMETERS, body, table };
}

function passesAlong(n: number, stride: number, longest: number): number[][] {
  const passes: number[][] = [];
  for (let done = 1; done < n; done *= 4) {
    const next = Math.min(4 * done, n);
    const lengths = [done, next, n].map((length) => length * stride);
    passes.push([1 / stride, longest / next, ...lengths, ...lengths.map((length) => 1 / length)]);
  }
  return passes;
}

/** Transforms of `count` complex fields on an nx by ny grid, each stored as a real plane and then an imaginary one. */
export class GpuFft {
  private readonly source: KernelSource;
  private readonly passes: number[][];
  private readonly scratch: Kernel[];
  /** How many passes the scratch kernels have taken, so that none is given its own result. */
  private turn = 0;

  constructor(
    private readonly workspace: Workspace,
    [nx, ny]: [number, number],
    count: number,
  ) {
    if (![nx, ny].every((n) => Number.isInteger(Math.log2(n))))
      throw new GpuRefusal(
        'On the GPU a Fourier scheme needs a power of two of grid points along each axis.',
      );
    const longest = Math.max(nx, ny);
    this.source = passSource(nx * ny, count, longest);
    this.passes = [...passesAlong(nx, 1, longest), ...passesAlong(ny, nx, longest)];
    this.scratch = [workspace.kernel(this.source), workspace.kernel(this.source)];
  }

  /** Its result lasts until the next transform of this plan. */
  readonly transform: GpuTransform = (from, direction) => this.run(from, direction);

  /** A transform whose result lasts until its own next call. */
  lasting(): GpuTransform {
    const last = this.workspace.kernel(this.source);
    return (from, direction) => this.run(from, direction, last);
  }

  private async run(from: GpuArray, direction: 'forward' | 'inverse', last?: Kernel): Promise<GpuArray> {
    let data = from;
    for (const pass of this.passes) {
      const kernel = last && pass === this.passes.at(-1) ? last : this.scratch[this.turn++ % 2];
      data = await kernel(data, direction === 'forward' ? -1 : 1, ...pass);
    }
    return data;
  }
}
