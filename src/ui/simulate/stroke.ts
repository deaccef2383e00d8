import { mod } from '../../math/values';

export interface Point {
  x: number;
  y: number;
}

/** In samples. It takes the tremor out of a line, and leaves data that a usual grid resolves. */
const SMOOTHING = 1.5;
const REACH = Math.ceil(4 * SMOOTHING);

/** Values at even places, and a pointer's path through them. */
export class Stroke {
  private readonly drawn: number[];
  private readonly touched: number[];
  private last?: Point;

  constructor(
    private readonly before: number[],
    private readonly range: readonly [number, number],
    private readonly isPeriodic: boolean,
  ) {
    this.drawn = [...before];
    this.touched = before.map(() => 0);
  }

  lineTo({ x, y }: Point): void {
    const { before, range } = this;
    const to = { x: Math.round(((x - range[0]) / (range[1] - range[0])) * (before.length - 1)), y };
    const from = this.last ?? to;
    for (
      let j = Math.max(0, Math.min(from.x, to.x));
      j <= Math.min(before.length - 1, Math.max(from.x, to.x));
      j++
    ) {
      this.drawn[j] = from.x === to.x ? y : from.y + ((y - from.y) * (j - from.x)) / (to.x - from.x);
      this.touched[j] = 1;
    }
    this.last = to;
  }

  /** Smooth near the path, and as they were away from it. */
  get values(): number[] {
    const [smooth, nearness] = [this.smoothed(this.drawn), this.smoothed(this.touched)];
    return this.before.map((value, j) => value + Math.min(1, 20 * nearness[j]) * (smooth[j] - value));
  }

  private smoothed(values: number[]): number[] {
    const last = values.length - 1;
    const offsets = Array.from({ length: 2 * REACH + 1 }, (_, index) => index - REACH);
    const weights = offsets.map((offset) => Math.exp(-0.5 * (offset / SMOOTHING) ** 2));
    const total = weights.reduce((sum, weight) => sum + weight);
    const at = (j: number): number => values[this.isPeriodic ? mod(j, last) : Math.max(0, Math.min(last, j))];
    return values.map(
      (_, j) => offsets.reduce((sum, offset, index) => sum + weights[index] * at(j + offset), 0) / total,
    );
  }
}
