import { expect, test } from 'vitest';
import { add, call, div, mul, symbol } from '../../language/expr';
import { noise } from '../../math/special';
import { at, compileSweep, minus, scaled } from './sweep';

const RATIO = div(minus(at('u', 2), at('u', -1)), add(call('sqrt', call('abs', at('v'))), symbol('t')));
const FORMULA = mul(symbol('weight'), minus(scaled(0.3, RATIO), at('v', 1)));

function sweepWith(isSimd, count, change = () => {}) {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const [out, u, v] = [0, 1, 2].map((k) => new Float64Array(memory.buffer, 8192 * k, count + 4));
  [u, v].forEach((array, k) => array.forEach((_, j) => (array[j] = noise(j, k, 1))));
  change(u);
  const sweep = compileSweep(FORMULA, ['u', 'v'], { first: 2, count, ...(isSimd && { memory }) }, 100);
  return { isBounded: sweep(out, 2, 0.5, u, v), out: [...out], u, v };
}

test.each([1, 2, 7, 8, 301])('both kinds of loop compute the same %i entries, and no others', (count) => {
  const { isBounded, out, u, v } = sweepWith(true, count);
  expect(isBounded).toBe(true);
  expect(out).toEqual(sweepWith(false, count).out);
  expect([...out.slice(0, 2), ...out.slice(-2)]).toEqual([0, 0, 0, 0]);
  expect(out[2]).toBeCloseTo(0.5 * ((0.3 * (u[4] - u[1])) / (Math.sqrt(Math.abs(v[2])) + 2) - v[3]), 14);
});

test.each([NaN, Infinity, -1e5])('%d is noticed wherever it stands', (value) => {
  for (const isSimd of [true, false])
    for (let j = 1; j < 11; j++) expect(sweepWith(isSimd, 7, (u) => (u[j] = value)).isBounded).toBe(false);
});
