/** Receives one contribution to a row. Contributions to the same column add up. */
export type Emit = (column: number, value: number) => void;

/** A sparse matrix, stored by rows. */
export class SparseMatrix {
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly entries: Float64Array;

  /** `visit` is called twice for each row: to count its entries, and to store them. */
  constructor(rows: number, width: number, visit: (row: number, emit: Emit) => void) {
    const starts = (this.starts = new Int32Array(rows + 1));
    // Where each column was last stored, which tells whether the present row has it already.
    const places = new Int32Array(width);
    const pass = (store?: (place: number, column: number, value: number) => void): number => {
      let count = 0;
      let start = 0;
      const emit: Emit = (column, value) => {
        if (places[column] < start) places[column] = count++;
        store?.(places[column], column, value);
      };
      places.fill(-1);
      for (let row = 0; row < rows; row++) {
        visit(row, emit);
        starts[row + 1] = start = count;
      }
      return count;
    };
    const columns = (this.columns = new Int32Array(pass()));
    const entries = (this.entries = new Float64Array(columns.length));
    pass((place, column, value) => {
      columns[place] = column;
      entries[place] += value;
    });
  }

  /** Emits a row, times `weight`. */
  visitRow(row: number, weight: number, emit: Emit): void {
    const { starts, columns, entries } = this;
    for (let at = starts[row]; at < starts[row + 1]; at++) emit(columns[at], weight * entries[at]);
  }

  /** Adds `weight` times the product with `values` to `out`. */
  addProduct(out: Float64Array, weight: number, values: Float64Array): void {
    const { starts, columns, entries } = this;
    for (let row = 0, at = 0; row < out.length; row++) {
      const end = starts[row + 1];
      let even = 0;
      let odd = 0;
      for (; at + 1 < end; at += 2) {
        even += entries[at] * values[columns[at]];
        odd += entries[at + 1] * values[columns[at + 1]];
      }
      if (at < end) even += entries[at] * values[columns[at++]];
      out[row] += weight * (even + odd);
    }
  }

  addTransposedProduct(out: Float64Array, weight: number, values: Float64Array): void {
    const { starts, columns, entries } = this;
    for (let row = 0, at = 0; row < values.length; row++) {
      const value = weight * values[row];
      for (const end = starts[row + 1]; at < end; at++) out[columns[at]] += entries[at] * value;
    }
  }
}
