import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { noise } from '../../math/special';
import { dot, maxAbs, tabulate } from '../../math/values';
import { convergedSpectrum } from './conjugate-gradients';
import { piecewiseFactors, productWith } from './cube-matrix';
import { cellsOf, innerPlanes } from './decomposition';
import { domainDecomposition } from './domain-decomposition';
import { faceBoundStudy } from './face-bound-study';
import { Faces } from './faces';
import { SchurComplement } from './schur';
import { separableInverse } from './separable-inverse';
import { SineBlocks } from './sine-blocks';

const USUAL = { q: 2, n0: 1 };
const randomCube = (n, stream = 0) => tabulate((n - 1) ** 3, (j) => noise(j, 0, stream));
const distance = (a, b) => maxAbs(a.map((value, j) => value - b[j])) / maxAbs(b);
const decomposed = (cells, lowerOrder, options) =>
  domainDecomposition(cells, lowerOrder, { schur: 'explicit', faceSpectrum: false, ...options }, () => {})
    .apply;

function image(map, values) {
  const out = new Float64Array(values.length);
  map(out, values);
  return out;
}

test.each([
  [16, USUAL, [1, 3, 7]],
  [32, USUAL, [1, 3, 7, 15]],
  [12, USUAL, [1, 3, 8]],
  [8, { q: 1.2, n0: 1 }, [1, 2, 3, 4, 5, 6, 7]],
  [8, { q: 2, n0: 50 }, []],
])('the planes for n = %i and %o', (n, grading, planes) => {
  expect(innerPlanes(cellsOf(n, grading))).toEqual(planes);
});

test.each([
  [12, USUAL, 0, 'explicit'],
  [12, USUAL, 1, 'implicit'],
  [11, { q: 1.5, n0: 1 }, 1, 'explicit'],
  [13, { q: 3, n0: 2 }, 0, 'implicit'],
  [6, { q: 1.1, n0: 1 }, 0, 'explicit'],
  [6, { q: 2, n0: 50 }, 0, 'explicit'],
])(
  'many Chebyshev steps invert B exactly: n = %i, %o, lowerOrder %i, %s',
  (n, grading, lowerOrder, schur) => {
    const cells = cellsOf(n, grading);
    const factors = piecewiseFactors(cells, lowerOrder);
    const load = randomCube(n);
    const solution = image(decomposed(cells, lowerOrder, { k1: 60, k2: 60, schur }), load);
    expect(distance(solution, image(separableInverse(factors), load))).toBeLessThan(1e-11);
    expect(distance(image(productWith(factors), solution), load)).toBeLessThan(1e-11);
  },
);

test('with few steps it is inexact, but symmetric and the same for both Schur complements', () => {
  const cells = cellsOf(12, USUAL);
  const [stored, unstored] = ['explicit', 'implicit'].map((schur) =>
    decomposed(cells, 0, { k1: 3, k2: 9, schur }),
  );
  const [a, b] = [randomCube(12, 1), randomCube(12, 2)];
  expect(distance(image(stored, a), image(separableInverse(piecewiseFactors(cells, 0)), a))).toBeGreaterThan(
    0.01,
  );
  expect(dot(image(stored, a), b) / dot(a, image(stored, b))).toBeCloseTo(1, 10);
  expect(distance(image(stored, a), image(unstored, a))).toBeLessThan(1e-12);
});

function facesOf(n) {
  const blocks = new SineBlocks(cellsOf(n, USUAL), 0);
  const { multiply, precondition } = new Faces(new SchurComplement(blocks), true);
  return { multiply, precondition, size: blocks.places.F.length };
}

test('the face spectrum is that of the dense matrices', () => {
  const { multiply, precondition, size } = facesOf(7);
  const dense = (map) =>
    new Matrix(
      Matrix.eye(size)
        .to2DArray()
        .map((unit) => image(map, Float64Array.from(unit))),
    );
  const all = new EigenvalueDecomposition(dense(precondition).mmul(dense(multiply))).realEigenvalues;
  const [least, greatest] = convergedSpectrum(multiply, precondition, size);
  expect(least).toBeCloseTo(Math.min(...all), 8);
  expect(greatest).toBeCloseTo(Math.max(...all), 8);
});

test('the face spectrum at n = 32', () => {
  const { multiply, precondition, size } = facesOf(32);
  const [least, greatest] = convergedSpectrum(multiply, precondition, size);
  expect(least).toBeCloseTo(0.42, 3);
  expect(greatest).toBeCloseTo(1.55, 3);
});

test('the study follows the published curve within 7 %, if all six faces count', () => {
  const rows = [...faceBoundStudy()];
  const column = (key, digits) => rows.map((row) => Number(row[key].toFixed(digits)));
  expect(column('N', 0)).toEqual([7, 15, 31, 63, 127]);
  expect(column('published', 2)).toEqual([3.56, 5.57, 7.93, 10.63, 13.65]);
  expect(column('allFaces', 3)).toEqual([3.488, 5.221, 7.546, 10.44, 13.859]);
  expect(column('innerFaces', 3)).toEqual([1.667, 2.941, 4.84, 7.305, 10.296]);
});
