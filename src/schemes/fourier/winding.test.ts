import { expect, test } from 'vitest';
import { readSetup } from '../../experiment/gate';
import { maxAbs } from '../../math/values';
import { periodsOf } from '../../problem/periods';
import { experiment, firstAndLast } from '../../testing/documents';

const grid = { x: [-20, 20], n: 256 };

test.each([
  ['u_tt = u_xx - sin(u)', { u: 2 * Math.PI }],
  ['u_tt = u_xx - sin(2u) - sin(u/2 + x)', { u: 4 * Math.PI }],
  ['u_t = u_xx + sin(pi u)^2 u_x', { u: 1 }],
  ['u_t = u_xx + sin(u - v); v_t = u_x - v', { u: 2 * Math.PI }],
  ['u_tt = u_xx - sin(u) - u', {}],
  ['u_t = u u_x + sin(u)', {}],
  ['u_t = H(u) + sin(u)', {}],
  ['u_t = sin(u^2)', {}],
  ['u_t = u_xx', {}],
])('the periods of %s', (text, periods) => {
  expect(Object.fromEntries(periodsOf(readSetup(experiment(text)).model))).toEqual(periods);
});

test.each(['etdrk4', 'ifrk4', 'fourier-rk4'])('%s carries a kink round the domain', async (id) => {
  const more = { grid, scheme: { id }, time: { end: 60, dt: 0.02 } };
  const { info, last } = await firstAndLast(
    experiment('sine-gordon', { waves: [{ speed: 0.6, at: 5 }] }, more),
  );
  // It has passed one end, so the whole field has sunk by a period.
  const exact = (x) => 4 * Math.atan(Math.exp((x - 1) / 0.8)) - 2 * Math.PI;
  expect(maxAbs(last.state.u.re.map((u, j) => u - exact(info.x[j])))).toBeLessThan(1e-5);
  expect(last.scalars.exactMaxError).toBeLessThan(1e-5);
  expect(last.scalars.energy).toBeCloseTo(8 / 0.8, 5);
  expect(last.scalars.momentum).toBeCloseTo((8 * 0.6) / 0.8, 5);
  expect(last.scalars.charge).toBeCloseTo(1, 12);
  expect([...info.notices, ...last.notices]).toEqual([]);
});

test.each([
  ['u_t + 2u_x = u_xx - sin(u)', '4atan(exp(2t - x))'],
  ['u_t + u_xxx + u_x^3/2 = 0.5(u_xx - sin(u))', '4atan(exp(x - t))'],
])('a typed equation with the slope of a kink in it: %s', async (text, u) => {
  const { info, last } = await firstAndLast(experiment(text, { u }, { grid, time: { end: 1, dt: 0.002 } }));
  expect(info.exactLabel).toBe('exact solution');
  expect(last.scalars.exactMaxError ?? last.scalars.exactErrorFloor).toBeLessThan(1e-6);
});

test('an absorbing layer leaves both levels of a kink alone', async () => {
  const more = { grid, absorber: { width: 0.1, strength: 2 }, time: { end: 5, dt: 0.02 } };
  const { first, last } = await firstAndLast(experiment('sine-gordon', { waves: [{ speed: 0 }] }, more));
  expect(maxAbs(last.state.u.re.map((u, j) => u - first.state.u.re[j]))).toBeLessThan(1e-6);
});
