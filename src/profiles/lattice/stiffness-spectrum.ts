import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Multiplier } from '../../problem/profile-hints';
import type { Spectra } from '../spectra';

/** Modes up to this wavenumber make the subspace. The eigenvectors are as smooth as the wave, which has died out by then. */
const HIGHEST_WAVENUMBER = 30;
const MOST_MODES = 800;

/** The entries of a spectrum that span the subspace: cosines, then sines. */
function basisOf({ space, grid }: Spectra): number[][] {
  const reach = Math.ceil((HIGHEST_WAVENUMBER * grid.x.length) / (2 * Math.PI));
  const modes = [...space.jx.subarray(0, Math.min(reach, MOST_MODES) + 1)];
  const sines = modes.filter((mode) => mode > 0 && 2 * mode < grid.x.n);
  return [modes, sines.map((mode) => space.modes + mode)];
}

/**
 * The lowest eigenvalues of (I + K F)(I + F K), F = diag f, by a dense Rayleigh-Ritz problem in Fourier modes.
 * For an even wave cosines and sines do not mix, which quarters the work.
 */
export function lowestStiffnesses(
  spectra: Spectra,
  kernel: Multiplier,
  f: Float64Array,
  count: number,
): number[] {
  const table = spectra.tabulate(kernel);
  const [spectrum, values] = [spectra.spectrum(), spectra.values()];
  const [image, unit] = [spectra.spectrum(), spectra.spectrum()];
  const timesF = (of: Float64Array, out: Float64Array, multiplier?: Float64Array): Float64Array => {
    spectra.inverse(of, values);
    for (let j = 0; j < values.length; j++) values[j] *= f[j];
    return spectra.forward(values, out, multiplier);
  };
  const columnOf = (entry: number, basis: number[]): number[] => {
    unit.fill(0)[entry] = table[entry];
    timesF(unit, spectrum)[entry] += 1;
    timesF(spectrum, image, table);
    const scale = (row: number): number => Math.sqrt(spectra.measure[row] / spectra.measure[entry]);
    return basis.map((row) => scale(row) * (spectrum[row] + image[row]));
  };
  const isEven = f.every((value, j) => Math.abs(value - f[(f.length - j) % f.length]) < 1e-6);
  const blocks = isEven ? basisOf(spectra) : [basisOf(spectra).flat()];
  return blocks
    .filter((basis) => basis.length > 0)
    .flatMap((basis) => {
      const matrix = new Matrix(basis.map((entry) => columnOf(entry, basis)));
      return new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
    })
    .sort((a, b) => a - b)
    .slice(0, count);
}
