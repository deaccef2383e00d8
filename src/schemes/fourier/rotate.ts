import type { NodalVector } from '../../math/fft/fourier-space';
import { tabulate } from '../../math/values';

const SECTORS = 512;
const SECTOR = (2 * Math.PI) / SECTORS;
const COSINES = tabulate(SECTORS, (j) => Math.cos(j * SECTOR));
const SINES = tabulate(SECTORS, (j) => Math.sin(j * SECTOR));

/** Adding and subtracting this rounds to a whole number, faster than Math.round does. */
const ROUNDER = 1.5 * 2 ** 52;

/**
 * to = from exp(i time frequency), for complex vectors. A table gives the nearest sector of the circle and a short
 * series the rest, which is accurate to round-off and several times as fast as Math.sin and Math.cos.
 */
export function rotate(to: NodalVector, from: NodalVector, frequency: Float64Array, time: number): void {
  const toRe = to.re.array;
  const toIm = to.im!.array;
  const fromRe = from.re.array;
  const fromIm = from.im!.array;
  const scale = time / SECTOR;
  for (let j = 0; j < toRe.length; j++) {
    const sectors = scale * frequency[j];
    const whole = sectors + ROUNDER - ROUNDER;
    const rest = (sectors - whole) * SECTOR;
    const square = rest * rest;
    const sine = rest + rest * square * (square * (1 / 120) - 1 / 6);
    const cosine = 1 + square * (square * (1 / 24) - 1 / 2);
    const sector = whole & (SECTORS - 1);
    const re = cosine * COSINES[sector] - sine * SINES[sector];
    const im = sine * COSINES[sector] + cosine * SINES[sector];
    const a = fromRe[j];
    const b = fromIm[j];
    toRe[j] = a * re - b * im;
    toIm[j] = a * im + b * re;
  }
}
