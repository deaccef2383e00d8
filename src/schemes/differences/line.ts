import { substitute, type Expr } from '../../language/expr';
import { END_VALUES, type BoundarySet } from '../../problem/boundary';
import type { Problem } from '../../problem/problem';
import type { Stretch } from './sweep';

/** The widest stencil reaches this far. */
const GHOSTS = 3;
/** More than any scheme takes. A memory that grew would empty its arrays, and unused pages cost nothing. */
const MOST_ARRAYS = 24;
const [PAGE_BYTES, CACHE_LINE] = [65536, 64];

export const LINE_BOUNDARIES: BoundarySet[] = ['periodic', 'zero', END_VALUES];

/** A formula in `u` at another value. */
export const valueAt = (formula: Expr, u: Expr): Expr => substitute(formula, new Map([['u', u]]));

/** The layout of a one-dimensional grid in arrays that have ghost nodes at each end. */
export class Line implements Stretch {
  readonly first = GHOSTS;
  readonly count: number;
  readonly last: number;
  readonly x: Float64Array;
  readonly memory: WebAssembly.Memory;
  /** The values of u at the two ends of a bounded grid. */
  readonly left: (t: number) => number = () => 0;
  readonly right: (t: number) => number = () => 0;
  private readonly arrayBytes: number;
  private arrays = 0;

  constructor({ grid, boundary }: Pick<Problem, 'grid' | 'boundary'>) {
    this.count = grid.points;
    this.last = GHOSTS + this.count - 1;
    this.arrayBytes = (Math.ceil((8 * (this.count + 2 * GHOSTS)) / CACHE_LINE) + 1) * CACHE_LINE;
    this.memory = new WebAssembly.Memory({
      initial: Math.ceil((MOST_ARRAYS * this.arrayBytes) / PAGE_BYTES),
    });
    this.x = this.array(grid.x.nodes);
    if (boundary.kind === 'prescribed') [this.left, this.right] = [boundary.left.u!, boundary.right.u!];
  }

  array(values: ArrayLike<number> = []): Float64Array {
    // The first node, not the first ghost, starts a cache line.
    const address = this.arrays++ * this.arrayBytes + CACHE_LINE - 8 * GHOSTS;
    const padded = new Float64Array(this.memory.buffer, address, this.count + 2 * GHOSTS);
    padded.set(values, GHOSTS);
    return padded;
  }

  /** A view without the ghosts. */
  nodes(values: Float64Array): Float64Array {
    return values.subarray(GHOSTS, this.last + 1);
  }

  wrap(values: Float64Array): void {
    const { last, count } = this;
    for (let k = 1; k <= GHOSTS; k++) {
      values[GHOSTS - k] = values[GHOSTS - k + count];
      values[last + k] = values[last + k - count];
    }
  }

  /** Gives each end node and the ghosts beyond it the boundary value. False if that is not a number. */
  clamp(values: Float64Array, t: number): boolean {
    const left = this.left(t);
    const right = this.right(t);
    for (let k = 0; k <= GHOSTS; k++) {
      values[GHOSTS - k] = left;
      values[this.last + k] = right;
    }
    return Number.isFinite(left + right);
  }

  /** Continues the cubic through the last four values at each end. */
  extrapolate(values: Float64Array): void {
    for (let k = 1; k <= GHOSTS; k++) {
      continueCubic(values, GHOSTS - k, 1);
      continueCubic(values, this.last + k, -1);
    }
  }

  /** Moves the values left by whole nodes, with zeros entering on the right. */
  shift(values: Float64Array, nodes: number): void {
    const kept = Math.max(0, this.count - nodes);
    values.copyWithin(GHOSTS, this.last + 1 - kept, this.last + 1).fill(0, GHOSTS + kept);
  }
}

function continueCubic(v: Float64Array, j: number, inward: number): void {
  v[j] = 4 * v[j + inward] - 6 * v[j + 2 * inward] + 4 * v[j + 3 * inward] - v[j + 4 * inward];
}
