import { test } from 'vitest';
import { near, orderInTime, orders } from '../../testing/orders';

const COLLOCATION = 'spline-collocation';
const [CUBIC, QUARTIC, QUINTIC] = ['cubic', 'quartic', 'quintic-trigonometric'].map((basis) => ({ basis }));
const TENSE = { basis: 'exponential', tension: 2 };

// Each `u` solves its equation exactly.
const KDV = { text: 'u_t + u_x + 6u u_x + u_xxx = 0', u: '0.5 sech((x - 2t)/2)^2', x: [-24, 24], end: 0.5 };
const MKDV = {
  text: 'u_t + 6u^2 u_x + u_xxx = 0',
  u: 'sech(x - t)',
  x: [-20, 20],
  boundary: 'zero',
  end: 0.5,
};
const MIRRORED = { ...MKDV, text: 'u_t - 6u^2 u_x - u_xxx = 0', u: 'sech(x + t)' };
const COMPLEX = { ...MKDV, text: 'u_t + 2(|u|^2 u)_x + u_xxx = 0', u: 'exp(0.7i) sech(x - t)' };
const FREE = { u_xx: 0, u_xxx: 0 };
const CIRCLE = { u: 'sin(x - t)', x: [0, 2 * Math.PI], end: 0.5 };
const FORCED = {
  ...CIRCLE,
  text: 'u_t + sin(u) u_x + u_xxx = 0.3u_xx + 0.3sin(x - t) + (sin(sin(x - t)) - 2) cos(x - t)',
};
const NONLOCAL = { ...CIRCLE, text: 'u_t + u u_x - H(u_xx) - u_xxt = (sin(x - t) - 3) cos(x - t)' };

const soliton = (x) => `0.5 sech((${x} - t + 1)/2)^2`;
const slope = (x) => `-${soliton(x)} tanh((${x} - t + 1)/2)`;
const entering = (left) => ({
  text: 'u_t + 6u u_x + u_xxx = 0',
  u: soliton('x'),
  x: [0, 20],
  boundary: { left, right: { u: 0, u_x: 0 } },
  end: 2,
});
const HELD = entering({ u: soliton(0), u_x: slope(0) });
const front = (x) => `1 - tanh(${x} - t)`;
const burgers = (endAt) => ({
  text: 'u_t + u u_x = 0.5u_xx',
  u: front('x'),
  x: [-1, 2],
  boundary: { left: endAt(-1), right: endAt(2) },
  end: 1,
});

test.each([
  [COLLOCATION, CUBIC, 2, KDV, 200, 0.02],
  [COLLOCATION, CUBIC, 2, MKDV, 300, 0.02],
  [COLLOCATION, CUBIC, 2, { ...KDV, boundary: { left: FREE, right: FREE } }, 200, 0.02],
  [COLLOCATION, CUBIC, 2, { ...KDV, boundary: { left: FREE, right: { u_x: 0, u_xx: 0 } } }, 200, 0.02],
  [
    COLLOCATION,
    CUBIC,
    2,
    { ...KDV, boundary: { left: { u_x: 0, u_xx: 0 }, right: { u: 0, u_x: 0 } } },
    200,
    0.02,
  ],
  [COLLOCATION, CUBIC, 2, FORCED, 33, 0.02],
  [COLLOCATION, CUBIC, 2, HELD, 100, 0.02],
  [COLLOCATION, CUBIC, 2, burgers((x) => ({ u: front(x) })), 40, 0.02],
  [COLLOCATION, TENSE, 2, burgers((x) => ({ u_x: `-sech(${x} - t)^2` })), 40, 0.02],
  [COLLOCATION, TENSE, 2, KDV, 200, 0.02],
  [COLLOCATION, QUARTIC, 2, MKDV, 300, 0.02],
  [COLLOCATION, QUARTIC, 2, MIRRORED, 300, 0.02],
  [COLLOCATION, QUINTIC, 4, COMPLEX, 400, 0.005],
  [COLLOCATION, QUINTIC, 4, FORCED, 32, 0.01],
  ['lumped-galerkin', {}, 2, MKDV, 400, 0.02],
  ['lumped-galerkin', {}, 2, KDV, 300, 0.02],
  ['quartic-subdomain', {}, 2, MKDV, 400, 0.02],
  ['quartic-subdomain', {}, 2, KDV, 300, 0.02],
  ['spline-galerkin-irk', {}, 4, FORCED, 32, 0.01],
  ['spline-galerkin-irk', { solver: 'newton' }, 4, NONLOCAL, 32, 0.01],
  ['spline-galerkin-irk', { order: 6, nonlocal: 'projection', tolerance: 1e-13 }, 6, NONLOCAL, 16, 0.005],
])('%s %j is of order %i (%#)', async (id, options, order, problem, n, dt) => {
  const timeOrder = id === 'spline-galerkin-irk' ? 4 : 2;
  near((await orders(problem, id, options, n, dt, order / timeOrder)).u, order);
});

test('a soliton that the wave-maker lets in converges at second order', async () => {
  const wave = (x) => `0.5 sech((${x} - t + 8)/2)^2`;
  const problem = { ...entering({ u: wave(0) }), u: wave('x'), x: [0, 24], end: 10 };
  near((await orders(problem, COLLOCATION, QUARTIC, 60, 0.04, 1)).u, 2);
});

test.each([
  [COLLOCATION, CUBIC, 2, MKDV],
  [COLLOCATION, QUINTIC, 2, FORCED],
  [COLLOCATION, QUARTIC, 2, MKDV],
  [COLLOCATION, { ...QUARTIC, maxIterations: 1 }, 1, MKDV],
  ['lumped-galerkin', { iterations: 2 }, 2, MKDV],
  ['lumped-galerkin', { iterations: 1 }, 1, MKDV],
  ['quartic-subdomain', { iterations: 1 }, 1, MKDV],
  ['quartic-subdomain', { iterations: 1, extrapolate: true }, 2, MKDV],
])('%s %j is of order %i in time', async (id, options, order, problem) => {
  near(await orderInTime(problem, id, options, 64, 0.005), order);
});

test.each(['fourier', 'newton'])('Gauss-Legendre steps by the solver %s are of order 4', async (solver) => {
  near(await orderInTime(NONLOCAL, 'spline-galerkin-irk', { solver, tolerance: 1e-13 }, 16, 0.1), 4);
});
