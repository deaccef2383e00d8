import { describe, expect, test } from 'vitest';
import { checkExperiment, readSetup } from '../../experiment/gate';
import { readOptions, schemeWithId } from '../../experiment/read-scheme';
import { compute } from '../../experiment/result';
import { Run } from '../../experiment/run';
import { dot, maxAbs } from '../../math/values';

const experiment = (text, id, options = {}, rest = {}) => ({
  version: 1,
  equation: { text },
  grid: { x: [-16, 16], n: 128 },
  initial: { u: '0.3 exp(-x^2/4)' },
  scheme: { id, options },
  time: { end: 1, dt: 0.001 },
  ...rest,
});
const start = (document) => Run.start(document, { analyses: [] });
const sum = (values) => values.reduce((total, value) => total + value);

async function levelAt(run, step) {
  await run.advance(step);
  return (await run.frame()).state.u.re;
}

const KDV = 'u_t + 0.5u_x + u u_x + u_xxx = 0';
const BBM = 'u_t + u_x + u u_x - u_xxt/4 = 0';
const PARADIGM = 'u_tt = laplacian(u) + 1.5laplacian(u_tt) - 0.5laplacian^2(u) + laplacian(3u^2 + u^3 - u^5)';

describe('conservation', () => {
  test.each([
    [KDV, 'zabusky-kruskal', {}],
    [KDV, 'lax-friedrichs', {}],
    ['u_t + (sin(u))_x + u_xxx = 0', 'leapfrog-fd', { nonlinear: 'conservative' }],
    [BBM, 'centered-difference', {}],
    [BBM, 'stormer-numerov', { stepper: 'adams' }],
    [BBM, 'gem', { order: 6 }],
    [PARADIGM, 'four-level-conservative', {}],
  ])('%s by %s keeps its mass', async (text, id, options) => {
    const run = await start(experiment(text, id, options));
    expect(sum(await levelAt(run, 0))).toBeCloseTo(sum(await levelAt(run, 1000)), 9);
  });

  test('Zabusky-Kruskal keeps the product of neighbouring levels, which plain leapfrog does not', async () => {
    const drift = async (id) => {
      const run = await start(experiment(KDV, id));
      const first = dot(await levelAt(run, 0), await levelAt(run, 1));
      return Math.abs(dot(await levelAt(run, 999), await levelAt(run, 1000)) / first - 1);
    };
    expect(await drift('zabusky-kruskal')).toBeLessThan(1e-13);
    expect(await drift('leapfrog-fd')).toBeGreaterThan(1e-6);
  });

  describe.each(['four-level-conservative', 'three-level-conservative'])('%s', (id) => {
    const LINE = { x: [-5, 5], n: 41 };
    const PLANE = { x: [-5, 5], n: 21, y: [-4, 4], ny: 14 };
    test.each([
      [PARADIGM, LINE, 'periodic'],
      [PARADIGM, LINE, 'zero'],
      [PARADIGM, PLANE, 'periodic'],
      [PARADIGM, PLANE, 'zero'],
      ['u_tt = u_xx - u_xxxx + (u^2)_xx', LINE, 'zero'],
      ['u_tt = u_xx + u_xxtt + u_xxxxxx + u_xxxxxxtt + (u^3)_xx', LINE, 'zero'],
      ['u_tt = laplacian(u) + u - u^3', PLANE, 'periodic'],
    ])('keeps the discrete energy of %s on %j, %s', async (text, grid, boundary) => {
      const initial = { u: `0.3 exp(-(x - 1)^2${grid.y ? ' - y^2' : ''})`, u_t: '0.1 sin(pi x/5)' };
      const time = { end: 10, dt: 0.05 };
      const { status, scalars } = await compute(
        experiment(text, id, { mu: 0.3 }, { grid, boundary, initial, time }),
      );
      expect(status).toBe('done');
      expect(scalars.energyDrift).toBeLessThan(1e-10);
    });

    test("has an energy close to the equation's", async () => {
      const { scalars } = await compute({
        ...experiment('', id, {}, { grid: { x: [-40, 40], n: 800 }, time: { end: 2, dt: 0.02 } }),
        equation: { id: 'boussinesq-paradigm' },
        initial: { waves: [{ speed: 2, at: 0 }] },
      });
      expect(Math.abs(scalars.energy / scalars.discreteEnergy - 1)).toBeLessThan(1e-3);
    });

    test('does not call the energy an invariant while the mean moves', async () => {
      const roleWith = async (u_t) =>
        (await start(experiment(PARADIGM, id, {}, { initial: { u_t } }))).info.quantities[0].role;
      expect([await roleWith('x exp(-x^2)'), await roleWith('exp(-x^2)')]).toEqual(['invariant', 'integral']);
    });
  });
});

