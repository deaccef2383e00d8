import { describe, expect, test } from 'vitest';
import { checkExperiment } from '../experiment/gate';
import { measure } from '../experiment/measure';
import { compute } from '../experiment/result';
import { testCases } from '../testing/cases';
import cases from './profiles.cases.json';

testCases('published waves', cases);

const search = (text, u, id, options, grid = { x: [-30, 30], n: 512 }) => ({
  version: 1,
  task: 'profile',
  equation: { text },
  grid,
  initial: { u },
  scheme: { id, options },
});

const KDV = 'u_t + 6u u_x + u_xxx = 0';
const GARDNER = 'u_t + 6u u_x - 6u^2 u_x + u_xxx = 0';
const errorFrom = async (exact, document) =>
  measure({ measure: 'max-error', exact }, await compute(document), document);

describe('typed equations', () => {
  test.each([
    ['petviashvili', { speed: 1 }],
    ['newton-cg', { speed: 1 }],
    ['accelerated-imaginary-time', { power: 2 / 3 }],
    ['accelerated-imaginary-time', { normalization: 'amplitude', amplitude: 0.5 }],
  ])("%s with %j finds KdV's soliton", async (id, options) => {
    expect(await errorFrom('sech(x/2)^2/2', search(KDV, '0.6exp(-x^2/5)', id, options))).toBeLessThan(1e-8);
  });

  test.each([
    ['u_t - 6u u_x + u_xxx = 0', { speed: 1 }, '-sech(x/2)^2/2'],
    ['u_t + u_x + u u_x - u_xxt = 0', { speed: 2 }, '3sech(x/sqrt(8))^2'],
    ['u_tt = u_xx - u_xxxx - (u^2)_xx', { speed: 0.6 }, '0.96sech(0.4x)^2'],
    ['u_t + u u_x + u_xxx - u_xxxxx = 0', { speed: 36 / 169 }, '105/169 sech(x/sqrt(52))^4'],
    ['i u_t + u_xx + |u|^4 u = 0', { mu: 1 }, '3^(1/4) sqrt(sech(2x))'],
  ])('%s has its known wave', async (text, options, exact) => {
    const document = search(text, 'exp(-x^2/4)', 'petviashvili', options, { x: [-40, 40], n: 1024 });
    expect(await errorFrom(exact, document)).toBeLessThan(1e-8);
  });
});

describe('refusals', () => {
  test.each([
    [KDV, { speed: -1 }, 'scheme.options.speed: Solitary waves can exist only for speeds above 0.'],
    ['u_t + u_x + u u_x + u_xxxxt = 0', { speed: 0.5 }, 'below 0 or above 1'],
    [GARDNER, { speed: 1.01 }, 'between 0 and 1.'],
    ['i u_t + u_xx + |u|^2 u - |u|^4 u = 0', { mu: 0.2 }, 'mu between 0 and 0.1875.'],
    ['i u_t + u_xx - |u|^2 u = 0', { mu: 1 }, 'balance in no solitary wave'],
    ['u_t + u u_x + u_xxx = u_xx', {}, 'feeds or drains'],
    ['u_t + u_xxx = 0', {}, 'Without a nonlinear term'],
    ['i u_t + u_xx - x^2 u + |u|^2 u = 0', {}, 'holds a potential'],
  ])('%s with %j', (text, options, message) => {
    expect(() => checkExperiment(search(text, 'exp(-x^2)', 'petviashvili', options))).toThrow(message);
  });
});

describe('failures keep the last iterate, its residual and a hint', () => {
  test.each([
    ['collapse', search(KDV, '0.01exp(-x^2)', 'newton-cg', {}), 'collapsed to zero'],
    ['divergence', search(KDV, '5exp(-x^2)', 'petviashvili', { exponent: '0' }), 'grew without bound'],
    ['exhaustion', search(KDV, 'exp(-x^2)', 'petviashvili', { maxIterations: 3 }), 'raise maxIterations'],
  ])('%s', async (_, document, hint) => {
    const { status, fields, scalars, messages } = await compute(document);
    expect(status).toBe('not-converged');
    expect(fields.u.every(Number.isFinite)).toBe(true);
    expect(scalars.residual).toBeGreaterThan(0);
    expect(messages.join(' ')).toContain(hint);
  });

  test.each(['petviashvili', 'newton-cg', 'accelerated-imaginary-time'])(
    '%s from a guess of zero',
    async (id) => {
      const { status, messages } = await compute(search(KDV, '0', id, {}));
      expect(status).toBe('not-converged');
      expect(messages.join(' ')).toContain('zero everywhere');
    },
  );

  test('a wave that the grid does not resolve is called so', async () => {
    const coarse = search(KDV, 'exp(-x^2)', 'petviashvili', { speed: 9 }, { x: [-30, 30], n: 64 });
    expect((await compute(coarse)).messages.join(' ')).toContain('does not resolve');
  });
});

describe('computed initial waves', () => {
  const run = (text, wave, end, grid = { x: [-40, 40], n: 512 }) => ({
    version: 1,
    equation: { text },
    grid,
    initial: { waves: [wave] },
    time: { end, dt: 0.002 },
  });

  test.each([0.5, 0.98, 0.9996])("Gardner's wave of speed %f, off the nodes", async (speed) => {
    const exact = `${speed}/(1 + sqrt(1 - ${speed}) cosh(sqrt(${speed}) (x - 0.3)))`;
    const document = run(GARDNER, { speed, at: 0.3 }, 0, { x: [-46, 46], n: 1024 });
    expect(await errorFrom(exact, document)).toBeLessThan(1e-7);
  });

  test('an envelope takes its carrier, frequency and phase', async () => {
    const document = run('i u_t + u_xx + |u|^2 u = 0', { speed: 2, mu: 1, phase: 0.5, at: -3 }, 1);
    const exact = 'sqrt(2) sech(x + 3 - 2t) exp(i (0.5 + x + 3))';
    expect(await errorFrom(exact, document)).toBeLessThan(1e-6);
  });

  test('a wave of second order in time takes its rate', async () => {
    const document = run('u_tt = u_xx - u_xxxx - (u^2)_xx', { speed: -0.6 }, 2);
    expect(await errorFrom('0.96sech(0.4(x + 0.6t))^2', document)).toBeLessThan(1e-7);
  });

  test('a guess selects the branch, and a factor multiplies the wave', async () => {
    const document = run(
      'u_t + 6u^2 u_x + u_xxx = 0',
      { speed: 1, at: 5, guess: '-sech(x)^2', factor: '1.5' },
      0,
    );
    expect(await errorFrom('-1.5sech(x - 5)', document)).toBeLessThan(1e-8);
  });

  test('a wave in a potential stands where the potential holds it', async () => {
    const text = 'i u_t + u_xx - ((x - 2)^2 + exp(-(x - 2)^2)) u + |u|^2 u = 0';
    const document = run(text, { mu: -1, guess: 'sech(x - 2)' }, 0, { x: [-6, 10], n: 128 });
    expect(await errorFrom('exp(-(x - 2)^2/2)', document)).toBeLessThan(1e-8);
    await expect(compute(run(text, { speed: 1 }, 0))).rejects.toThrow('pins its waves');
  });

  test('a speed without a wave is refused with the range', async () => {
    await expect(compute(run(GARDNER, { speed: 2 }, 0))).rejects.toThrow(
      /initial.waves.0: .* between 0 and 1/,
    );
  });
});
