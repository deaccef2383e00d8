import type { StefanModel } from '../../equations/other/crystal-growth';
import type { LinearSystem } from '../../math/banded';
import { tabulate } from '../../math/values';
import type { Axis } from '../../problem/grid';

export function gradedNodes({ n, length }: Axis, stretch: number): Float64Array {
  const isUniform = stretch < Number.EPSILON;
  return tabulate(
    n + 1,
    (k) => length * (isUniform ? k / n : Math.expm1((stretch * k) / n) / Math.expm1(stretch)),
  );
}

/** The differences in space, du/dt = A(u), at every node but the last. With V and D given, A is affine in u. */
export class Melt {
  private readonly n: number;
  /** h[k] is the interval to the left of node k. */
  private readonly h: Float64Array;
  /** The length that belongs to each node. */
  readonly widths: Float64Array;

  constructor(
    private readonly model: StefanModel,
    x: Float64Array,
    private readonly isConservative: boolean,
    private readonly convection: number,
  ) {
    this.n = x.length - 1;
    this.h = x.map((place, k) => place - (x[k - 1] ?? place));
    this.widths = this.h.map((left, k) => (left + (this.h[k + 1] ?? 0)) / 2);
  }

  diffusivities(out: Float64Array, u: Float64Array): void {
    const { D1, D2, Ccr } = this.model;
    for (let k = 0; k <= this.n; k++) out[k] = u[k] < Ccr ? D2 : D1;
  }

  /** Adds `weight` times A(u) to `out`. */
  addRate(out: Float64Array, weight: number, u: Float64Array, D: Float64Array, V: number): void {
    const { n, h, widths, isConservative, convection } = this;
    const { K, Ce, Ccr } = this.model;
    const uptake = K * (u[0] - Ce);
    let left = 0;
    for (let k = 0; k < n; k++) {
      // The conservative form differences Kirchhoff's potential D (u - Ccr), and the nodal form u itself.
      const rise = isConservative ? D[k + 1] * (u[k + 1] - Ccr) - D[k] * (u[k] - Ccr) : u[k + 1] - u[k];
      const right = rise / h[k + 1];
      const diffusion = (isConservative ? 1 : D[k]) * (right - left);
      left = right;
      if (k > 0) {
        out[k] += (weight * (diffusion + (convection * V * (u[k + 1] - u[k - 1])) / 2)) / widths[k];
      } else {
        const slope = isConservative ? (u[1] - u[0]) / h[1] : uptake / D[0];
        out[0] += weight * ((diffusion - uptake) / widths[0] + V * slope);
      }
    }
  }

  /** Fills `matrix` with the identity minus `weight` times the linear part of A. */
  assemble(matrix: LinearSystem, weight: number, D: Float64Array, V: number): void {
    const { n, h, widths, isConservative, convection } = this;
    const { K } = this.model;
    const reach = isConservative ? 1 : 0;
    matrix.clear();
    for (let k = 0; k < n; k++) {
      const scale = weight / widths[k];
      let below = 0;
      let own = D[k] / h[k + 1];
      let above = D[k + reach] / h[k + 1];
      if (k > 0) {
        below = D[k - reach] / h[k] - (convection * V) / 2;
        own += D[k] / h[k];
        above += (convection * V) / 2;
      } else if (isConservative) {
        own += K + V / 2;
        above += V / 2;
      } else {
        own += K * (1 - (V * widths[0]) / D[0]);
      }
      if (k > 0) matrix.add(k, k - 1, -scale * below);
      matrix.add(k, k, 1 + scale * own);
      if (k < n - 1) matrix.add(k, k + 1, -scale * above);
    }
  }
}
