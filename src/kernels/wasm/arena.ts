import { instantiateKernels, type Kernels } from './kernels';

const PAGE_BYTES = 65536;
const CACHE_LINE = 64;
const MAX_BYTES = 2 ** 31;

/** A real array in an arena's memory. */
export class Vector {
  private view: Float64Array = new Float64Array(0);

  constructor(
    private readonly memory: WebAssembly.Memory,
    readonly address: number,
    readonly length: number,
  ) {}

  /** Do not keep this across an allocation in the same arena: growing the memory empties every view. */
  get array(): Float64Array {
    if (this.view.length === 0) this.view = new Float64Array(this.memory.buffer, this.address, this.length);
    return this.view;
  }
}

/** Real and imaginary parts. All complex vectors of one length have the same gap between the two. */
export interface ComplexVector {
  re: Vector;
  im: Vector;
}

export interface Product {
  factor: ComplexVector;
  of: ComplexVector;
}

/** The kernels with a memory to work in. Nothing is freed singly: the garbage collector takes it whole. */
export class Arena {
  readonly kernels: Kernels = instantiateKernels();
  private top = CACHE_LINE;

  /** A zeroed array. Its padding absorbs the kernels' overruns and keeps arrays out of each other's cache sets. */
  vector(length: number): Vector {
    const { memory } = this.kernels;
    const address = this.top;
    this.top += (Math.ceil((8 * length) / CACHE_LINE) + 2) * CACHE_LINE;
    if (this.top > MAX_BYTES)
      throw new RangeError('This run needs more than 2 GB of memory. Use fewer grid points.');
    const size = memory.buffer.byteLength;
    if (this.top > size) memory.grow(Math.ceil((Math.min(MAX_BYTES, 2 * this.top) - size) / PAGE_BYTES));
    return new Vector(memory, address, length);
  }

  from(values: ArrayLike<number>): Vector {
    const vector = this.vector(values.length);
    vector.array.set(values);
    return vector;
  }

  complexVector(length: number): ComplexVector {
    return { re: this.vector(length), im: this.vector(length) };
  }

  complexFrom(re: ArrayLike<number>, im: ArrayLike<number>): ComplexVector {
    return { re: this.from(re), im: this.from(im) };
  }

  /** Prepares `out = sum of factor * of`, element by element. `out` may be one of the first five inputs. */
  sumOfProducts(out: ComplexVector, products: Product[]): () => void {
    const { kernels } = this;
    const { address, length } = out.re;
    const gap = out.im.address - address;
    if (products.length === 0) {
      return () => {
        out.re.array.fill(0);
        out.im.array.fill(0);
      };
    }
    if (products.length > 5) {
      const one = this.complexVector(length);
      one.re.array.fill(1);
      const head = this.sumOfProducts(out, products.slice(0, 5));
      const tail = this.sumOfProducts(out, [{ factor: one, of: out }, ...products.slice(5)]);
      return () => {
        head();
        tail();
      };
    }
    const kernel = kernels[`products${products.length as 1 | 2 | 3 | 4 | 5}`];
    const [a1, x1, a2, x2, a3, x3, a4, x4, a5, x5] = products.flatMap(({ factor, of }) => [
      factor.re.address,
      of.re.address,
    ]);
    return () => kernel(address, gap, length, a1, x1, a2, x2, a3, x3, a4, x4, a5, x5);
  }

  /** The sum of |re| + |im|; NaN if any entry is. */
  sumOfParts({ re, im }: ComplexVector): number {
    return this.kernels.sumOfParts(re.address, im.address - re.address, re.length);
  }
}
