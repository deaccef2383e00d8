import { expect, test } from 'vitest';
import { tabulate } from '../../math/values';
import { resampled, thinned } from './thinning';

const spiky = {
  x: tabulate(100_001, (j) => j / 1000),
  y: tabulate(100_001, (j) => (j === 31_417 ? 5 : j === 70_003 ? -2 : 0)),
};

test('thinning keeps a peak of one node, in its place', () => {
  const { x, y } = thinned(spiky, 500);
  expect(y.length).toBeLessThanOrEqual(502);
  expect([x[y.indexOf(5)], x[y.indexOf(-2)]]).toEqual([31.417, 70.003]);
});

test('resampling keeps such a peak too', () => {
  const values = resampled(spiky, [0, 100], 101);
  expect([values.indexOf(5), values.indexOf(-2)]).toEqual([32, 71]);
});

test('resampling interpolates between nodes, and gives nothing far beyond them', () => {
  const line = { x: Float64Array.of(0, 1, 2), y: Float64Array.of(0, 2, 6) };
  expect([...resampled(line, [0, 2], 5)]).toEqual([0, 1, 2, 4, 6]);
  expect([...resampled(line, [-4, 6], 3)]).toEqual([NaN, 2, NaN]);
});
