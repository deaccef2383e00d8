import { pointsOf, type Axis, type Grid } from '../problem/grid';
import type { Spectra } from './spectra';

export const middleOf = ({ start, length }: Axis): number => start + length / 2;

/** The centre of the squared values, taken round each periodic axis so that a wave may straddle the ends. */
export function centreOf(grid: Grid, values: ArrayLike<number>): { x: number; y: number } {
  const points = pointsOf(grid);
  const along = (axis: Axis, places: Float64Array): number => {
    const middle = middleOf(axis);
    let [cos, sin] = [0, 0];
    places.forEach((place, j) => {
      const angle = (2 * Math.PI * (place - middle)) / axis.length;
      cos += values[j] ** 2 * Math.cos(angle);
      sin += values[j] ** 2 * Math.sin(angle);
    });
    return middle + (axis.length * Math.atan2(sin, cos)) / (2 * Math.PI);
  };
  return { x: along(grid.x, points.x), y: grid.y ? along(grid.y, points.y!) : 0 };
}

/** The profile moved to the middle of its periodic domain. */
export function centred(spectra: Spectra, values: Float64Array): Float64Array {
  const { grid } = spectra;
  const { x, y } = centreOf(grid, values);
  const spectrum = spectra.forward(values, spectra.spectrum());
  const moved = spectra.shifted(spectrum, middleOf(grid.x) - x, grid.y && middleOf(grid.y) - y);
  return spectra.inverse(moved, spectra.values());
}

/** The least modulus of the values as a share of the greatest. Near 1 they fill the domain, and are no solitary wave. */
export function floorShare(values: Float64Array): number {
  let [least, greatest] = [Infinity, 0];
  for (const value of values) {
    least = Math.min(least, Math.abs(value));
    greatest = Math.max(greatest, Math.abs(value));
  }
  return least / greatest;
}
