import type { GpuArray } from '../../kernels/gpu/workspace';
import { add, mul, symbol, type Expr } from '../../language/expr';
import { tabulate } from '../../math/values';
import { zabuskyKruskalRate } from '../differences/leapfrog-schemes';
import { Line } from '../differences/line';
import { at } from '../differences/sweep';
import { formulaKernel, type Place } from './formulas';
import type { GpuScheme } from './gpu-scheme';
import { coordinatesOf, packed, planeOf } from './planes';

/** The stencil has five nodes. */
const REACH = 2;

/** Beyond an end, a periodic grid wraps round and a bounded one repeats its end value. */
function neighbour(offset: number, points: number, periodic: boolean): string {
  const node = `(j ${offset < 0 ? '-' : '+'} ${Math.abs(offset)})`;
  return periodic
    ? `${node} - ${points} * Math.floor((${node} + 0.5) * ${1 / points})`
    : `Math.min(Math.max(${node}, 0), ${points - 1})`;
}

/** An array holds two levels: the present one, and the one before it. The first step is Euler's. */
export const zabuskyKruskalOnGpu: GpuScheme = (workspace, problem) => {
  const { grid, model, initial, time } = problem;
  const { points, periodic } = grid;
  const { name } = model.fields[0];
  const line = new Line(problem);
  const places = new Map<string, Place>([['before', { array: 0, plane: 1 }]]);
  for (let offset = -REACH; offset <= REACH; offset++) {
    const { name: shifted } = at('u', offset) as Expr & { kind: 'name' };
    places.set(shifted, { array: 0, plane: 0, node: neighbour(offset, points, periodic) });
  }
  const fixed = coordinatesOf(grid);
  const where = (mask: string, holds: (j: number) => boolean, value: Expr): Expr => {
    fixed.set(mask, { re: tabulate(points, (j) => Number(holds(j))) });
    return mul(symbol(mask), value);
  };
  const leap = add(symbol('before'), mul(symbol('weight'), zabuskyKruskalRate(problem)));
  const next = periodic
    ? leap
    : add(
        where('is inner', (j) => j > 0 && j < points - 1, leap),
        where('is left', (j) => j === 0, symbol('left')),
        where('is right', (j) => j === points - 1, symbol('right')),
      );
  const kernels = [0, 1].map(() =>
    formulaKernel(workspace, [next, at('u')], { points, places, fixed, complex: false }),
  );
  const [upload, download] = [workspace.uploader(2 * points), workspace.downloader(points)];
  const u = line.array(initial.state[name].re);
  if (!periodic) line.clamp(u, time.start);
  let levels: GpuArray;
  let taken = 0;
  return {
    async reset() {
      levels = await upload(packed([line.nodes(u), line.nodes(u)], points));
      taken = 0;
    },
    async step(t) {
      const weight = taken === 0 ? time.dt : 2 * time.dt;
      const [left, right] = [line.left(t + time.dt), line.right(t + time.dt)];
      levels = await kernels[taken++ % 2]([levels], { t, weight, left, right });
    },
    read: async () => ({ [name]: { re: planeOf(await download(levels), 0, points) } }),
  };
};
