import type { Arena, ComplexVector } from '../../kernels/wasm/arena';
import { tabulate } from '../values';
import { radicesOf, stockham, type ComplexFft } from './stockham';

/** The smallest multiple of 16 from `least` on that Stockham's passes take. */
function convolutionLength(least: number): number {
  let length = 16 * Math.ceil(least / 16);
  while (!radicesOf(length)) length += 16;
  return length;
}

/** Any transform as a convolution with a chirp, since 2 j k = j² + k² - (k - j)². */
export function bluestein(
  arena: Arena,
  n: number,
  { batch, inputs, outputs }: { batch: number; inputs: number; outputs: number },
): ComplexFft {
  const { copyBlock } = arena.kernels;
  const length = convolutionLength(inputs + outputs - 1);
  const size = length * batch;
  const fft = stockham(arena, length, batch);

  const chirpTable = (
    sign: number,
    indexAt: (j: number) => number,
    scaleAt: (j: number) => number,
  ): ComplexVector => {
    // Reducing j² first keeps the angle exact for large n.
    const angles = tabulate(length, (j) => (sign * Math.PI * (indexAt(j) ** 2 % (2 * n))) / n);
    const part = (wave: (angle: number) => number): Float64Array =>
      tabulate(size, (at) => scaleAt(Math.floor(at / batch)) * wave(angles[Math.floor(at / batch)]));
    return arena.complexFrom(part(Math.cos), part(Math.sin));
  };
  const chirp = chirpTable(
    -1,
    (j) => j,
    (j) => Number(j < n),
  );
  const kernel = chirpTable(
    1,
    (j) => (j < outputs ? j : length - j),
    () => 1 / length,
  );
  const [kernelSpectrum, padded, signal, spectrum] = [0, 1, 2, 3].map(() => arena.complexVector(size));
  fft(kernel.re.address, kernel.im.address, kernelSpectrum.re.address, kernelSpectrum.im.address);

  const modulate = arena.sumOfProducts(signal, [{ factor: chirp, of: padded }]);
  const filter = arena.sumOfProducts(spectrum, [{ factor: kernelSpectrum, of: spectrum }]);
  const demodulate = arena.sumOfProducts(signal, [{ factor: chirp, of: signal }]);

  return (xr, xi, yr, yi) => {
    copyBlock(padded.re.address, 0, xr, 0, inputs * batch, 1);
    copyBlock(padded.im.address, 0, xi, 0, inputs * batch, 1);
    modulate();
    fft(signal.re.address, signal.im.address, spectrum.re.address, spectrum.im.address);
    filter();
    fft(spectrum.im.address, spectrum.re.address, signal.im.address, signal.re.address);
    demodulate();
    copyBlock(yr, 0, signal.re.address, 0, outputs * batch, 1);
    copyBlock(yi, 0, signal.im.address, 0, outputs * batch, 1);
  };
}
