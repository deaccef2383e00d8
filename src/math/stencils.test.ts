import { expect, test } from 'vitest';
import { cubicSpline } from './interpolation';
import { gaussLegendre } from './quadrature';
import { differentiateBounded, stencilWeights } from './stencils';
import { dot, maxAbs, tabulate } from './values';

test('gives the familiar five-point weights', () => {
  const expected = [-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12];
  stencilWeights(2, 5, 2).forEach((weight, j) => expect(weight).toBeCloseTo(expected[j], 13));
});

test('differentiates to sixth order up to the ends', () => {
  const error = (n) => {
    const values = tabulate(n + 1, (j) => Math.exp((2 * j) / n));
    return maxAbs(differentiateBounded(values, 1, 2 / n, n + 1, 1).map((slope, j) => slope - values[j]));
  };
  expect(Math.log2(error(40) / error(80))).toBeCloseTo(6, 0);
});

test('a Gauss rule of five points integrates degree 9', () => {
  const { nodes, weights } = gaussLegendre(5);
  expect(
    dot(
      weights,
      nodes.map((x) => x ** 9),
    ),
  ).toBeCloseTo(0.1, 15);
});

test('a spline through uneven nodes converges to fourth order', () => {
  const error = (n) => {
    const nodes = tabulate(n + 1, (j) => Math.PI * (0.5 * (j / n) + 0.5 * (j / n) ** 2));
    const spline = cubicSpline(nodes, nodes.map(Math.sin));
    return maxAbs(tabulate(999, (j) => spline(j / 318) - Math.sin(j / 318)));
  };
  expect(Math.log2(error(20) / error(40))).toBeCloseTo(4, 0);
});
