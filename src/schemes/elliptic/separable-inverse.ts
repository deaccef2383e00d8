import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { tabulate } from '../../math/values';
import type { LinearMap } from './conjugate-gradients';
import { transformCube, type Factors } from './cube-matrix';

/** The exact inverse of a matrix whose factor W is diagonal, from W V = T V diag(μ) with Vᵀ T V = I. */
export function separableInverse({ W, T }: Factors): LinearMap {
  const N = T.diagonal.length;
  const roots = W.diagonal.map(Math.sqrt);
  const scaled = Matrix.diag([...T.diagonal.map((value, i) => value / W.diagonal[i])]);
  T.beside.forEach((value, i) => {
    const entry = value / (roots[i] * roots[i + 1]);
    scaled.set(i, i + 1, entry).set(i + 1, i, entry);
  });
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, {
    assumeSymmetric: true,
  });
  const mu = Float64Array.from(realEigenvalues, (value) => 1 / value);
  const entry = (node: number, mode: number): number =>
    (eigenvectorMatrix.get(node, mode) * Math.sqrt(mu[mode])) / roots[node];
  const toModes = tabulate(N * N, (at) => entry(at % N, Math.floor(at / N)));
  const toNodes = tabulate(N * N, (at) => entry(Math.floor(at / N), at % N));
  const modes = new Float64Array(N ** 3);
  return (out, values) => {
    transformCube(modes, toModes, values, out);
    for (let k = 0, at = 0; k < N; k++)
      for (let j = 0; j < N; j++) for (let i = 0; i < N; i++) modes[at++] /= mu[i] + mu[j] + mu[k];
    transformCube(out, toNodes, modes, modes);
  };
}
