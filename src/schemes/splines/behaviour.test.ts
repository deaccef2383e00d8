import { describe, expect, test } from 'vitest';
import { checkExperiment, readSetup } from '../../experiment/gate';
import { readOptions, schemeWithId } from '../../experiment/read-scheme';
import { compute } from '../../experiment/result';
import { Run } from '../../experiment/run';
import { maxAbs } from '../../math/values';
import { exponentialBasis, extendedBasis, polynomialBasis, trigonometricBasis } from './bases';

const COLLOCATION = 'spline-collocation';
const QUINTIC = 'quintic-trigonometric';
const KDV = 'u_t + 6u u_x + u_xxx = 0';
const COMPLEX = 'u_t + (|u|^2 u)_x + u_xxx = 0';
const BENJAMIN_ONO = 'u_t + u u_x - H(u_xx) = 0';

const experiment = (text, id, options = {}, rest = {}) => ({
  version: 1,
  equation: { text },
  grid: { x: [-16, 16], n: 128 },
  boundary: id === 'spline-galerkin-irk' ? 'periodic' : 'zero',
  initial: { u: 'exp(-x^2/4)' },
  scheme: { id, options },
  time: { end: 0.5, dt: 0.01 },
  ...rest,
});
const finalOf = async (...args) => (await compute(experiment(...args))).fields.u;
const gap = (a, b) => maxAbs([...a].map((value, j) => value - b[j]));
const basisGap = (a, b) => Math.max(...a.map((weights, order) => gap(weights, b[order]) / maxAbs(weights)));

describe('the bases', () => {
  test.each([0, 1e-300, 1e-9, 1.64e-5])('a tension of %d gives the cubic weights', (tension) => {
    expect(basisGap(exponentialBasis(tension, 0.01), polynomialBasis(4, 0.01))).toBeLessThan(1e-14);
  });

  test.each([0.0999, 0.1001, 1, 30])(
    'the weights at tension times spacing %d are those of the closed form',
    (z) => {
      const [[neighbour], , [stiffness]] = exponentialBasis(z, 1);
      expect(neighbour).toBeCloseTo((Math.sinh(z) - z) / (2 * z * (Math.cosh(z) - 1)), 12);
      expect(stiffness).toBeCloseTo(z / 2 / Math.tanh(z / 2), 12);
    },
  );

  test('a huge tension does not overflow', () => {
    expect(exponentialBasis(1e6, 1).map(([neighbour]) => neighbour)).toEqual([5e-7, -0.5, 5e5]);
  });

  test('the other bases tend to polynomial ones', () => {
    expect(basisGap(extendedBasis(0, 0.3), polynomialBasis(4, 0.3))).toBeLessThan(1e-15);
    expect(basisGap(trigonometricBasis(1e-3), polynomialBasis(6, 1e-3))).toBeLessThan(1e-5);
  });

  test('a fixed shape solves the equation with another dispersion', async () => {
    const rest = { grid: { x: [-16, 16], n: 512 } };
    const shaped = await finalOf(KDV, COLLOCATION, { basis: 'extended', shape: -1 }, rest);
    expect(gap(shaped, await finalOf('u_t + 6u u_x + u_xxx/2 = 0', COLLOCATION, {}, rest))).toBeLessThan(
      0.01,
    );
    expect(gap(shaped, await finalOf(KDV, COLLOCATION, {}, rest))).toBeGreaterThan(0.3);
  });
});

describe('invariants', () => {
  const drift = async (id, options, boundary, n, name) => {
    const document = {
      ...experiment('', id, options, { boundary, grid: { x: [-16, 16], n } }),
      equation: { id: 'kdv' },
    };
    const first = (await compute({ ...document, time: { end: 0, dt: 0.01 } })).scalars[name];
    return Math.abs((await compute(document)).scalars[name] / first - 1);
  };

  test('the Galerkin scheme keeps the mass exactly, and the momentum to its order in space', async () => {
    expect(await drift('spline-galerkin-irk', {}, 'periodic', 256, 'mass')).toBeLessThan(1e-12);
    expect(await drift('spline-galerkin-irk', {}, 'periodic', 256, 'momentum')).toBeLessThan(1e-5);
  });

  test.each([
    [COLLOCATION, { basis: 'cubic' }, 'periodic'],
    [COLLOCATION, { basis: 'quartic' }, 'zero'],
    [COLLOCATION, { basis: QUINTIC }, 'periodic'],
    ['lumped-galerkin', {}, 'periodic'],
    ['quartic-subdomain', {}, 'periodic'],
  ])('%s %j nearly keeps the momentum', async (id, options, boundary) => {
    expect(await drift(id, options, boundary, 512, 'momentum')).toBeLessThan(1e-3);
  });

  test.each([
    [COLLOCATION, { basis: 'quartic' }],
    [COLLOCATION, { basis: QUINTIC }],
    ['lumped-galerkin', {}],
    ['quartic-subdomain', {}],
  ])('the closure of %s %j lets nothing grow, with a small step or a huge one', async (id, options) => {
    for (const dt of [0.002, 1]) {
      const rest = { grid: { x: [-6, 6], n: 48 }, initial: { u: 'exp(-x^2)' }, time: { end: 2000 * dt, dt } };
      expect(maxAbs(await finalOf('u_t + u_xxx = 0', id, options, rest))).toBeLessThan(1.5);
    }
  });
});

