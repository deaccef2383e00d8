/** A square system that is filled entry by entry, factored once and solved many times, all without allocating. */
export interface LinearSystem {
  readonly size: number;
  clear(): void;
  add(row: number, column: number, value: number): void;
  /** Replaces the entries by their factors. False if the matrix is singular. */
  factor(): boolean;
  /** Replaces the right side by the solution. */
  solve(values: Float64Array): void;
}

/** Gaussian elimination with partial pivoting, for `lower` diagonals below the main one and `upper` above. */
export class BandMatrix implements LinearSystem {
  /** Entry (row, column) is at row * pitch + column + lower. Pivoting fills `lower` more diagonals above. */
  private readonly entries: Float64Array;
  private readonly pitch: number;
  private readonly pivots: Int32Array;
  /** The last column of each row of the upper factor. */
  private readonly reach: Int32Array;

  constructor(
    readonly size: number,
    private readonly lower: number,
    private readonly upper: number,
  ) {
    this.pitch = 2 * lower + upper;
    this.entries = new Float64Array(size * (this.pitch + 1));
    this.pivots = new Int32Array(size);
    this.reach = new Int32Array(size);
  }

  clear(): void {
    this.entries.fill(0);
  }

  add(row: number, column: number, value: number): void {
    if (column - row > this.upper || row - column > this.lower)
      throw new RangeError('An entry lies outside the band.');
    this.entries[row * this.pitch + column + this.lower] += value;
  }

  factor(): boolean {
    const { entries, size, lower, upper, pitch, pivots, reach } = this;
    let end = 0;
    for (let k = 0; k < size; k++) {
      const bottom = Math.min(size - 1, k + lower);
      let best = k;
      for (let row = k + 1; row <= bottom; row++) {
        if (Math.abs(entries[row * pitch + k + lower]) > Math.abs(entries[best * pitch + k + lower]))
          best = row;
      }
      pivots[k] = best;
      reach[k] = end = Math.max(end, Math.min(size - 1, best + upper));
      const top = k * pitch + lower;
      if (best !== k) {
        const other = best * pitch + lower;
        for (let column = k; column <= end; column++) {
          const held = entries[top + column];
          entries[top + column] = entries[other + column];
          entries[other + column] = held;
        }
      }
      const inverse = (entries[top + k] = 1 / entries[top + k]);
      if (!Number.isFinite(inverse)) return false;
      for (let row = k + 1; row <= bottom; row++) {
        const at = row * pitch + lower;
        const multiple = (entries[at + k] *= inverse);
        if (multiple === 0) continue;
        for (let column = k + 1; column <= end; column++)
          entries[at + column] -= multiple * entries[top + column];
      }
    }
    return true;
  }

  solve(values: Float64Array): void {
    const { entries, size, lower, pitch, pivots, reach } = this;
    for (let k = 0; k < size; k++) {
      const value = values[pivots[k]];
      values[pivots[k]] = values[k];
      values[k] = value;
      const bottom = Math.min(size - 1, k + lower);
      for (let row = k + 1; row <= bottom; row++) values[row] -= entries[row * pitch + k + lower] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      const top = k * pitch + lower;
      let sum = values[k];
      for (let column = reach[k]; column > k; column--) sum -= entries[top + column] * values[column];
      values[k] = sum * entries[top + k];
    }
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
