/** The graded coarse mesh, which is the same on each axis. */

export interface Grading {
  q: number;
  n0: number;
}

/** The intervals between two neighbouring planes. */
export interface Cell {
  from: number;
  to: number;
  /** The number of intervals. */
  m: number;
  /** The constant that stands for i² in it. */
  psi: number;
}

/** Round-off must not lift a whole number to the next. */
const ceiling = (value: number): number => Math.ceil(value - 1e-9);

export function cellsOf(n: number, { q, n0 }: Grading): Cell[] {
  const last = Math.max(1, ceiling(Math.log((n - 1) / n0 + 1) / Math.log(q)));
  const places = Array.from({ length: last + 1 }, (_, l) => Math.abs(ceiling((q ** l - 1) * n0)));
  if (places[last] > n && last > 1) places[last - 1] = ceiling((places[last - 2] + n) / 2);
  places[last] = n;
  const planes = [...new Set(places)];
  return planes.slice(1).map((to, l) => {
    const from = planes[l];
    return { from, to, m: to - from, psi: (Math.max(from, 1) ** 2 + to ** 2) / 2 };
  });
}

/** The nodes of an axis that lie on planes inside the cube. */
export const innerPlanes = (cells: Cell[]): number[] => cells.slice(1).map(({ from }) => from);

/** How many nodes lie on exactly one inner plane, and how many on two or three. */
export function countUnknowns(cells: Cell[]): { faceUnknowns: number; wireUnknowns: number } {
  const planes = cells.length - 1;
  const modes = cells.at(-1)!.to - 1 - planes;
  return { faceUnknowns: 3 * planes * modes ** 2, wireUnknowns: 3 * planes ** 2 * modes + planes ** 3 };
}

/** The normalised sine `mode` of a cell of m intervals, at its node i. */
export const sineMode = (m: number, mode: number, i: number): number =>
  Math.sqrt(2 / m) * Math.sin((Math.PI * mode * i) / m);

/** Its eigenvalue under the second difference. */
export const sineEigenvalue = (m: number, mode: number): number =>
  4 * Math.sin((Math.PI * mode) / (2 * m)) ** 2;

/** Anufriev and Korneev's fit to the largest 1/λ of a cell's preconditioned faces, for N unknowns a side. */
export const fittedFaceBound = (N: number): number => 1 + 0.8 * Math.log(N) ** 1.75;
