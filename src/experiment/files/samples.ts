import { maxAbs } from '../../math/values';
import type { SamplesEntry } from '../../problem/document';
import type { Axis } from '../../problem/grid';
import { evenPlaces, samplesSource } from '../../problem/samples';

/** More samples than this, and than the grid has nodes, would only weigh the document down. */
const MOST_INTERVALS = 4096;

/** Even places are held as their range alone. */
export function placesEntry(x: number[]): Pick<SamplesEntry, 'x' | 'range'> {
  const range: [number, number] = [x[0], x.at(-1)!];
  const roundOff = 8 * Number.EPSILON * maxAbs(range);
  return evenPlaces(range, x.length).every((place, j) => Math.abs(place - x[j]) <= roundOff)
    ? { range }
    : { x };
}

/** Samples on a line as they are, unless there are far too many. What is kept then includes the grid's nodes. */
export function thinned(samples: SamplesEntry, { start, end, n }: Axis): SamplesEntry {
  const count = n * Math.ceil(MOST_INTERVALS / n) + 1;
  if (samples.y || samples.re.length <= count) return samples;
  const x = Float64Array.from(evenPlaces([start, end], count));
  const { re, im } = samplesSource('u', samples)({ x }, 0).u;
  return { range: [start, end], re: [...re], ...(im && { im: [...im] }) };
}

/** Keeps this many digits of the largest value, and as many decimal places of the rest. That shortens a link most. */
export function roundSamples(samples: SamplesEntry, digits: number): SamplesEntry {
  const { re, im } = samples;
  const size = Math.max(maxAbs(re), maxAbs(im ?? [])) || 1;
  const exponent = Math.floor(Math.log10(size)) + 1 - digits;
  const round = (value: number): number => Number(`${Math.round(value / 10 ** exponent)}e${exponent}`);
  return { ...samples, re: re.map(round), ...(im && { im: im.map(round) }) };
}
