import { mod, tabulate } from '../math/values';
import { createGrid, type Axis, type Points } from '../problem/grid';
import { Spectra, type Spectrum } from './spectra';

const STENCIL = 16;

/** The barycentric weights of evenly spaced nodes: binomial coefficients of alternating sign. */
const BARYCENTRIC = new Float64Array(STENCIL).fill(1);
for (let j = 1; j < STENCIL; j++) BARYCENTRIC[j] = (-BARYCENTRIC[j - 1] * (STENCIL - j)) / j;

/** Fills in the weights of the nodes around a place, and returns the index of the first. */
function weigh({ start, h, n }: Axis, place: number, weights: Float64Array): number {
  const position = (place - start) / h;
  const first = Math.floor(position) - STENCIL / 2 + 1;
  let sum = 0;
  for (let j = 0; j < STENCIL; j++) sum += weights[j] = BARYCENTRIC[j] / (position - first - j || 1e-100);
  for (let j = 0; j < STENCIL; j++) weights[j] /= sum;
  return mod(first, n);
}

/** The same trigonometric polynomial at the nodes of a finer grid. */
function refined(
  { grid, space }: Spectra,
  spectrum: Spectrum,
): { fine: Spectra['grid']; table: Float64Array } {
  const { x, y } = grid;
  const factor = y ? 2 : 4;
  const fine = createGrid(
    { x: [x.start, x.end], n: factor * x.n, y: y && [y.start, y.end], ny: y && factor * y.n },
    true,
  );
  const target = new Spectra(fine);
  const padded = target.spectrum();
  const [width, rows] = [fine.x.n / 2 + 1, fine.y?.n ?? 1];
  for (let mode = 0; mode < space.modes; mode++) {
    const [jx, jy] = [space.jx[mode], space.jy[mode]];
    // A Nyquist mode stands for k and -k, which the finer grid tells apart.
    const places = 2 * jy === y?.n ? [jy, -jy] : [jy];
    const share = (2 * jx === x.n ? 0.5 : 1) / places.length;
    for (const place of places) {
      const at = mod(place, rows) * width + jx;
      padded[at] = share * spectrum[mode];
      padded[target.space.modes + at] = share * spectrum[space.modes + mode];
    }
  }
  return { fine, table: target.inverse(padded, target.values()) };
}

/** How far the points lie from the grid's nodes, if they are those nodes moved as a whole. */
function offsetFromNodes({ grid }: Spectra, { x, y }: Points): [number, number] | undefined {
  if (x.length !== grid.points) return undefined;
  const [dx, dy] = [x[0] - grid.x.start, y && grid.y ? y[0] - grid.y.start : 0];
  const { n, nodes, h } = grid.x;
  for (let j = 0; j < x.length; j++) {
    const across = y && grid.y ? y[j] - dy - grid.y.nodes[Math.floor(j / n)] : 0;
    if (Math.abs(x[j] - dx - nodes[j % n]) + Math.abs(across) > 1e-10 * h) return undefined;
  }
  return [dx, dy];
}

/** Evaluates a periodic profile, moved by (dx, dy), at any points. */
export type Interpolant = (points: Points, dx: number, dy: number) => Float64Array;

/**
 * The trigonometric interpolant. On a copy of the grid it takes one transform. Elsewhere a local polynomial reads it
 * off a finer grid, which costs the same for every point however many modes there are.
 */
export function interpolantOf(spectra: Spectra, spectrum: Spectrum): Interpolant {
  let finer: ReturnType<typeof refined> | undefined;
  const [along, across] = [new Float64Array(STENCIL), new Float64Array(STENCIL).fill(1)];
  return (points, dx, dy) => {
    const offset = offsetFromNodes(spectra, points);
    if (offset)
      return spectra.inverse(spectra.shifted(spectrum, dx - offset[0], dy - offset[1]), spectra.values());
    const { fine, table } = (finer ??= refined(spectra, spectrum));
    const { n } = fine.x;
    return tabulate(points.x.length, (index) => {
      const column = weigh(fine.x, points.x[index] - dx, along);
      const firstRow = fine.y ? weigh(fine.y, (points.y?.[index] ?? 0) - dy, across) : 0;
      let sum = 0;
      for (let row = 0; row < (fine.y ? STENCIL : 1); row++) {
        const base = n * ((firstRow + row) % (fine.y?.n ?? 1));
        for (let j = 0; j < STENCIL; j++) sum += across[row] * along[j] * table[base + ((column + j) % n)];
      }
      return sum;
    });
  };
}
