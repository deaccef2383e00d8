import type { Modes } from '../../math/fft/fourier-space';

/** A rotation repeated this often has lost no more than two digits. */
const RESEED_EVERY = 64;

/** How often a mode of a real function on `n` nodes counts: its conjugate is not stored. */
export const multiplicity = (mode: number, n: number): number => (mode === 0 || 2 * mode === n ? 1 : 2);

/** Each mode j multiplied by exp(i j angle), written to `into`. */
export function rotate({ re, im }: Modes, angle: number, into: Modes): Modes {
  const [stepCos, stepSin] = [Math.cos(angle), Math.sin(angle)];
  let [cos, sin] = [1, 0];
  for (let j = 0; j < re.length; j++) {
    if (j % RESEED_EVERY === 0) {
      cos = Math.cos(j * angle);
      sin = Math.sin(j * angle);
    }
    into.re[j] = re[j] * cos - im[j] * sin;
    into.im[j] = re[j] * sin + im[j] * cos;
    const next = cos * stepCos - sin * stepSin;
    sin = sin * stepCos + cos * stepSin;
    cos = next;
  }
  return into;
}

let scratch: Modes = { re: new Float64Array(0), im: new Float64Array(0) };

/** Modes that the next call overwrites. Allocating them would cost more than the sums that use them. */
export function scratchFor({ re: { length } }: Modes): Modes {
  if (scratch.re.length < length) scratch = { re: new Float64Array(length), im: new Float64Array(length) };
  return scratch;
}

/** The real Fourier series of `n` nodes `h` apart, with two derivatives, at a distance from the first node. */
export function seriesAt(modes: Modes, n: number, h: number, at: number): [number, number, number] {
  const unit = (2 * Math.PI) / (n * h);
  const { re, im } = rotate(modes, unit * at, scratchFor(modes));
  let [value, slope, curvature] = [0, 0, 0];
  for (let j = 0; j < modes.re.length; j++) {
    const weight = multiplicity(j, n);
    value += weight * re[j];
    slope -= weight * j * im[j];
    curvature -= weight * j * j * re[j];
  }
  return [value, unit * slope, unit * unit * curvature];
}

/** Newton's method for a maximum of the series, or with `sign` -1 a minimum. It gives up where the curvature is wrong. */
export function climb(
  modes: Modes,
  n: number,
  h: number,
  from: number,
  sign = 1,
): { at: number; value: number } | undefined {
  for (let [turn, at] = [0, from]; turn < 30; turn++) {
    const [value, slope, curvature] = seriesAt(modes, n, h, at);
    if (!(sign * curvature < 0)) return undefined;
    const change = -slope / curvature;
    at += change;
    // Convergence is quadratic, so what remains after a change this small is round-off.
    if (Math.abs(change) < 1e-7 * h) return { at, value: value + (slope * change) / 2 };
  }
  return undefined;
}
