import { FourierSpace } from '../math/fft/fourier-space';
import { tabulate } from '../math/values';
import type { GridEntry } from './document';

export interface Axis {
  start: number;
  end: number;
  length: number;
  /** The number of intervals. */
  n: number;
  h: number;
  nodes: Float64Array;
}

/** A periodic axis has n nodes, and a bounded one n + 1. */
export interface Grid {
  x: Axis;
  y?: Axis;
  periodic: boolean;
  points: number;
  /** The length or area that belongs to a node. */
  cell: number;
}

/** Places, one entry each: in two dimensions `x` and `y` are equally long. */
export interface Points {
  x: Float64Array;
  y?: Float64Array;
}

function axisOf([start, end]: [number, number], n: number, periodic: boolean): Axis {
  const length = end - start;
  const nodes = tabulate(periodic ? n : n + 1, (j) => (j === n ? end : start + (length * j) / n));
  return { start, end, length, n, h: length / n, nodes };
}

export function createGrid(entry: GridEntry, periodic: boolean): Grid {
  const x = axisOf(entry.x, entry.n, periodic);
  const y = entry.y && axisOf(entry.y, entry.ny ?? entry.n, periodic);
  return { x, y, periodic, points: x.nodes.length * (y?.nodes.length ?? 1), cell: x.h * (y?.h ?? 1) };
}

/** Every pairing of the two lists, x fastest. */
export function meshOf(x: Float64Array, y?: Float64Array): Points {
  if (!y) return { x };
  const count = x.length * y.length;
  return {
    x: tabulate(count, (at) => x[at % x.length]),
    y: tabulate(count, (at) => y[Math.floor(at / x.length)]),
  };
}

export const pointsOf = ({ x, y }: Grid): Points => meshOf(x.nodes, y?.nodes);

/** A space with an arena of its own. On a bounded grid it leaves out the last node of each axis. */
export const fourierSpaceOf = ({ x, y }: Grid, complex: boolean): FourierSpace =>
  new FourierSpace(x, y, complex);

/** The trapezoidal rule. */
export function integrate({ x, y, periodic, cell }: Grid, values: Float64Array): number {
  const width = x.nodes.length;
  const rows = y?.nodes.length ?? 1;
  let total = 0;
  for (let row = 0; row < rows; row++) {
    const first = row * width;
    let sum = periodic ? 0 : -(values[first] + values[first + width - 1]) / 2;
    for (let j = first; j < first + width; j++) sum += values[j];
    total += y && !periodic && (row === 0 || row === rows - 1) ? sum / 2 : sum;
  }
  return total * cell;
}
