export type Range = [low: number, high: number];

export function extentOf(arrays: ArrayLike<number>[]): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (let j = 0; j < values.length; j++) {
      if (values[j] < low) low = values[j];
      if (values[j] > high) high = values[j];
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

/** An axis range that does not jump: within a run it only grows, and a new run keeps it if it fits well enough. */
export class SteadyRange {
  private range?: Range;
  private run?: unknown;

  /** For going back in time, as from a blow-up, to values that the range has far outgrown. */
  dropIfDwarfing([low, high]: Range): void {
    if (this.range && high > low && high - low < 0.15 * (this.range[1] - this.range[0]))
      this.range = undefined;
  }

  /** `run` identifies the run. With `isLocked` the range stays as it is, as it must under a dragging pointer. */
  fit([low, high]: Range, run: unknown, isLocked = false): Range {
    const isNewRun = run !== this.run;
    if (isLocked && this.range) return this.range;
    this.run = run;
    const size = high - low || Math.abs(high) || 1;
    const [from, to] = this.range ?? [NaN, NaN];
    const fits = low >= from && high <= to;
    if (!this.range || (isNewRun && !(fits && size > 0.45 * (to - from))))
      this.range = [low - 0.1 * size, high + 0.25 * size];
    else if (!fits) this.range = [low < from ? low - 0.25 * size : from, high > to ? high + 0.25 * size : to];
    return this.range;
  }
}
