import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../experiment/result';
import { testCases } from '../../testing/cases';
import cases from './scattering.cases.json';

const frameOf = async (initial, equation = { id: 'kdv' }, half = 30, n = 256) =>
  (await runToEnd({ version: 1, equation, grid: { x: [-half, half], n }, initial, time: { end: 0 } })).frame;

testCases('inverse scattering', cases);

describe('the predicted solitons', () => {
  test.each([1, 2, 3, 6])('of N(N + 1) sech² x have the heights 2 j², for N = %i', async (count) => {
    const { scalars, marks } = await frameOf({ u: `${count * (count + 1)} sech(x)^2` });
    expect(scalars.predictedSolitons).toBe(count);
    expect(marks).toHaveLength(count);
    for (let j = 1; j <= count; j++)
      expect(scalars[`predictedAmplitude${count + 1 - j}`] / (2 * j * j)).toBeCloseTo(1, 2);
  });

  test('are signed, and found for a typed equation on a very wide domain', async () => {
    const { scalars } = await frameOf(
      { u: '-6 sech(x)^2' },
      { text: 'u_t - 6u u_x + u_xxx = 0' },
      3000,
      8192,
    );
    expect(scalars.predictedAmplitude1).toBeCloseTo(-8, 2);
    expect(scalars.predictedAmplitude2).toBeCloseTo(-2, 2);
  });

  test('come from drawn data too', async () => {
    const re = Array.from({ length: 201 }, (_, j) => 6 / Math.cosh(j / 10 - 10) ** 2);
    const { scalars } = await frameOf({ samples: { u: { range: [-10, 10], re } } });
    expect(scalars.predictedAmplitude1).toBeCloseTo(8, 2);
  });

  test('are none for a dip, and are not marked for plain waves', async () => {
    expect((await frameOf({ u: '-sech(x)^2' })).scalars.predictedSolitons).toBe(0);
    const { scalars, marks } = await frameOf({ waves: [{ speed: 4, at: 0 }] });
    expect(scalars.predictedAmplitude1).toBeCloseTo(2, 3);
    expect(marks).toEqual([]);
  });

  test.each([
    ['data that do not decay', 'cos(pi x/30)', { id: 'kdv' }],
    ['mKdV', 'sech(x)', { id: 'mkdv' }],
    ['a damped equation', 'sech(x)', { text: 'u_t + u u_x + u_xxx = -0.1u' }],
  ])('are left out for %s', async (_, u, equation) => {
    expect((await frameOf({ u }, equation)).scalars).not.toHaveProperty('predictedSolitons');
  });
});
