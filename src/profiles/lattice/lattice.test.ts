import { expect, test } from 'vitest';
import { checkExperiment } from '../../experiment/gate';
import { compute } from '../../experiment/result';
import { testCases } from '../../testing/cases';
import cases from './lattice.cases.json';

testCases('the Burgers lattice', cases);

const search = (background, id, options) => ({
  version: 1,
  task: 'profile',
  equation: { id: 'lattice-burgers', params: { background } },
  grid: { x: [-25, 25], n: 500 },
  initial: { u: 'background - exp(-x^2/2)/sqrt(2pi)' },
  scheme: { id, options },
});

test('the dual method and the fixed-point iteration find one wave', async () => {
  const [dual, fixed] = await Promise.all(
    ['dual-nie', 'petviashvili'].map((id) => compute(search(0.4, id, {}))),
  );
  expect(Math.max(...dual.fields.u.map((u, j) => Math.abs(u - fixed.fields.u[j])))).toBeLessThan(1e-6);
});

test('a speed at which linear waves keep pace is refused with the range', () => {
  expect(() => checkExperiment(search(1, 'dual-nie', { speed: 0.5 }))).toThrow('below -0.2172 or above 1');
});

test('the trapezoidal kernel needs nodes on the sites', () => {
  const document = { ...search(0, 'dual-nie', { kernel: 'trapezoid' }), grid: { x: [-25, 25], n: 512 } };
  expect(() => checkExperiment(document)).toThrow('Take n = 500.');
});
