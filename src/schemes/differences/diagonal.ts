import { Arena } from '../../kernels/wasm/arena';
import { complexFft } from '../../math/fft/complex-fft';
import { tabulate } from '../../math/values';
import { fourierSpaceOf, type Axis, type Grid } from '../../problem/grid';

/** Changes an array where it stands. */
export type InPlace = (values: Float64Array) => void;

/** Prepares a function of the difference Laplacian A, given as a function of its eigenvalues. */
export type Diagonal = (symbol: (eigenvalue: number) => number) => InPlace;

const eigenvalueAt = (angle: number, { h }: Axis): number => ((2 / h) * Math.sin(angle / 2)) ** 2;

function byFourier(grid: Grid): Diagonal {
  const { x, y } = grid;
  const space = fourierSpaceOf(grid, false);
  const [nodal, spectrum] = [space.nodalVector(), space.spectrum()];
  const { multiply } = space.arena.kernels;
  const eigenvalues = space.kx.map(
    (kx, mode) => eigenvalueAt(kx * x.h, x) + (y ? eigenvalueAt(space.ky[mode] * y.h, y) : 0),
  );
  const [re, im] = [spectrum.re.address, spectrum.im.address];
  return (symbol) => {
    const factors = space.arena.from(eigenvalues.map((value) => symbol(value) / space.points)).address;
    return (values) => {
      nodal.re.array.set(values);
      space.forward(nodal, spectrum);
      multiply(re, space.modes, re, factors);
      multiply(im, space.modes, im, factors);
      space.inverse(spectrum, nodal);
      values.set(nodal.re.array);
    };
  };
}

/**
 * Twice the type-I sine transform of each row of n - 1 values, written out as a column.
 * Two rows, continued as odd functions, share one complex FFT.
 */
function sineOfRows(n: number, rows: number): (from: Float64Array, to: Float64Array) => void {
  const arena = new Arena();
  const fft = complexFft(arena, 2 * n, { outputs: n });
  const vectors = [0, 1, 2, 3].map(() => arena.vector(2 * n));
  const [ar, ai, br, bi] = vectors.map(({ array }) => array);
  const [xr, xi, yr, yi] = vectors.map(({ address }) => address);
  return (from, to) => {
    for (let row = 0; row < rows; row += 2) {
      const other = Math.min(row + 1, rows - 1);
      for (let j = 1; j < n; j++) {
        ar[2 * n - j] = -(ar[j] = from[row * (n - 1) + j - 1]);
        ai[2 * n - j] = -(ai[j] = from[other * (n - 1) + j - 1]);
      }
      fft(xr, xi, yr, yi);
      for (let k = 1; k < n; k++) {
        to[(k - 1) * rows + other] = br[k];
        to[(k - 1) * rows + row] = -bi[k];
      }
    }
  };
}

function bySines({ x, y }: Grid): Diagonal {
  const [width, height] = [x.n - 1, y ? y.n - 1 : 1];
  const [alongX, alongY] = [sineOfRows(x.n, height), y && sineOfRows(y.n, width)];
  const turned = new Float64Array(width * height);
  const transform: InPlace = (values) => {
    alongX(values, turned);
    if (alongY) alongY(turned, values);
    else values.set(turned);
  };
  const ofMode = (index: number, axis: Axis): number => eigenvalueAt((Math.PI * (index + 1)) / axis.n, axis);
  const roundTrip = 2 * x.n * (y ? 2 * y.n : 1);
  return (symbol) => {
    const factors = tabulate(
      turned.length,
      (at) => symbol(ofMode(at % width, x) + (y ? ofMode(Math.floor(at / width), y) : 0)) / roundTrip,
    );
    return (values) => {
      transform(values);
      for (let at = 0; at < factors.length; at++) values[at] *= factors[at];
      transform(values);
    };
  };
}

/** On a bounded grid the arrays hold the interior nodes only. */
export const diagonalOf = (grid: Grid): Diagonal => (grid.periodic ? byFourier(grid) : bySines(grid));
