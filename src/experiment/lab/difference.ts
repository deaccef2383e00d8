import { intervalOf } from '../../math/interpolation';
import { stencilWeights } from '../../math/stencils';
import { maxModulus, mod, type Values } from '../../math/values';
import type { Frame, RunInfo } from '../frame';

/** Nodes in the polynomial that interpolates the finer run where the two grids do not share a node. */
const STENCIL = 12;

export interface Sighting {
  info: RunInfo;
  frame: Frame;
}

type Stencil = { node: number; weight: number }[];

/** For each place, how to interpolate from the nodes. It is empty beyond the ends of a bounded grid. */
function stencilsAt(places: Float64Array, nodes: Float64Array, periodic: boolean): Stencil[] {
  const count = Math.min(STENCIL, nodes.length);
  return Array.from(places, (place) => {
    const left = intervalOf(nodes, place);
    const index = left + (place - nodes[left]) / (nodes[left + 1] - nodes[left]);
    const nearest = Math.round(index);
    if (!periodic && (index < -1e-9 || index > nodes.length - 1 + 1e-9)) return [];
    if (Math.abs(index - nearest) < 1e-9) return [{ node: mod(nearest, nodes.length), weight: 1 }];
    const centred = Math.ceil(index - count / 2);
    const first = periodic ? centred : Math.max(0, Math.min(nodes.length - count, centred));
    return Array.from(stencilWeights(0, count, index - first), (weight, j) => ({
      node: mod(first + j, nodes.length),
      weight,
    }));
  });
}

/** Prepares to bring the values of one run to the nodes of another. Nodes that it does not reach get NaN. */
export function resampler(from: Sighting, to: Sighting): (values: Values) => Values {
  const { periodic } = from.info;
  const nodes = from.frame.x ?? from.info.x;
  const along = stencilsAt(to.frame.x ?? to.info.x, nodes, periodic);
  const across = to.info.y ? stencilsAt(to.info.y, from.info.y!, periodic) : [[{ node: 0, weight: 1 }]];
  const resample = (values: Float64Array): Float64Array => {
    const result = new Float64Array(along.length * across.length);
    across.forEach((rows, row) =>
      along.forEach((columns, column) => {
        let sum = rows.length * columns.length > 0 ? 0 : NaN;
        for (const y of rows)
          for (const x of columns) sum += y.weight * x.weight * values[y.node * nodes.length + x.node];
        result[row * along.length + column] = sum;
      }),
    );
    return result;
  };
  return ({ re, im }) => (im ? { re: resample(re), im: resample(im) } : { re: resample(re) });
}

/** The largest difference of any field from a finer run, at the nodes of the coarser one. */
export function largestDifference(run: Sighting, finer: Sighting, resample = resampler(finer, run)): number {
  let largest = 0;
  for (const { name } of run.info.fields) {
    const [own, other] = [run.frame.state[name], finer.frame.state[name]];
    if (!own || !other) continue;
    const { re, im } = resample(other);
    own.re.forEach((value, j) => {
      const gap = Math.hypot(value - re[j], (own.im?.[j] ?? 0) - (im?.[j] ?? 0));
      if (gap > largest) largest = gap;
    });
  }
  return largest;
}

/** The largest modulus of any field. */
export const sizeOf = ({ info, frame }: Sighting): number =>
  Math.max(...info.fields.map(({ name }) => (frame.state[name] ? maxModulus(frame.state[name]) : 0)));
