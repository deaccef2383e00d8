import { cubicSpline } from '../math/interpolation';
import type { SamplesEntry } from './document';
import type { Points } from './grid';
import type { Source } from './problem';

export const evenPlaces = ([from, to]: [number, number], count: number): number[] =>
  Array.from({ length: count }, (_, j) => (j === count - 1 ? to : from + ((to - from) * j) / (count - 1)));

/** The places along x, of each row if there are rows. */
const placesOf = ({ x, range, y, re }: SamplesEntry): number[] =>
  x ?? evenPlaces(range!, re.length / (y?.length ?? 1));

function interpolant(x: number[], y: number[] | undefined, values: number[]): (at: Points) => Float64Array {
  const rows = (y ?? [0]).map((_, row) => cubicSpline(x, values.slice(row * x.length, (row + 1) * x.length)));
  if (!y) return (at) => at.x.map(rows[0]);
  return (at) => {
    const acrossRows = (place: number): number[] => rows.map((row) => row(place));
    const columns = new Map([...new Set(at.x)].map((place) => [place, cubicSpline(y, acrossRows(place))]));
    return at.x.map((place, j) => columns.get(place)!(at.y![j]));
  };
}

/** Drawn or imported data anywhere, by cubic splines. */
export function samplesSource(name: string, samples: SamplesEntry): Source {
  const x = placesOf(samples);
  const [re, im] = [samples.re, samples.im].map((part) => part && interpolant(x, samples.y, part));
  return (at) => ({ [name]: im ? { re: re!(at), im: im(at) } : { re: re!(at) } });
}
