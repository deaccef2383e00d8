import { FourierSpace } from '../math/fft/fourier-space';
import { tabulate, type Values } from '../math/values';
import type { Grid } from '../problem/grid';

const spaces = new WeakMap<Grid, FourierSpace>();

/** Solves -Δw = values: with zero mean on a periodic grid, and with w = 0 on the edge, by odd reflection, otherwise. */
export function inverseLaplacian(values: Values, grid: Grid): Values {
  const { x, y, periodic } = grid;
  const copies = periodic ? 1 : 2;
  const [wide, tall] = [x, y].map((axis) => axis && { n: copies * axis.n, length: copies * axis.length });
  if (!spaces.has(grid)) spaces.set(grid, new FourierSpace(wide!, tall, false));
  const space = spaces.get(grid)!;
  const symbol = {
    re: space.kx.map((kx, mode) => 1 / (kx * kx + space.ky[mode] ** 2 || Infinity)),
    im: new Float64Array(space.modes),
  };
  if (periodic) return space.multiply(values, symbol);

  const width = x.nodes.length;
  const mirrored = (j: number, n: number): number => Math.min(j, 2 * n - j);
  const signAt = (j: number, n: number): number => (j % n === 0 ? 0 : Math.sign(n - j));
  const odd = tabulate(space.points, (at) => {
    const [column, row] = [at % space.x.n, Math.floor(at / space.x.n)];
    const sign = signAt(column, x.n) * (y ? signAt(row, y.n) : 1);
    return sign * values.re[mirrored(column, x.n) + (y ? width * mirrored(row, y.n) : 0)];
  });
  const { re } = space.multiply({ re: odd }, symbol);
  return { re: tabulate(grid.points, (at) => re[(at % width) + space.x.n * Math.floor(at / width)]) };
}