describe('the two solvers of the Galerkin scheme', () => {
  test.each([KDV, BENJAMIN_ONO, 'u_t + cos(u) u_x = u_xx + u^2'])('agree on %s', async (text) => {
    const by = (solver) => finalOf(text, 'spline-galerkin-irk', { solver }, { time: { end: 0.1, dt: 0.01 } });
    expect(gap(await by('newton'), await by('fourier'))).toBeLessThan(1e-9);
  });

  test("only Newton's has a limit, near 0.6 h² for Benjamin-Ono", async () => {
    const runWith = async (solver, dt) => {
      const rest = { initial: { u: 'exp(-4x^2)/100' }, time: { end: 5 * dt, dt } };
      const run = await Run.start(experiment(BENJAMIN_ONO, 'spline-galerkin-irk', { solver }, rest));
      await run.advance();
      return run;
    };
    const { stableStep } = (await runWith('newton', 0.001)).info;
    expect(stableStep / 0.25 ** 2).toBeCloseTo(0.65, 1);
    expect((await runWith('newton', 0.8 * stableStep)).status).toBe('done');
    expect((await runWith('newton', 1.1 * stableStep)).status).toBe('not-converged');
    expect((await runWith('fourier', 5 * stableStep)).status).toBe('done');
  });
});

test.each([
  ['inconsistent', KDV, COLLOCATION, { basis: 'extended', shape: 0.01 }],
  ['viscosity multiplied by 0.5', 'u_t = u_xx', COLLOCATION, { basis: 'extended', shape: -1 }],
  ['multiplies the dispersion by 1.31', KDV, COLLOCATION, { basis: 'exponential', tension: 8 }],
  ['a mode at the left end', KDV, 'quartic-subdomain', { closure: 'clamped' }],
  ['a mode at the right end', 'u_t = u_xxx', 'quartic-subdomain', { closure: 'clamped' }],
  ['second order only', BENJAMIN_ONO, 'spline-galerkin-irk', { order: 3 }],
])('warns: "%s"', async (words, ...args) => {
  expect(String((await compute(experiment(...args))).messages)).toContain(words);
});

test('an option of another basis does nothing', async () => {
  const { fields, messages } = await compute(experiment(KDV, COLLOCATION, { shape: 1, tension: 50 }));
  expect(fields.u).toEqual(await finalOf(KDV, COLLOCATION));
  expect(String(messages)).not.toMatch(/shape|tension/);
});

const SINGULAR = { u: 0, u_xxx: 0 };
test.each([
  ['"u_xxxxx"', 'u_t + u_xxxxx = 0', COLLOCATION, {}, {}],
  ['"u_xx"', 'u_t = u_xx', 'lumped-galerkin', {}, {}],
  ['"u_xxt"', 'u_t + u_x = u_xxt', 'quartic-subdomain', {}, {}],
  ['takes complex ones', COMPLEX, COLLOCATION, { basis: 'cubic' }, { initial: { u: 'i sech(x)' } }],
  ['must be real', 'i u_t + u_xx + u_xxx = 0', COLLOCATION, { basis: QUINTIC }, {}],
  ['order 4 or more', 'u_t + u_xxxxx = 0', 'spline-galerkin-irk', { order: 3 }, {}],
  ['does not take this boundary', KDV, COLLOCATION, {}, { boundary: { left: SINGULAR, right: SINGULAR } }],
  ['does not take this boundary', KDV, COLLOCATION, { basis: 'quartic' }, { boundary: 'periodic' }],
  ['26 intervals', KDV, COLLOCATION, { basis: QUINTIC }, { grid: { x: [-16, 16], n: 25 } }],
  ['scheme.options.shape', KDV, COLLOCATION, { basis: 'extended', shape: -2 }, {}],
])('refuses with %s', (words, ...args) => {
  expect(() => checkExperiment(experiment(...args))).toThrow(words);
});

test.each([
  [COMPLEX, COLLOCATION, { basis: 'cubic' }, { initial: { u: 'i sech(x)' }, grid: { x: [-16, 16], n: 20 } }],
  [KDV, COLLOCATION, { basis: 'cubic' }, { boundary: { left: { u: 't' }, right: { u: 0, u_x: 0 } } }],
  [KDV, 'lumped-galerkin', {}, { grid: { x: [-16, 16], n: 3 } }],
  ['u_t + u_xxxxxxx = 0', 'spline-galerkin-irk', {}, {}],
])('adapts to %s what %s %j cannot take', async (text, id, options, rest) => {
  const document = experiment(text, id, options, rest);
  expect(() => checkExperiment(document)).toThrow();
  const [scheme, setup] = [schemeWithId(id), readSetup(document)];
  const change = scheme.adapt(setup, readOptions(scheme, setup, options));
  const adapted = {
    ...document,
    grid: change.grid ?? document.grid,
    scheme: { id, options: change.options },
  };
  expect((await compute(adapted)).status).toBe('done');
});

test.each(['cubic', 'quartic', QUINTIC])(
  'the basis %s starts from a table as from its formula',
  async (basis) => {
    const re = Array.from({ length: 513 }, (_, j) => Math.exp(-((j / 16 - 16) ** 2) / 4));
    const initial = { samples: { u: { range: [-16, 16], re } } };
    const sampled = await finalOf(KDV, COLLOCATION, { basis }, { initial });
    expect(gap(sampled, await finalOf(KDV, COLLOCATION, { basis }))).toBeLessThan(1e-3);
  },
);
