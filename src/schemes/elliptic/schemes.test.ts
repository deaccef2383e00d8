import { beforeEach, describe, expect, test } from 'vitest';
import { checkExperiment, readSetup } from '../../experiment/gate';
import { readOptions } from '../../experiment/read-scheme';
import { Run } from '../../experiment/run';
import { testCases } from '../../testing/cases';
import { forgetCubeSolves } from './cube-stepper';
import { pcgDd } from './schemes';
import cases from './schemes.cases.json';

testCases('the elliptic solvers', cases);
beforeEach(forgetCubeSolves);

const cube = (id, n, options = {}, params = {}) => ({
  version: 1,
  task: 'elliptic',
  equation: { id: 'degenerate-elliptic', params },
  grid: { x: [0, 1], n, y: [0, 1], ny: n },
  boundary: 'zero',
  scheme: { id, options },
});

async function solve(document) {
  const reports = [];
  const run = await Run.start(document, { progress: (fraction) => reports.push(fraction) });
  const frames = [await run.frame()];
  while (run.status === 'running') {
    await run.advance(run.step + 1);
    frames.push(await run.frame());
  }
  return { ...frames.at(-1), frames, reports };
}

const POLYNOMIAL = { exact: 'x (1-x) y (1-y) z (1-z)', f: '4 (x^3 (1-x) + y^3 (1-y) + z^3 (1-z))' };
const SINES = {
  exact: 'sin(pi x) sin(pi y) sin(pi z)',
  f: 'pi^4 (x^2 + y^2 + z^2) sin(pi x) sin(pi y) sin(pi z)',
};

test.each(['cg', 'pcg-jacobi', 'pcg-piecewise', 'pcg-dd'])('%s finds the polynomial solution', async (id) => {
  const { scalars } = await solve(cube(id, 9, { tolerance: 1e-13 }, POLYNOMIAL));
  expect(scalars.maxError).toBeLessThan(1e-13);
});

test.each([
  ['difference', [2.607e-2, 6.448e-3, 1.608e-3]],
  ['trilinear', [4.853e-2, 1.208e-2, 3.041e-3]],
])('%s is of second order', async (discretization, errors) => {
  for (const [level, error] of errors.entries()) {
    const { scalars } = await solve(cube('pcg-piecewise', 8 << level, { discretization }, SINES));
    expect(scalars.maxError / error).toBeCloseTo(1, 3);
  }
});

test.each([
  ['cg', 8, 111, 1233],
  ['pcg-jacobi', 8, 85, 639],
  ['pcg-piecewise', 8, 17, 4.03],
  ['pcg-piecewise', 32, 19, 4.58],
  ['pcg-dd', 8, 17, 4.03],
])('%s at n = %i needs about %i iterations', async (id, n, iterations, condition) => {
  const { scalars, step } = await solve(cube(id, n));
  expect(step).toBe(scalars.iterations);
  expect(Math.abs(step / iterations - 1)).toBeLessThan(0.03);
  expect(scalars.condition / condition).toBeCloseTo(1, 2);
});

test('the slice has x fastest, and lies on the nearest plane', async () => {
  // The polynomial solution with one more factor x, which the differences still treat exactly.
  const f = '(6x - 2) (2 z^3 (1-z) + 2 y^3 (1-y)) + 4 x^4 (1-x)';
  const { state, scalars, marks } = await solve(cube('pcg-piecewise', 8, { sliceZ: 0.27 }, { f }));
  const [x, y, z] = [3 / 8, 6 / 8, 2 / 8];
  expect(scalars.sliceZ).toBe(z);
  expect(state.u.re[6 * 9 + 3]).toBeCloseTo(x * x * (1 - x) * y * (1 - y) * z * (1 - z), 9);
  expect(marks.filter(({ axis }) => axis === 'y').map(({ at }) => at)).toEqual([1 / 8, 3 / 8]);
});

test('too few iterations end as not converged, with the last iterate', async () => {
  const { status, step, scalars, failure } = await solve(cube('cg', 8, { maxIterations: 5 }));
  expect([status, step, scalars.iterations]).toEqual(['not-converged', 5, 5]);
  expect(failure).toContain('maxIterations');
});

test('the solution is proportional to the load, be it zero or huge', async () => {
  const uMax = async (f) => (await solve(cube('pcg-dd', 6, { faceSpectrum: true }, { f }))).scalars.uMax;
  expect(await uMax('0')).toBe(0);
  expect((await uMax('1e200')) / 1e200).toBeCloseTo(await uMax('1'), 12);
});

describe('a second run', () => {
  const scalarsOf = ({ frames }) => frames.map(({ scalars }) => scalars);
  const at = (sliceZ, params = SINES) => solve(cube('pcg-dd', 8, { sliceZ }, params));

  test('with the slice moved repeats no work, and reports the same history', async () => {
    const fresh = await at(0.25);
    expect(fresh.reports.length).toBeGreaterThan(10);
    await at(0.5);
    const moved = await at(0.25);
    expect(moved.reports).toEqual([]);
    expect(moved.frames[0].state).toEqual(fresh.state);
    expect(scalarsOf(moved)).toEqual(scalarsOf(fresh));
  });

  test('with nothing changed shows the iterates again', async () => {
    const [first, second] = [await at(0.5), await at(0.5)];
    expect(second.frames).toEqual(first.frames);
  });

  test('with another load keeps the set-up only, and with another matrix nothing', async () => {
    await at(0.5);
    const loaded = await at(0.25, { f: '1' });
    expect(loaded.reports).toEqual([]);
    expect(loaded.scalars.uMax).toBeCloseTo(0.023767, 6);
    expect((await at(0.5, { f: '1', lowerOrder: 1 })).reports).not.toEqual([]);
  });
});

test.each([
  [cube('cg', 161), /grid\.n: .* n = 160/],
  [cube('pcg-dd', 65), /grid\.n: .* n = 64/],
  [cube('pcg-dd', 40, { q: 1.1 }), /grid\.n: .* limit is 6000/],
  [cube('pcg-dd', 64, { k2: 500 }), /scheme\.options\.k2/],
  [{ ...cube('cg', 8), grid: { x: [0, 2], n: 8, y: [0, 1] } }, /grid\.x/],
  [{ ...cube('cg', 8), grid: { x: [0, 1], n: 8, y: [0, 1], ny: 9 } }, /grid\.ny/],
])('the gate refuses grid %#, and adapt mends it', (document, message) => {
  expect(() => checkExperiment(document)).toThrow(message);
  const setup = readSetup(document);
  const { options } = document.scheme;
  const { grid } = pcgDd.adapt(setup, readOptions(pcgDd, setup, options));
  expect(() => checkExperiment({ ...document, grid, scheme: { id: 'pcg-dd', options } })).not.toThrow();
});

test.each(['1/(x - 0.5)', 'i x'])('the load %s is refused', (f) =>
  expect(solve(cube('cg', 8, {}, { f }))).rejects.toMatchObject({ fault: { key: 'equation.params.f' } }),
);
