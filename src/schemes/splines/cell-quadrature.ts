import { gaussLegendre } from '../../math/quadrature';
import { tabulate } from '../../math/values';
import type { Axis } from '../../problem/grid';
import { bSplinesAt } from './b-spline';

/**
 * Gauss points in every cell of a periodic axis: the first point of all cells, then the second, and so on.
 * Arrays of coefficients and of integrals have order - 1 entries beyond the n of one period.
 */
export class CellQuadrature {
  readonly places: Float64Array;
  readonly weights: Float64Array;
  /** By derivative (0 or 1) and point: the cell's B-splines there. */
  readonly splines: Float64Array[][];
  private readonly n: number;

  constructor({ n, h, nodes }: Axis, order: number) {
    // Enough points for a quadratic flux to be integrated exactly.
    const rule = gaussLegendre(Math.max(5, Math.floor((3 * order - 2) / 2)));
    this.n = n;
    this.places = tabulate(n * rule.nodes.length, (at) => nodes[at % n] + h * rule.nodes[Math.floor(at / n)]);
    this.weights = rule.weights.map((weight) => h * weight);
    this.splines = [0, 1].map((derivative) =>
      Array.from(rule.nodes, (node) => bSplinesAt(order, node, derivative, h)),
    );
  }

  /** A derivative of a spline at every point. */
  evaluate(coefficients: Float64Array, derivative: number, out: Float64Array): void {
    const { n } = this;
    for (let point = 0; point < this.weights.length; point++) {
      const splines = this.splines[derivative][point];
      for (let cell = 0, at = point * n; cell < n; cell++, at++) {
        let sum = 0;
        for (let k = 0; k < splines.length; k++) sum += splines[k] * coefficients[cell + k];
        out[at] = sum;
      }
    }
  }

  /** Adds the integral of the values times a derivative of each B-spline. */
  integrate(values: Float64Array, derivative: number, sums: Float64Array): void {
    const { n } = this;
    for (let point = 0; point < this.weights.length; point++) {
      const splines = this.splines[derivative][point];
      for (let cell = 0, at = point * n; cell < n; cell++, at++) {
        const weighted = this.weights[point] * values[at];
        for (let k = 0; k < splines.length; k++) sums[cell + k] += splines[k] * weighted;
      }
    }
  }
}