test.each([
  [KDV, 'zabusky-kruskal', {}],
  ['(u_t + u u_x + u_xxx)_x = 0.1u', 'leapfrog-fd', {}],
  ['(u_t + u u_x + 0.001u_xxx)_x = 2u', 'leapfrog-fd', {}],
  // Its first unstable waves are next to the shortest, which it leaves unchanged, so they grow slowly.
  [KDV, 'lax-friedrichs', {}, 60_000],
  ['u_t + u_x = 0', 'lax-friedrichs', {}],
  [KDV, 'lax-wendroff', {}],
  [BBM, 'centered-difference', {}],
  [BBM, 'stormer-numerov', {}],
  [BBM, 'gem', { order: 6 }],
  [PARADIGM, 'four-level-conservative', {}],
  [PARADIGM, 'three-level-conservative', { theta: 0.1, mu: 0.1 }],
])('the stability limit of %s by %s is sharp', async (text, id, options, steps = 1000) => {
  const initial = { u: '1e-6 exp(-16x^2)' };
  const { stableStep } = (await start(experiment(text, id, options, { initial }))).info;
  const heightAfter = async (dt) => {
    const run = await start(experiment(text, id, options, { initial, time: { end: steps * dt, dt } }));
    return maxAbs(await levelAt(run, Infinity));
  };
  expect(await heightAfter(0.98 * stableStep)).toBeLessThan(1e-5);
  expect(await heightAfter(1.02 * stableStep)).toBeGreaterThan(1e-2);
});

test('enough weight at the outer levels removes the limit', async () => {
  const run = await start(experiment(PARADIGM, 'four-level-conservative', { theta: 0.125, mu: 0.125 }));
  expect(run.info.stableStep).toBeUndefined();
});

test.each([
  ['u_t + u u_x = u_xx', 'zabusky-kruskal', {}, '"u_xx": leapfrog is unstable'],
  [BBM, 'leapfrog-fd', {}, '"u_xxt"'],
  ['u_t + sin(u) u_x = 0', 'leapfrog-fd', { nonlinear: 'conservative' }, '"sin(u) u_x"'],
  ['(u_t + u_xxx)_x = u', 'lax-friedrichs', {}, 'antiderivative of u'],
  ['v_t + v^2 v_x + v_xxx = 0', 'lax-wendroff', {}, '"(v^3)_x"'],
  ['u_t + (|u|)_x = 0', 'lax-wendroff', {}, 'quadratic'],
  [KDV, 'gem', {}, '"u_xxx"'],
  ['u_t + u u_x = 0', 'centered-difference', {}, 'no term "u_xxt"'],
  ['u_t + u_x + u_xxt = 0', 'stormer-numerov', {}, 'its sign'],
  [KDV, 'four-level-conservative', {}, 'no "u_tt"'],
  ['u_tt = u_xx + u_xxxx + (u^2)_xx', 'four-level-conservative', {}, '"u_xxxx"'],
  ['u_tt = u_xx - u_t', 'three-level-conservative', {}, '"u_t"'],
  ['u_tt = u_xx + u_xxx', 'three-level-conservative', {}, '"u_xxx"'],
  ['u_tt = u_xx + (u_x^2)_x', 'three-level-conservative', {}, 'u_x^2'],
  ['u_tt = u_xx - u^3 + (u^2)_xx', 'three-level-conservative', {}, 'Laplacian'],
])('%s is refused by %s', (text, id, options, words) => {
  expect(() => checkExperiment(experiment(text, id, options, { initial: {} }))).toThrow(words);
});

