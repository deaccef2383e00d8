import { expect, test } from 'vitest';
import { maxAbs } from '../math/values';
import { experiment, firstAndLast } from '../testing/documents';
import { compute } from './result';

const circle = { x: [0, 2 * Math.PI], n: 64 };
const torus = { ...circle, n: 16, y: circle.x };
const line = { x: [-40, 40], n: 512 };

test.each([
  ['the Hilbert transform', 'u_t = H(u_xx)', circle, { u: 'cos(2x + 4t)' }],
  ['a transform in a product', 'u_t = H(u)^2 + u^2 - 1 - u_x', circle, { u: 'cos(x - t)' }],
  ["Ostrovsky's form", '(u_t + u_xxx)_x = 2u', circle, { u: 'sin(2x + 7t)' }],
  ['the form of KP', '(u_t + u_xxx)_x + 3u_yy = 0', torus, { u: 'cos(x + 2y - 11t)' }],
  ['a coefficient in t', 'u_t + 2t u_x = 0', circle, { u: 'exp(sin(x - t^2))' }],
  ['a coefficient in x', 'u_t + sin(x) u_x = 0', circle, { u: '(cos(x) + tanh(t))/(1 + cos(x) tanh(t))' }],
  ['forcing in x, y and t', 'u_t = Δu + (6 + 5t) sin(x) cos(2y)', torus, { u: '(1 + t) sin(x) cos(2y)' }],
  ['a term that is no flux', 'u_t = u u_xxx + (u - 1) u_x - 2u_xxx - 2u_x', circle, { u: 'cos(x - t)/100' }],
  ['a mixed derivative', 'u_t + u_x + uu_x = u_xxt', line, { u: '3sech((x - 2t)/sqrt(8))^2' }],
  ['a conjugate', 'iu_t + u_xx + 2u² conj(u) = 0', line, { u: 'sech(x - 2t) exp(i x)' }],
  ['a modulus under derivatives', 'iu_t + u_xx + u (|u|^2)_xx = 0', circle, { u: '0.3exp(i (2x - 4t))' }],
  [
    'damping',
    'u_tt + 2u_t = u_xx',
    circle,
    { u: 'exp(-t) cos(2x - sqrt(3) t)' },
    { u_t: 'sqrt(3) sin(2x) - cos(2x)' },
  ],
  [
    'a system',
    'u_t = v_x; v_t = u_x - u_xxx',
    circle,
    { u: 'cos(x - sqrt(2) t)', v: '-sqrt(2) cos(x - sqrt(2) t)' },
  ],
])('an equation with %s follows its solution', async (_, text, grid, exact, rates = {}) => {
  const more = { grid, exact, time: { end: 0.5, dt: 0.001 } };
  const { last } = await firstAndLast(experiment(text, { ...exact, ...rates }, more));
  expect(last.status).toBe('done');
  expect(last.scalars.exactMaxError).toBeLessThan(1e-9);
});

test('a typed KdV agrees with that of the catalogue to round-off', async () => {
  const run = async (equation) => (await compute(experiment(equation, { u: '3sech(x)^2' }))).fields.u;
  const [typed, listed] = [await run('u_t = −3(u²)_x − u_{xxx}'), await run('kdv')];
  expect(maxAbs(typed.map((u, j) => u - listed[j]))).toBeLessThan(1e-12);
});

test('a seed gives the same noise each time, and another seed other noise', async () => {
  const run = async (seed) =>
    (await compute(experiment('u_t = u_xx + noise', { u: 'noise' }, { seed }))).fields.u;
  expect(await run(5)).toEqual(await run(5));
  expect(await run(5)).not.toEqual(await run(6));
});
