import { Arena } from '../kernels/wasm/arena';
import type { Kernels } from '../kernels/wasm/kernels';

/** A square system that is filled entry by entry, factored once and solved many times, all without allocating. */
export interface LinearSystem {
  readonly size: number;
  /** Goes back to the entries that were kept, or to none. */
  clear(): void;
  /** Keeps the present entries, as the part of the matrix that never changes. */
  keep(): void;
  add(row: number, column: number, value: number): void;
  /** Adds a run of entries to a row, starting at `column`. */
  addRow(row: number, column: number, values: Float64Array): void;
  /** Where an entry lies, for `addAt`. It holds until `clear`, or for good after `keep`. */
  placeOf(row: number, column: number): number;
  /** Adds weight times each value at its place. */
  addAt(places: Int32Array, weight: number, values: Float64Array): void;
  /** Replaces the entries by their factors. False if the matrix is singular. */
  factor(): boolean;
  /** Replaces the right side by the solution. */
  solve(values: Float64Array): void;
}

/**
 * Gaussian elimination with partial pivoting, for `lower` diagonals below the main one and `upper` above.
 * It works only as far as each row and column is filled, so a few wide rows cost nothing elsewhere.
 */
export class BandMatrix implements LinearSystem {
  /** Entry (row, column) is at row * pitch + column + lower. Pivoting fills `lower` more diagonals above. */
  private readonly entries: Float64Array;
  private readonly pitch: number;
  private readonly kernels: Kernels;
  /** The addresses of entry (0, 0), and of the rows that were taken as pivots. */
  private readonly diagonal: number;
  private readonly pivots: number;
  private readonly work: Float64Array;
  /** The last column of each row. */
  private readonly reach: Int32Array;
  /** The last row that starts in each column; after factoring, the last row of each column. */
  private readonly depth: Int32Array;
  private kept?: { entries: Float64Array; reach: Int32Array; depth: Int32Array };

  constructor(
    readonly size: number,
    private readonly lower: number,
    private readonly upper: number,
  ) {
    this.pitch = 2 * lower + upper;
    const arena = new Arena();
    const [work, indices] = [arena.vector(size), arena.vector(Math.ceil((3 * size) / 2))];
    const entries = arena.vector(size * (this.pitch + 1));
    this.kernels = arena.kernels;
    [this.entries, this.work] = [entries.array, work.array];
    [this.diagonal, this.pivots] = [entries.address + 8 * lower, indices.address];
    [this.reach, this.depth] = [1, 2].map(
      (k) => new Int32Array(this.entries.buffer, indices.address + 4 * k * size, size),
    );
  }

  clear(): void {
    const { entries, reach, depth, kept } = this;
    if (kept) {
      entries.set(kept.entries);
      reach.set(kept.reach);
      depth.set(kept.depth);
    } else {
      entries.fill(0);
      reach.fill(0);
      depth.fill(0);
    }
  }

  keep(): void {
    this.kept = { entries: this.entries.slice(), reach: this.reach.slice(), depth: this.depth.slice() };
  }

  placeOf(row: number, column: number): number {
    return this.claim(row, column, column);
  }

  addAt(places: Int32Array, weight: number, values: Float64Array): void {
    if (weight === 0) return;
    const { entries } = this;
    for (let j = 0; j < places.length; j++) entries[places[j]] += weight * values[j];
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
    const { diagonal, pitch, size, pivots, reach, depth } = this;
    return !!this.kernels.factorBand(diagonal, 8 * pitch, size, pivots, reach.byteOffset, depth.byteOffset);
  }

  solve(values: Float64Array): void {
    const { diagonal, pitch, size, pivots, reach, depth, work } = this;
    // The caller's array may be longer than the system.
    if (values.length === size) work.set(values);
    else for (let j = 0; j < size; j++) work[j] = values[j];
    this.kernels.solveBand(
      diagonal,
      8 * pitch,
      size,
      pivots,
      reach.byteOffset,
      depth.byteOffset,
      work.byteOffset,
    );
    values.set(work);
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

  keep(): void {
    this.band.keep();
  }

  placeOf(row: number, column: number): number {
    return this.band.placeOf(this.places[row], this.places[(column + this.size) % this.size]);
  }

  addAt(places: Int32Array, weight: number, values: Float64Array): void {
    this.band.addAt(places, weight, values);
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
