import { expect, test } from 'vitest';
import { readNumber } from './read-number';

test.each([
  ['0.5', 0.5],
  [' -0,25 ', -0.25],
  ['1,5e-3', 0.0015],
  ['2pi', 2 * Math.PI],
  ['−π/2', -Math.PI / 2],
  ['sqrt(2,25)', 1.5],
  ['max(1,2)', 2],
])('reads %s', (text, value) => expect(readNumber(text)).toBeCloseTo(value, 14));

test.each(['', 'abc', '1/0', '2 +', 'x', '1,000,000', '1.000,5'])('refuses "%s"', (text) =>
  expect(() => readNumber(text)).toThrow(),
);