test('the plane takes only powers of the Laplacian', () => {
  const grid = { x: [0, 1], n: 8, y: [0, 1] };
  for (const text of ['u_tt = u_xx + 2u_yy', 'u_tt = u_xx', 'u_tt = u_yy'])
    expect(() => checkExperiment(experiment(text, 'four-level-conservative', {}, { grid }))).toThrow(
      '"u_yy"',
    );
});

test.each([
  [KDV, 'zabusky-kruskal', 4, 8],
  [BBM, 'stormer-numerov', 18, 19],
])('%s by %s refuses %i intervals and adapts to %i', (text, id, given, needed) => {
  const document = experiment(text, id, {}, { grid: { x: [-16, 16], n: given } });
  expect(() => checkExperiment(document)).toThrow('grid.n');
  const [scheme, setup] = [schemeWithId(id), readSetup(document)];
  const { grid } = scheme.adapt(setup, readOptions(scheme, setup));
  expect(grid.n).toBe(needed);
  expect(checkExperiment({ ...document, grid }).scheme).toBe(scheme);
});

describe('messages', () => {
  const messagesOf = async (...args) => (await compute(experiment(...args))).messages.join(' ');

  test('Lax-Friedrichs does not converge, but only with dispersion', async () => {
    expect(await messagesOf(KDV, 'lax-friedrichs')).toContain('does not converge');
    expect(await messagesOf('u_t + u u_x = 0', 'lax-friedrichs')).not.toContain('does not converge');
  });

  test.each([
    ['unstable for every step', KDV, 'lax-friedrichs', { averaging: false }, {}],
    ['omits', 'u_t + u u_x = 0', 'lax-wendroff', {}, { time: { end: 20, dt: 0.5 } }],
    ['second solution', 'u_t + u_x = -u', 'zabusky-kruskal', {}, {}],
    ['does not depend on t', PARADIGM, 'four-level-conservative', { startup: 'exact' }, {}],
    ['did not converge', PARADIGM, 'three-level-conservative', { maxIterations: 1 }, {}],
    ['misses jumps', BBM, 'gem', {}, { boundary: { left: { u: 'step(t - 0.10025)' }, right: { u: '0' } } }],
  ])('"%s"', async (words, ...args) => {
    expect(await messagesOf(...args)).toContain(words);
  });
});

test('a failed step leaves the last good level', async () => {
  const document = experiment(KDV, 'zabusky-kruskal', {}, { time: { end: 10, dt: 0.05 } });
  const [failed, stopped] = [await start(document), await start(document)];
  const last = await levelAt(failed, Infinity);
  expect(failed.status).toBe('blow-up');
  expect(last).toEqual(await levelAt(stopped, failed.step));
});

describe('the moving window', () => {
  test.each(['rk4', 'leapfrog', 'adams'])('agrees with a long fixed grid under %s', async (stepper) => {
    const text = 'u_t + u_x + 1.5u u_x - u_xxt/6 = 0.01 exp(-(x - 1.5t)^2)';
    const solve = (windowSpeed, right) =>
      compute(
        experiment(
          text,
          'gem',
          { stepper, windowSpeed },
          {
            grid: { x: [-40, right], n: 4 * (40 + right) },
            boundary: 'zero',
            initial: { u: 'sech(sqrt(0.5)x)^2' },
            time: { end: 10.5, dt: 0.04 },
          },
        ),
      );
    const [moving, fixed] = [await solve(1.5, 24), await solve(0, 60)];
    expect(moving.x[0]).toBeCloseTo(-25.25, 12);
    const offset = fixed.x.indexOf(moving.x[0]);
    expect(maxAbs(moving.fields.u.map((value, j) => value - fixed.fields.u[j + offset]))).toBeLessThan(1e-7);
  });

  test('needs the boundary "zero"', () => {
    expect(() => checkExperiment(experiment(BBM, 'gem', { windowSpeed: 1 }))).toThrow('It takes "zero"');
  });
});
