import { piecewiseFactors } from './cube-matrix';
import { countUnknowns, innerPlanes, sineEigenvalue, sineMode, type Cell } from './decomposition';
import { SparseMatrix, type Emit } from './sparse';

/** Interior, face and wire-basket unknowns: those on no inner plane, on one, and on two or three. */
export type Part = 'I' | 'F' | 'W';
const PARTS: Part[] = ['I', 'F', 'W'];
const AXIS_ORDERS = [0, 1, 2].flatMap((first) =>
  [1, 2].map((turn) => [first, (first + turn) % 3, (first + 2 * turn) % 3]),
);

type Row = { column: number; value: number }[];

/** The matrix B in the basis of each cell's sines, split into blocks by the parts of its unknowns. */
export class SineBlocks {
  readonly N: number;
  /** The change of basis along one axis, dense. It is its own transpose and inverse. */
  readonly basis: Float64Array;
  /** For each part, where its unknowns lie in the cube. */
  readonly places: Record<Part, Int32Array>;
  /** Face unknowns are numbered plane by plane, so the same pair of modes on the next plane is this far on. */
  readonly faceStride: number;
  /** The block B_II, which is diagonal. */
  readonly interiorDiagonal: Float64Array;
  /** How far apart neighbours lie in the cube, along each axis. */
  private readonly strides: number[];
  private readonly psi: Float64Array;
  /** The rows of the factor T in this basis. */
  private readonly rows: Row[];
  /** For each place in the cube, its part and its number within that part. */
  private readonly parts: Uint8Array;
  private readonly numbers: Int32Array;

  constructor(cells: Cell[], lowerOrder: number) {
    const { W, T } = piecewiseFactors(cells, lowerOrder);
    const N = (this.N = T.diagonal.length);
    this.strides = [1, N, N * N];
    this.psi = W.diagonal;
    this.basis = new Float64Array(N * N);
    this.rows = Array.from({ length: N }, (): Row => []);
    const planes = innerPlanes(cells).map((node) => node - 1);
    for (const plane of planes) {
      this.basis[plane * N + plane] = 1;
      this.rows[plane].push({ column: plane, value: T.diagonal[plane] });
    }
    for (const cell of cells) this.addCell(cell, lowerOrder);

    const { faceUnknowns, wireUnknowns } = countUnknowns(cells);
    const sizes = [N ** 3 - faceUnknowns - wireUnknowns, faceUnknowns, wireUnknowns];
    const [I, F, wire] = sizes.map((size) => new Int32Array(size));
    this.places = { I, F, W: wire };
    this.faceStride = 3 * (N - planes.length) ** 2;
    this.parts = new Uint8Array(N ** 3);
    this.numbers = new Int32Array(N ** 3);
    this.numberUnknowns(planes);
    this.interiorDiagonal = new Float64Array(I.length);
    I.forEach((_, row) => this.visitRow('I', row, 'I', (_, value) => (this.interiorDiagonal[row] += value)));
  }

  private indicesOf(place: number): number[] {
    return this.strides.map((stride) => Math.floor(place / stride) % this.N);
  }

  private addCell({ from, to, m, psi }: Cell, lowerOrder: number): void {
    const { N, basis, rows } = this;
    const join = (node: number, other: number, value: number): void => {
      if (Math.min(node, other) === 0 || Math.max(node, other) > N) return;
      rows[node - 1].push({ column: other - 1, value });
      rows[other - 1].push({ column: node - 1, value });
    };
    if (m === 1) join(from, to, -1);
    for (let mode = 1; mode < m; mode++) {
      const row = from + mode - 1;
      for (let i = 1; i < m; i++) basis[row * N + from + i - 1] = sineMode(m, mode, i);
      rows[row].push({ column: row, value: sineEigenvalue(m, mode) + lowerOrder / psi });
      join(from + mode, from, -sineMode(m, mode, 1));
      join(from + mode, to, -sineMode(m, mode, m - 1));
    }
  }

  private numberUnknowns(planes: number[]): void {
    const { N, parts, numbers, places, faceStride } = this;
    const modes = [...this.psi.keys()].filter((i) => !planes.includes(i));
    const counts = [0, 0, 0];
    for (let place = 0; place < N ** 3; place++) {
      const indices = this.indicesOf(place);
      const across = indices.filter((i) => !planes.includes(i));
      const part = (parts[place] = Math.min(2, 3 - across.length));
      let number = counts[part]++;
      if (PARTS[part] === 'F') {
        const axis = indices.findIndex((i) => planes.includes(i));
        const [a, b] = across.map((i) => modes.indexOf(i));
        number = planes.indexOf(indices[axis]) * faceStride + (axis * modes.length + b) * modes.length + a;
      }
      numbers[place] = number;
      places[PARTS[part]][number] = place;
    }
  }

  /** For each of the six orders of the axes, the number that each wire-basket unknown takes. B is the same in all. */
  wireSymmetries(): Int32Array[] {
    const { strides, numbers, places } = this;
    return AXIS_ORDERS.map((order) =>
      places.W.map((place) => {
        const indices = this.indicesOf(place);
        return numbers[order.reduce((moved, axis, at) => moved + indices[axis] * strides[at], 0)];
      }),
    );
  }

  /** Emits one row of the block that joins two parts. */
  visitRow(from: Part, row: number, to: Part, emit: Emit): void {
    const { strides, rows, psi, parts, numbers } = this;
    const place = this.places[from][row];
    const wanted = PARTS.indexOf(to);
    const indices = this.indicesOf(place);
    for (let axis = 0; axis < 3; axis++) {
      const second = (axis + 1) % 3;
      const third = (axis + 2) % 3;
      const weight = psi[indices[axis]];
      for (const a of rows[indices[second]]) {
        const line = indices[axis] * strides[axis] + a.column * strides[second];
        for (const b of rows[indices[third]]) {
          const other = line + b.column * strides[third];
          if (parts[other] === wanted) emit(numbers[other], weight * a.value * b.value);
        }
      }
    }
  }

  /** A matrix of the shape of a block. By default it is that block of B. */
  block(
    from: Part,
    to: Part,
    visit = (row: number, emit: Emit): void => this.visitRow(from, row, to, emit),
  ): SparseMatrix {
    return new SparseMatrix(this.places[from].length, this.places[to].length, visit);
  }
}
