import type { Values } from '../../math/values';
import { pointsOf, type Grid } from '../../problem/grid';

/** An array on the GPU is a stack of planes, each with a value for every node or mode. An absent plane is zero. */
export function packed(planes: (Float64Array | undefined)[], points: number): Float32Array {
  const stack = new Float32Array(planes.length * points);
  planes.forEach((values, plane) => values && stack.set(values, plane * points));
  return stack;
}

export const packedComplex = (fields: Values[], points: number): Float32Array =>
  packed(
    fields.flatMap(({ re, im }) => [re, im]),
    points,
  );

export const planeOf = (stack: Float32Array, plane: number, points: number): Float64Array =>
  new Float64Array(stack.subarray(plane * points, (plane + 1) * points));

export const coordinatesOf = (grid: Grid): Map<string, Values> =>
  new Map(Object.entries(pointsOf(grid)).map(([name, re]) => [name, { re }]));

export const shapeOf = ({ x, y }: Grid): [number, number] => [x.n, y?.n ?? 1];
