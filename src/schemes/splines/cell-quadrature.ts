import { gaussLegendre } from '../../math/quadrature';
import { tabulate } from '../../math/values';
import type { Axis } from '../../problem/grid';
import { bSplinesAt } from './b-spline';
import { slide } from './slide';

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
  /** The B-splines times the point's weight, in reverse: a spline meets the cells before its own. */
  private readonly tests: Float64Array[][];
  private readonly byCell: Float64Array;
  /** The values at one point of every cell, between order - 1 zeros on each side. */
  private readonly padded: Float64Array;
  private readonly bySpline: Float64Array;

  constructor({ n, h, nodes }: Axis, order: number) {
    // Enough points for a quadratic flux to be integrated exactly.
    const rule = gaussLegendre(Math.max(5, Math.floor((3 * order - 2) / 2)));
    this.n = n;
    this.places = tabulate(n * rule.nodes.length, (at) => nodes[at % n] + h * rule.nodes[Math.floor(at / n)]);
    this.weights = rule.weights.map((weight) => h * weight);
    this.splines = [0, 1].map((derivative) =>
      Array.from(rule.nodes, (node) => bSplinesAt(order, node, derivative, h)),
    );
    this.tests = this.splines.map((points) =>
      points.map((splines, point) => splines.map((value) => this.weights[point] * value).reverse()),
    );
    [this.byCell, this.bySpline, this.padded] = [0, 1, 2].map((k) => new Float64Array(n + k * (order - 1)));
  }

  /** A derivative of a spline at every point. */
  evaluate(coefficients: Float64Array, derivative: number, out: Float64Array): void {
    const { n, byCell } = this;
    for (let point = 0; point < this.weights.length; point++) {
      slide(byCell, this.splines[derivative][point], coefficients);
      out.set(byCell, point * n);
    }
  }

  /** Adds the integral of the values times a derivative of each B-spline. */
  integrate(values: Float64Array, derivative: number, sums: Float64Array): void {
    const { n, padded, bySpline } = this;
    const margin = bySpline.length - n;
    for (let point = 0; point < this.weights.length; point++) {
      for (let cell = 0; cell < n; cell++) padded[margin + cell] = values[point * n + cell];
      slide(bySpline, this.tests[derivative][point], padded);
      for (let j = 0; j < bySpline.length; j++) sums[j] += bySpline[j];
    }
  }
}
