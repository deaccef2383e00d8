import { InputError } from '../../language/input-error';
import { Cholesky } from '../../math/dense';
import type { Progress } from '../../problem/scheme';
import { convergedSpectrum, type LinearMap } from './conjugate-gradients';
import { transformCube } from './cube-matrix';
import { countUnknowns, type Cell } from './decomposition';
import { Faces } from './faces';
import { localFaceBound } from './local-face-bound';
import type { DecompositionOptions } from './options';
import { SchurComplement } from './schur';
import { SineBlocks } from './sine-blocks';
import type { SparseMatrix } from './sparse';

export interface Preconditioner {
  apply: LinearMap;
  /** Facts about it that every snapshot reports. */
  scalars: Record<string, number>;
}

/** Chebyshev iteration has converged to round-off long before this, so more steps cannot help. */
const MOST_DOUBLED_STEPS = 2000;
const PROGRESS_REPORTS = 100;

interface Pieces {
  schur: SchurComplement;
  faces: Faces;
  /** The block S_WF. */
  wireToFaces: SparseMatrix;
}

/** Factors S_WW - S_WF C(S_FW), where C takes `steps` Chebyshev steps. Undefined if they overshoot and make it indefinite. */
function factorWireBasket(
  { schur, faces, wireToFaces }: Pieces,
  steps: number,
  progress: Progress,
): Cholesky | undefined {
  const { F, W } = schur.blocks.places;
  const [load, response, row] = [F, F, W].map(({ length }) => new Float64Array(length));
  const computeRow = (wire: number): Float64Array => {
    const computed = new Float64Array(W.length);
    load.fill(0);
    wireToFaces.visitRow(wire, 1, (column, value) => (load[column] = value));
    faces.solve(response, load, steps);
    schur.visitRow('W', wire, 'W', (column, value) => (computed[column] += value));
    wireToFaces.addProduct(computed, -1, response);
    return computed;
  };
  const symmetries = schur.blocks.wireSymmetries();
  const known: Float64Array[] = [];
  const factor = new Cholesky(W.length);
  const reportEvery = Math.ceil(W.length / PROGRESS_REPORTS);
  for (let wire = 0; wire < W.length; wire++) {
    if (wire % reportEvery === 0) progress(wire / W.length, `wire basket, k2 = ${steps}`);
    // Rows that differ by the order of the axes share one solve on the faces.
    const image = symmetries.reduce((best, other) => (other[wire] < best[wire] ? other : best));
    gather(row, (known[image[wire]] ??= computeRow(image[wire])), image);
    if (!factor.append(row)) return undefined;
  }
  return factor;
}

function gather(part: Float64Array, cube: Float64Array, places: Int32Array): void {
  for (let j = 0; j < places.length; j++) part[j] = cube[places[j]];
}

function scatter(cube: Float64Array, part: Float64Array, places: Int32Array): void {
  for (let j = 0; j < places.length; j++) cube[places[j]] = part[j];
}

/** Eliminates the interiors and the faces, solves on the wire basket, and substitutes back. */
function blockElimination(
  { schur, faces, wireToFaces }: Pieces,
  wireBasket: Cholesky,
  steps: number,
): LinearMap {
  const { N, basis, places, interiorDiagonal } = schur.blocks;
  const { I, F, W } = places;
  const { fromInterior } = schur;
  const modes = new Float64Array(N ** 3);
  const [inner, innerLoad, face, faceLoad, correction, wire] = [I, I, F, F, F, W].map(
    ({ length }) => new Float64Array(length),
  );
  const solveInteriors = (): void => {
    for (let j = 0; j < inner.length; j++) inner[j] = innerLoad[j] / interiorDiagonal[j];
  };
  return (out, values) => {
    transformCube(modes, basis, values, out);
    gather(innerLoad, modes, I);
    gather(faceLoad, modes, F);
    gather(wire, modes, W);

    solveInteriors();
    fromInterior.F.addTransposedProduct(faceLoad, -1, inner);
    fromInterior.W.addTransposedProduct(wire, -1, inner);
    faces.solve(face, faceLoad, steps);
    wireToFaces.addProduct(wire, -1, face);
    wireBasket.solve(wire);

    wireToFaces.addTransposedProduct(faceLoad.fill(0), 1, wire);
    faces.solve(correction, faceLoad, steps);
    for (let j = 0; j < face.length; j++) face[j] -= correction[j];
    fromInterior.F.addProduct(innerLoad, -1, face);
    fromInterior.W.addProduct(innerLoad, -1, wire);
    solveInteriors();

    scatter(modes, inner, I);
    scatter(modes, face, F);
    scatter(modes, wire, W);
    transformCube(out, basis, modes, modes);
  };
}

/** Anufriev and Korneev's approximate inverse of the piecewise-constant matrix B. */
export function domainDecomposition(
  cells: Cell[],
  lowerOrder: number,
  options: Pick<DecompositionOptions, 'k1' | 'k2' | 'schur' | 'faceSpectrum'>,
  progress: Progress,
): Preconditioner {
  progress(0, 'Schur complements');
  const schur = new SchurComplement(new SineBlocks(cells, lowerOrder));
  const faces = new Faces(schur, options.schur === 'explicit');
  const pieces = { schur, faces, wireToFaces: schur.block('W', 'F') };
  let k2Used = options.k2;
  let wireBasket: Cholesky | undefined;
  while (!(wireBasket = factorWireBasket(pieces, k2Used, progress))) {
    if ((k2Used *= 2) > MOST_DOUBLED_STEPS)
      throw new InputError('The wire basket stays indefinite on this coarse mesh.', {
        key: 'scheme.options.q',
      });
  }
  const counts = countUnknowns(cells);
  const scalars: Record<string, number> = { ...counts, k2Used };
  if (options.faceSpectrum) {
    progress(1, 'face spectrum');
    scalars.localFaceBound = localFaceBound(cells, 'all');
    if (counts.faceUnknowns > 0) {
      const spectrum = convergedSpectrum(faces.multiply, faces.precondition, counts.faceUnknowns);
      [scalars.faceLambdaMin, scalars.faceLambdaMax] = spectrum;
    }
  }
  return { apply: blockElimination(pieces, wireBasket, options.k1), scalars };
}
