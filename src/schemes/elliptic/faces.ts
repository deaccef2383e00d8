import type { LinearMap } from './conjugate-gradients';
import { fittedFaceBound } from './decomposition';
import type { SchurComplement } from './schur';

/** P has three diagonal blocks of S_FF, one for each axis, so no eigenvalue of P⁻¹ S_FF exceeds this. */
const GREATEST_EIGENVALUE = 3;

/** P⁻¹, where P is S_FF without the couplings of perpendicular faces: tridiagonal for each axis and pair of modes. */
function facePreconditioner(schur: SchurComplement): LinearMap {
  const { faceStride: stride, places } = schur.blocks;
  const size = places.F.length;
  const [inversePivots, multipliers] = [new Float64Array(size), new Float64Array(size)];
  for (let row = 0; row < size; row++) {
    let [own, before] = [0, 0];
    schur.visitRow('F', row, 'F', (column, value) => {
      if (column === row) own += value;
      else if (column === row - stride) before += value;
    });
    if (row >= stride) multipliers[row] = before * inversePivots[row - stride];
    inversePivots[row] = 1 / (own - multipliers[row] * before);
  }
  return (out, values) => {
    out.set(values);
    for (let j = stride; j < size; j++) out[j] -= multipliers[j] * out[j - stride];
    for (let j = 0; j < size; j++) out[j] *= inversePivots[j];
    for (let j = size - 1; j >= stride; j--) out[j - stride] -= multipliers[j] * out[j];
  };
}

/** The system on the faces, and its approximate solution by Chebyshev iteration. */
export class Faces {
  readonly multiply: LinearMap;
  readonly precondition: LinearMap;
  private readonly centre: number;
  private readonly radius: number;
  private readonly residual: Float64Array;
  private readonly smoothed: Float64Array;
  private readonly change: Float64Array;

  constructor(schur: SchurComplement, isStored: boolean) {
    const { N, places } = schur.blocks;
    this.multiply = isStored ? schur.explicitFaces() : schur.implicitFaces();
    this.precondition = facePreconditioner(schur);
    const least = 1 / fittedFaceBound(N);
    this.centre = (GREATEST_EIGENVALUE + least) / 2;
    this.radius = (GREATEST_EIGENVALUE - least) / 2;
    [this.residual, this.smoothed, this.change] = [0, 1, 2].map(() => new Float64Array(places.F.length));
  }

  /** A fixed number of steps makes this a linear and symmetric map, as conjugate gradients need. */
  solve(out: Float64Array, load: Float64Array, steps: number): void {
    const { centre, radius, residual, smoothed, change } = this;
    this.precondition(smoothed, load);
    for (let j = 0; j < out.length; j++) out[j] = change[j] = smoothed[j] / centre;
    let rho = radius / centre;
    for (let step = 1; step < steps; step++) {
      const next = 1 / ((2 * centre) / radius - rho);
      const keep = next * rho;
      const gain = (2 * next) / radius;
      this.multiply(residual, out);
      for (let j = 0; j < out.length; j++) residual[j] = load[j] - residual[j];
      this.precondition(smoothed, residual);
      for (let j = 0; j < out.length; j++) out[j] += change[j] = keep * change[j] + gain * smoothed[j];
      rho = next;
    }
  }
}
