/** A square system that is filled entry by entry, factored once and solved many times, all without allocating. */
export interface LinearSystem {
  readonly size: number;
  clear(): void;
  add(row: number, column: number, value: number): void;
  /** Adds a run of entries to a row, starting at `column`. */
  addRow(row: number, column: number, values: Float64Array): void;
  /** Replaces the entries by their factors. False if the matrix is singular. */
  factor(): boolean;
  /** Replaces the right side by the solution. */
  solve(values: Float64Array): void;
}

/** Smaller numbers count as zero. Left to decay they turn subnormal, which slows arithmetic a hundredfold. */
const NEGLIGIBLE = 1e-290;
const NEGLIGIBLE_MULTIPLE = 1e-140;

/**
 * Gaussian elimination with partial pivoting, for `lower` diagonals below the main one and `upper` above.
 * It works only as far as each row and column is filled, so a few wide rows cost nothing elsewhere.
 */
export class BandMatrix implements LinearSystem {
  /** Entry (row, column) is at row * pitch + column + lower. Pivoting fills `lower` more diagonals above. */
  private readonly entries: Float64Array;
  private readonly pitch: number;
  private readonly pivots: Int32Array;
  /** The last column of each row. */
  private readonly reach: Int32Array;
  /** The last row that starts in each column; after factoring, the last row of each column. */
  private readonly depth: Int32Array;

  constructor(
    readonly size: number,
    private readonly lower: number,
    private readonly upper: number,
  ) {
    this.pitch = 2 * lower + upper;
    this.entries = new Float64Array(size * (this.pitch + 1));
    this.pivots = new Int32Array(size);
    this.reach = new Int32Array(size);
    this.depth = new Int32Array(size);
  }

  clear(): void {
    this.entries.fill(0);
    this.reach.fill(0);
    this.depth.fill(0);
  }

  add(row: number, column: number, value: number): void {
    this.entries[this.claim(row, column, column)] += value;
  }

  addRow(row: number, column: number, values: Float64Array): void {
    const { entries } = this;
    const at = this.claim(row, column, column + values.length - 1);
    for (let j = 0; j < values.length; j++) entries[at + j] += values[j];
  }

  factor(): boolean {
    const { entries, size, lower, pitch, pivots, reach, depth } = this;
    let bottom = 0;
    for (let k = 0; k < size; k++) {
      depth[k] = bottom = Math.max(bottom, depth[k], k);
      const top = k * pitch + k + lower;
      let best = k;
      let largest = Math.abs(entries[top]);
      for (let row = k + 1, at = top + pitch; row <= bottom; row++, at += pitch) {
        const candidate = Math.abs(entries[at]);
        if (candidate > largest) {
          largest = candidate;
          best = row;
        }
      }
      pivots[k] = best;
      const end = reach[best];
      if (best !== k) {
        const gap = (best - k) * pitch;
        for (let at = top + Math.max(end, reach[k]) - k; at >= top; at--) {
          const held = entries[at];
          entries[at] = entries[at + gap];
          entries[at + gap] = held;
        }
        reach[best] = reach[k];
        reach[k] = end;
      }
      const inverse = (entries[top] = 1 / entries[top]);
      if (!Number.isFinite(inverse)) return false;
      const last = top + end - k;
      for (let row = k + 1, gap = pitch; row <= bottom; row++, gap += pitch) {
        const multiple = entries[top + gap] * inverse;
        if (Math.abs(multiple) < NEGLIGIBLE_MULTIPLE) {
          entries[top + gap] = 0;
          continue;
        }
        entries[top + gap] = multiple;
        if (reach[row] < end) reach[row] = end;
        for (let at = top + 1; at <= last; at++) entries[at + gap] -= multiple * entries[at];
      }
    }
    return true;
  }

  solve(values: Float64Array): void {
    const { entries, size, lower, pitch, pivots, reach, depth } = this;
    for (let k = 0; k < size; k++) {
      const value = values[pivots[k]];
      values[pivots[k]] = values[k];
      values[k] = value;
      if (Math.abs(value) < NEGLIGIBLE) continue;
      const bottom = depth[k];
      for (let row = k + 1, at = row * pitch + k + lower; row <= bottom; row++, at += pitch)
        values[row] -= entries[at] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      const top = k * pitch + lower;
      let sum = values[k];
      for (let column = reach[k]; column > k; column--) sum -= entries[top + column] * values[column];
      values[k] = Math.abs(sum) < NEGLIGIBLE ? 0 : sum * entries[top + k];
    }
  }

  /** Notes that these columns of a row are in use, and returns where the first is kept. */
  private claim(row: number, first: number, last: number): number {
    if (last - row > this.upper || row - first > this.lower)
      throw new RangeError('An entry lies outside the band.');
    if (this.reach[row] < last) this.reach[row] = last;
    if (this.depth[first] < row) this.depth[first] = row;
    return row * this.pitch + first + this.lower;
  }
}

/**
 * A band that wraps round, `halfWidth` diagonals each side; a column may lie up to one turn outside the matrix.
 * Numbering the unknowns 0, n - 1, 1, n - 2, ... turns it into a plain band twice as wide, which can be pivoted.
 */
export class CyclicBandMatrix implements LinearSystem {
  private readonly band: BandMatrix;
  private readonly places: Int32Array;
  private readonly folded: Float64Array;

  constructor(
    readonly size: number,
    halfWidth: number,
  ) {
    this.band = new BandMatrix(size, 2 * halfWidth, 2 * halfWidth);
    this.places = Int32Array.from({ length: size }, (_, j) => (2 * j < size ? 2 * j : 2 * (size - j) - 1));
    this.folded = new Float64Array(size);
  }

  clear(): void {
    this.band.clear();
  }

  add(row: number, column: number, value: number): void {
    this.band.add(this.places[row], this.places[(column + this.size) % this.size], value);
  }

  addRow(row: number, column: number, values: Float64Array): void {
    for (let j = 0; j < values.length; j++) this.add(row, column + j, values[j]);
  }

  factor(): boolean {
    return this.band.factor();
  }

  solve(values: Float64Array): void {
    const { places, folded, size } = this;
    for (let j = 0; j < size; j++) folded[places[j]] = values[j];
    this.band.solve(folded);
    for (let j = 0; j < size; j++) values[j] = folded[places[j]];
  }
}
