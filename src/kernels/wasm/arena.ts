import { instantiateKernels, type Kernels } from './kernels';

const PAGE_BYTES = 65536;
const CACHE_LINE = 64;
/** The compiler takes the first 1024 bytes to be unused, and the butterflies keep a stash after them. */
const RESERVED_BYTES = 1280;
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

/** factor * of, or with `plus` factor * (of + weight * other), which is cheaper than two products. */
export interface Product {
  factor: ComplexVector;
  of: ComplexVector;
  plus?: { weight: number; other: ComplexVector };
}

/** The kernels with a memory to work in. Nothing is freed singly: the garbage collector takes it whole. */
export class Arena {
  readonly kernels: Kernels = instantiateKernels();
  private top = RESERVED_BYTES;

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

  /** Prepares `out` = the sum of the products, element by element. `out` may be among the inputs. */
  sumOfProducts(out: ComplexVector, products: Product[]): () => void {
    if (products.length > 0) return this.addProducts(out, products);
    return () => {
      out.re.array.fill(0);
      out.im.array.fill(0);
    };
  }

  /** The sum of |re| + |im|; NaN if any entry is. */
  sumOfParts({ re, im }: ComplexVector): number {
    return this.kernels.sumOfParts(re.address, im.address - re.address, re.length);
  }

  /** Two products a sweep: with more, the addresses no longer fit in registers. */
  private addProducts(out: ComplexVector, [first, ...others]: Product[], base?: ComplexVector): () => void {
    const { products } = this.kernels;
    const { address, length } = out.re;
    const gap = out.im.address - address;
    const second = others[0]?.plus ? undefined : others.shift();
    const isStillRead = others.some(({ factor, of, plus }) =>
      [factor, of, plus?.other].some((input) => input?.re === out.re),
    );
    const sum = isStillRead ? (base ?? this.complexVector(length)) : out;
    const [to, a, x, y, b, z, from] = [
      sum,
      first.factor,
      first.of,
      first.plus?.other,
      second?.factor,
      second?.of,
      base,
    ].map((vector) => vector?.re.address ?? 0);
    const weight = first.plus?.weight ?? 0;
    const rest = others.length > 0 ? this.addProducts(out, others, sum) : undefined;
    return () => {
      products(to, gap, length, a, x, weight, y, b, z, from);
      rest?.();
    };
  }
}
