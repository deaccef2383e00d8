import { describe, test } from 'vitest';
import { near, orderInTime, orders } from '../../testing/orders';

// Each `u` solves its equation exactly.
const CIRCLE = [0, 2 * Math.PI];
const KDV = { text: 'u_t + u_x + 6u u_x + u_xxx = 0', u: '0.5 sech((x - 2t)/2)^2', x: [-30, 30], end: 1 };
const MKDV = { text: 'u_t + 6u^2 u_x + u_xxx = 0', u: 'sech(x - t)', x: [-20, 20], end: 0.5 };
const ROTATING = { text: '(u_t + u_x + 0.1u_xxx)_x = 2u', u: 'sin(x - 2.9t)', x: CIRCLE, end: 1 };
const FORCED = {
  text: 'u_t + (sin(u) + cos(x)) u_x = (sin(sin(x - t)) + cos(x) - 1) cos(x - t)',
  u: 'sin(x - t)',
  x: CIRCLE,
  end: 0.5,
};
const ADVECTION = { text: 'u_t + u_x = 0', u: 'sin(x - t)', x: CIRCLE, end: 1 };
const DAMPED = { text: 'u_t + u_x = -u', u: 'exp(-t) sin(x - t)', x: CIRCLE, end: 1 };
const BBM = {
  text: 'u_t + u_x + 1.5u u_x - u_xxt/6 = 0',
  u: 'sech(sqrt(0.5)(x - 1.5t))^2',
  x: [-24, 24],
  end: 2,
};
const ENTERING = {
  ...BBM,
  x: [1, 25],
  boundary: { left: { u: 'sech(sqrt(0.5)(1 - 1.5t))^2' }, right: { u: '0' } },
};
const VISCOUS = {
  text: 'u_t + u_x - 0.5u_xxt = 0.2u_xx - u + 1.2sin(x - t) - 0.5cos(x - t)',
  u: 'sin(x - t)',
  x: CIRCLE,
  end: 1,
};

describe('the order in space', () => {
  test.each([
    ['zabusky-kruskal', {}, 2, KDV, 200, 0.004, 3],
    ['zabusky-kruskal', {}, 2, { ...KDV, boundary: 'zero' }, 200, 0.004, 3],
    ['zabusky-kruskal', {}, 2, MKDV, 200, 0.001, 3],
    ['zabusky-kruskal', {}, 2, FORCED, 64, 0.01, 1],
    ['leapfrog-fd', {}, 2, MKDV, 200, 0.001, 3],
    ['leapfrog-fd', {}, 2, FORCED, 64, 0.01, 1],
    ['leapfrog-fd', { nonlinear: 'conservative' }, 2, KDV, 200, 0.004, 3],
    ['leapfrog-fd', {}, 2, ROTATING, 32, 0.002, 3],
    ['leapfrog-fd', { primitive: 'shifted' }, 1, ROTATING, 64, 0.002, 3],
    ['lax-wendroff', {}, 2, KDV, 200, 0.002, 3],
    ['lax-wendroff', {}, 2, ADVECTION, 64, 0.05, 1],
    ['lax-friedrichs', {}, 1, ADVECTION, 128, 0.025, 1],
    ['lax-friedrichs', {}, 1, DAMPED, 128, 0.025, 1],
    ['centered-difference', {}, 2, BBM, 400, 0.05, 1],
    ['centered-difference', {}, 2, ENTERING, 200, 0.05, 1],
    ['centered-difference', {}, 2, VISCOUS, 32, 0.01, 0],
    ['stormer-numerov', {}, 4, { ...BBM, boundary: 'zero' }, 300, 0.01, 0],
    ['stormer-numerov', {}, 4, ENTERING, 400, 0.005, 0],
    ['stormer-numerov', {}, 4, VISCOUS, 32, 0.01, 0],
    ['gem', {}, 4, BBM, 300, 0.01, 0],
    ['gem', {}, 4, ENTERING, 200, 0.01, 0],
    ['gem', {}, 4, VISCOUS, 32, 0.01, 0],
    ['gem', { order: 6 }, 6, BBM, 400, 0.004, 0],
    ['gem', { order: 6 }, 6, VISCOUS, 32, 0.004, 0],
  ])('%s %j is %i (%#)', async (id, options, order, problem, n, dt, power) => {
    near((await orders(problem, id, options, n, dt, power)).u, order);
  });
});

test.each([
  ['gem', { stepper: 'leapfrog' }, 2, BBM, 0.02],
  ['gem', { stepper: 'rk4' }, 4, BBM, 0.02],
  ['gem', { stepper: 'adams' }, 5, BBM, 0.02],
  ['zabusky-kruskal', {}, 2, FORCED, 0.01],
  ['leapfrog-fd', {}, 2, FORCED, 0.01],
])('%s %j is of order %i in time', async (id, options, order, problem, dt) => {
  near(await orderInTime(problem, id, options, 100, dt), order);
});

const PHASE = 'sqrt(3/22)(x - 2t)';
const PARADIGM = {
  text: 'u_tt = u_xx + 1.5u_xxtt - 0.5u_xxxx + 3(u^2)_xx',
  u: `1.5 sech(${PHASE})^2`,
  u_t: `6 sqrt(3/22) sech(${PHASE})^2 tanh(${PHASE})`,
  x: [-40, 40],
  end: 2,
};
const BREATHER = {
  text: 'u_tt = u_xx - sin(u)',
  u: '4 atan(4/3 sin(0.6t) sech(0.8x))',
  u_t: '3.2 cos(0.6t) sech(0.8x)/(1 + (4/3 sin(0.6t) sech(0.8x))^2)',
  x: [-25, 25],
  end: 2,
};
const standing = (text, shape, frequency, rest) => ({
  text,
  u: `${shape} cos(${frequency} t + 1)`,
  u_t: `-${frequency} ${shape} sin(${frequency} t + 1)`,
  end: 1,
  ...rest,
});
const PLATE = 'u_tt = laplacian(u) + laplacian(u_tt) - laplacian^2(u)/5';
const PLANE = standing(PLATE, 'sin(2x) sin(y)', 'sqrt(10/6)', { x: CIRCLE, y: CIRCLE });
const BEAM = standing('u_tt = u_xx + u_xxtt - u_xxxxtt - u_xxxx', 'sin(x)', 'sqrt(2/3)', {
  x: [0, Math.PI],
  boundary: 'zero',
});

describe.each(['four-level-conservative', 'three-level-conservative'])('%s', (id) => {
  test.each([
    ['a solitary wave', PARADIGM, { startup: 'taylor' }, 400],
    ['the exact start-up', { ...PARADIGM, boundary: 'zero' }, { startup: 'exact' }, 400],
    ['a sine-Gordon breather', BREATHER, {}, 400],
    ['a wave that touches the ends', BEAM, { mu: 0.25 }, 32],
    ['a periodic plane', PLANE, {}, 96, 0.025],
    ['a rectangle', { ...PLANE, y: [0, Math.PI], boundary: 'zero' }, { mu: 0.25 }, 42],
  ])('is of second order in u and u_t for %s', async (_, problem, options, n, dt = 0.05) => {
    const { u, u_t } = await orders(problem, id, options, n, dt, 1);
    near(u, 2);
    near(u_t, 2);
  });
});
