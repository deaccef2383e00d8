import type { Modes } from '../../math/fft/fourier-space';
import { mod } from '../../math/values';
import { climb } from './fourier-series';

/** A crest, or a trough, between the nodes. */
export interface Crest {
  x: number;
  height: number;
}

/** Values at evenly spaced nodes. */
export interface Curve {
  values: Float64Array;
  start: number;
  h: number;
  /** Absent on a bounded grid. */
  period?: number;
}

const placeOn = ({ start, period }: Curve, offset: number): number =>
  // A crest on the first node stays there, whichever way round-off moves it.
  start + (period && Math.abs(offset) > 1e-9 * period ? mod(offset, period) : offset);

/** The node of the largest value, or with `sign` -1 of the smallest. */
export function extremeNode(values: Float64Array, sign: number): number {
  let best = 0;
  for (let j = 1; j < values.length; j++) if (sign * values[j] > sign * values[best]) best = j;
  return best;
}

export const nodalExtremum = (curve: Curve, node: number): Crest => ({
  x: curve.start + node * curve.h,
  height: curve.values[node],
});

/** The extremum of the quartic through a node and two neighbours on each side. There is none next to an end. */
export function quarticExtremum(curve: Curve, node: number): Crest | undefined {
  const { values, h, period } = curve;
  const count = values.length;
  if (!period && (node < 2 || node > count - 3)) return undefined;
  const at = (offset: number): number => values[mod(node + offset, count)];
  const [nearOdd, farOdd] = [at(1) - at(-1), at(2) - at(-2)];
  const [nearEven, farEven] = [at(1) + at(-1) - 2 * at(0), at(2) + at(-2) - 2 * at(0)];
  const [c1, c3] = [(8 * nearOdd - farOdd) / 12, (farOdd - 2 * nearOdd) / 12];
  const [c2, c4] = [(16 * nearEven - farEven) / 24, (farEven - 4 * nearEven) / 24];
  let s = 0;
  for (let turn = 0; turn < 20; turn++) {
    const change = (c1 + s * (2 * c2 + s * (3 * c3 + s * 4 * c4))) / (2 * c2 + s * (6 * c3 + s * 12 * c4));
    s -= change;
    if (!(Math.abs(change) > 1e-13)) break;
  }
  // On a plateau or a jump, Newton's method has nothing to find.
  if (!(Math.abs(s) <= 1)) s = 0;
  return { x: placeOn(curve, (node + s) * h), height: at(0) + s * (c1 + s * (c2 + s * (c3 + s * c4))) };
}

/** The extremum of a periodic curve's trigonometric interpolant next to `near`. */
export function spectralExtremum(curve: Curve, modes: Modes, near: Crest): Crest {
  const { values, start, h } = curve;
  const found = climb(modes, values.length, h, near.x - start, near.height < 0 ? -1 : 1);
  const isNear = found && Math.abs(found.at - (near.x - start)) <= h;
  return isNear ? { x: placeOn(curve, found.at), height: found.value } : near;
}
