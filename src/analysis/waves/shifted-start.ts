import { multiplyModes, type Modes } from '../../math/fft/fourier-space';
import { mod } from '../../math/values';
import { climb, multiplicity, rotate, scratchFor, seriesAt } from './fourier-series';

export interface ShiftErrors {
  l2Error: number;
  h1Error: number;
  /** The L² error after the shift that fits best, and how much further that shift is than the expected one. */
  best?: { error: number; lead: number };
}

/** Compares a state with the first one, moved by `expected`. `seen` is how far its crest has moved. */
export type ShiftComparison = (modes: Modes, expected: number, seen: number) => ShiftErrors;

/** `first` holds the modes of a real state on `n` nodes `h` apart. */
export function shiftComparison(first: Modes, n: number, h: number): ShiftComparison {
  const period = n * h;
  const unit = (2 * Math.PI) / period;
  const conjugate = { re: first.re, im: first.im.map((value) => -value) };

  /** The difference is summed directly: expanding its square would lose everything below 1e-8. */
  const distances = ({ re, im }: Modes, shift: number): [l2: number, h1: number] => {
    const moved = rotate(first, -unit * mod(shift, period), scratchFor(first));
    let [squares, slopes] = [0, 0];
    for (let j = 0; j < re.length; j++) {
      const isNyquist = 2 * j === n;
      const [real, imaginary] = [re[j] - moved.re[j], isNyquist ? 0 : im[j] - moved.im[j]];
      const square = multiplicity(j, n) * (real * real + imaginary * imaginary);
      squares += square;
      if (!isNyquist) slopes += j * j * square;
    }
    return [Math.sqrt(squares), Math.sqrt(squares + unit * unit * slopes)];
  };
  const nothing = new Float64Array(first.re.length);
  const [l2Norm, h1Norm] = distances({ re: nothing, im: nothing }, 0);

  return (modes, expected, seen) => {
    const [l2, h1] = distances(modes, expected);
    const correlation = multiplyModes(modes, conjugate);
    const base = mod(expected, period);
    const byCrest = base + mod(seen - expected + period / 2, period) - period / 2;
    // Once the wave has strayed by its own width, the expected shift no longer leads to the best one.
    const [atBase, atCrest] = [base, byCrest].map((shift) => seriesAt(correlation, n, h, shift)[0]);
    const found = climb(correlation, n, h, atCrest > atBase ? byCrest : base);
    return {
      l2Error: l2 / l2Norm,
      h1Error: h1 / h1Norm,
      best: found && { error: distances(modes, found.at)[0] / l2Norm, lead: found.at - base },
    };
  };
}
