import { formatNumber, InputError } from '../../language/input-error';
import { faultAt, type Row } from './table-numbers';

/** Increasing places, and the row of the table for each, x fastest. */
export interface Places {
  x: number[];
  y?: number[];
  order: number[];
}

const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Without a header, only its order shows that a column is x. */
export function checkOneWay(x: Float64Array, rows: Row[]): void {
  const direction = Math.sign(x.at(-1)! - x[0]) || 1;
  const turn = x.findIndex((place, j) => direction * (place - x[j - 1]) < 0);
  if (turn > 0)
    throw faultAt(
      rows[turn],
      `x turns back, from ${formatNumber(x[turn - 1], 10)} to ${formatNumber(x[turn], 10)}. Sort the rows, or name the columns in a header.`,
    );
}

/** Sorts the chosen rows by place. A row may be repeated, but not contradicted. */
export function sortedPlaces(
  chosen: number[],
  { x, y }: { x: Float64Array; y?: Float64Array },
  values: Float64Array[],
  rows: Row[],
): Places {
  const compare = (a: number, b: number): number => (y ? y[a] - y[b] : 0) || x[a] - x[b];
  const order = chosen.toSorted(compare).filter((row, j, sorted) => {
    const before = sorted[j - 1];
    if (j === 0 || compare(before, row) !== 0) return true;
    if (values.every((column) => column[before] === column[row])) return false;
    const place = `x = ${formatNumber(x[row], 10)}${y ? `, y = ${formatNumber(y[row], 10)}` : ''}`;
    throw faultAt(rows[row], `${place} already has another value on line ${rows[before].line}.`);
  });
  const [xs, ys] = [x, y].map((axis) => axis && distinct(order.map((row) => axis[row])));
  if (ys && xs!.length * ys.length !== order.length)
    throw new InputError(
      `The table has ${xs!.length} values of x and ${ys.length} of y, but only ${order.length} of their pairs.`,
    );
  return { x: xs!, y: ys, order };
}
