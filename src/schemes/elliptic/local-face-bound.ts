import { tabulate } from '../../math/values';
import { convergedSpectrum, dividedBy, type LinearMap } from './conjugate-gradients';
import { sineEigenvalue, sineMode, type Cell } from './decomposition';

/**
 * One axis of a cell, with one face unknown for each pair of modes across it. Two opposite faces split into their
 * sum, which meets only the odd sines, and their difference, which meets only the even ones.
 */
interface Side {
  psi: number;
  /** The eigenvalues of the sines that it meets, and their couplings to the face. */
  lambda: Float64Array;
  trace: Float64Array;
  /** The Schur complement of the face over a sinh θ, for a mode that decays like exp(-θ i) into the cell. */
  stiffness(theta: number): number;
}

function sidesOf({ m, psi }: Cell, faces: number): Side[] {
  const side = (first: number, stiffness: Side['stiffness']): Side => {
    const modes = tabulate(Math.ceil((m - first) / faces), (j) => first + faces * j);
    const lambda = modes.map((mode) => sineEigenvalue(m, mode));
    return { psi, lambda, trace: modes.map((mode) => Math.sqrt(faces) * sineMode(m, mode, 1)), stiffness };
  };
  if (faces === 1) return [side(1, (theta) => 1 / Math.tanh(m * theta))];
  return [side(1, (theta) => Math.tanh((m * theta) / 2)), side(2, (theta) => 1 / Math.tanh((m * theta) / 2))];
}

/** The diagonal of S on the face normal to `own`, with the modes of `first` fastest. */
function faceDiagonal(own: Side, first: Side, second: Side): number[] {
  return [...second.lambda].flatMap((c) =>
    [...first.lambda].map((b) => {
      const a = first.psi * c + second.psi * b;
      const theta = 2 * Math.asinh(Math.sqrt((own.psi * b * c) / a) / 2);
      return a * Math.sinh(theta) * own.stiffness(theta);
    }),
  );
}

/** The least eigenvalue of P⁻¹S for one side on each axis, where P is the diagonal of S. */
function leastEigenvalue(x: Side, y: Side, z: Side): number {
  const diagonal = Float64Array.from(
    [faceDiagonal(x, y, z), faceDiagonal(y, x, z), faceDiagonal(z, x, y)].flat(),
  );
  if (diagonal.length === 0) return 1;
  const [nx, ny, nz] = [x, y, z].map(({ lambda }) => lambda.length);
  const multiply: LinearMap = (out, values) => {
    for (let j = 0; j < out.length; j++) out[j] = diagonal[j] * values[j];
    for (let k = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) {
        const b = y.lambda[j];
        const c = z.lambda[k];
        const onX = k * ny + j;
        for (let i = 0; i < nx; i++) {
          const a = x.lambda[i];
          const onY = nz * ny + k * nx + i;
          const onZ = nz * (ny + nx) + j * nx + i;
          const inverse = 1 / (x.psi * b * c + y.psi * a * c + z.psi * a * b);
          const xy = x.trace[i] * y.trace[j] * x.psi * y.psi * c * c * inverse;
          const xz = x.trace[i] * z.trace[k] * x.psi * z.psi * b * b * inverse;
          const yz = y.trace[j] * z.trace[k] * y.psi * z.psi * a * a * inverse;
          out[onX] -= xy * values[onY] + xz * values[onZ];
          out[onY] -= xy * values[onX] + yz * values[onZ];
          out[onZ] -= xz * values[onX] + yz * values[onY];
        }
      }
    }
  };
  return convergedSpectrum(multiply, dividedBy(diagonal), diagonal.length)[0];
}

/**
 * The largest 1/λ of P⁻¹S over single cells, without lower-order terms. `inner` leaves out the faces on the boundary
 * of the cube, which hold no unknowns.
 */
export function localFaceBound(cells: Cell[], faces: 'all' | 'inner'): number {
  const choices = cells.flatMap((cell, l) => {
    const count = faces === 'all' ? 2 : Number(l > 0) + Number(l < cells.length - 1);
    return cell.m > 1 && count > 0 ? sidesOf(cell, count) : [];
  });
  let least = 1;
  // Permuting the axes leaves the spectrum as it is.
  for (let i = 0; i < choices.length; i++)
    for (let j = 0; j <= i; j++)
      for (let k = 0; k <= j; k++)
        least = Math.min(least, leastEigenvalue(choices[i], choices[j], choices[k]));
  return 1 / least;
}
