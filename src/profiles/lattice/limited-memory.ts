import { dot } from '../../math/values';

interface Pair {
  move: Float64Array;
  /** How far the gradient fell over the move. */
  fall: Float64Array;
  curvature: number;
  share: number;
}

function addMultiple(to: Float64Array, multiple: number, of: Float64Array): void {
  for (let j = 0; j < to.length; j++) to[j] += multiple * of[j];
}

/** The inverse Hessian of a concave function as limited-memory BFGS estimates it, from the last few steps. */
export class LimitedMemory {
  private readonly pairs: Pair[];
  private count = 0;

  constructor(size: number, capacity: number) {
    this.pairs = Array.from({ length: capacity }, () => ({
      move: new Float64Array(size),
      fall: new Float64Array(size),
      curvature: 0,
      share: 0,
    }));
  }

  /** Whether there was anything to forget. */
  clear(): boolean {
    const had = this.count > 0;
    this.count = 0;
    return had;
  }

  remember(from: Float64Array, to: Float64Array, gradientFrom: Float64Array, gradientTo: Float64Array): void {
    const pair = this.pairs[this.count++ % this.pairs.length];
    for (let j = 0; j < from.length; j++) {
      pair.move[j] = to[j] - from[j];
      pair.fall[j] = gradientFrom[j] - gradientTo[j];
    }
    pair.curvature = dot(pair.move, pair.fall);
  }

  /** `out` = the quasi-Newton direction for this gradient. */
  ascent(gradient: Float64Array, out: Float64Array): void {
    const { pairs, count } = this;
    const oldest = Math.max(0, count - pairs.length);
    out.set(gradient);
    if (count === 0) return;
    for (let index = count - 1; index >= oldest; index--) {
      const pair = pairs[index % pairs.length];
      pair.share = dot(pair.move, out) / pair.curvature;
      addMultiple(out, -pair.share, pair.fall);
    }
    const newest = pairs[(count - 1) % pairs.length];
    const scale = newest.curvature / dot(newest.fall, newest.fall);
    for (let j = 0; j < out.length; j++) out[j] *= scale;
    for (let index = oldest; index < count; index++) {
      const pair = pairs[index % pairs.length];
      addMultiple(out, pair.share - dot(pair.fall, out) / pair.curvature, pair.move);
    }
  }
}
