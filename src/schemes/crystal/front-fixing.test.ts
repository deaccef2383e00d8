import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../experiment/result';
import { erfc } from '../../math/special';
import { maxAbs } from '../../math/values';
import { testCases } from '../../testing/cases';
import cases from './front-fixing.cases.json';

testCases('front-fixing', cases);

const growth = ({ params = {}, options = {}, x = [0, 100], n = 100, u = 'Cinf', end = 50, dt = 0.25 }) => ({
  version: 1,
  equation: { id: 'crystal-growth', params },
  grid: { x, n },
  boundary: { right: { u: 'Cinf' } },
  initial: { u },
  scheme: { id: 'front-fixing', options },
  time: { end, dt },
});
const last = async (settings) => (await runToEnd(growth(settings))).frame;

async function errors(settings, exact, sizes) {
  const frames = await Promise.all(sizes.map((n) => last({ ...settings, n })));
  return frames.map(({ x, state }) => maxAbs(x.map((place, k) => state.u.re[k] - exact(place))));
}

describe('a steady front with constant D', () => {
  const front = { params: { D2: 1, Cinf: 1.7 }, u: 'Cinf - exp(-0.2 x)' };
  const exact = (x) => 1.7 - Math.exp(-0.2 * x);

  test.each(['nodal', 'conservative'])('%s is of second order in space', async (diffusion) => {
    const [coarse, fine] = await errors({ ...front, options: { diffusion } }, exact, [100, 200]);
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });

  test('the doubled convection term does not converge', async () => {
    const options = { diffusion: 'nodal', convection: 2 };
    for (const error of await errors({ ...front, options }, exact, [50, 200]))
      expect(error).toBeCloseTo(0.6, 1);
  });
});

describe('a steady front with a shell', () => {
  const front = {
    params: { D2: 0.25, Ccr: 1, Cinf: 1.7 },
    u: 'Cinf - max(exp(-0.8 x), 0.7^0.75 exp(-0.2 x))',
  };
  const exact = (x) => 1.7 - Math.max(Math.exp(-0.8 * x), 0.7 ** 0.75 * Math.exp(-0.2 * x));

  test('the conservative form converges and the nodal form does not', async () => {
    const [coarse, fine] = await errors(front, exact, [100, 400]);
    expect(Math.log2(coarse / fine) / 2).toBeGreaterThan(1.85);
    for (const error of await errors({ ...front, options: { diffusion: 'nodal' } }, exact, [100, 400]))
      expect(error).toBeCloseTo(0.45, 1);
  });

  test('the run recognises it', async () => {
    const { x, exact: drawn } = await last(front);
    expect(maxAbs(x.map((place, k) => drawn.u.re[k] - exact(place)))).toBeLessThan(1e-14);
  });
});

test.each([
  [0, 0.310126],
  [1, 0.542078],
])('fast attachment follows the square-root law with balance %i', async (balance, lambda) => {
  const stefanNumber = Math.sqrt(Math.PI) * lambda * Math.exp(lambda ** 2) * erfc(lambda);
  expect(stefanNumber).toBeCloseTo(0.4 / (1 - 0.3 * balance), 5);
  const params = { D2: 1, K: 1000, balance };
  const { scalars } = await last({ params, options: { stretch: 7 }, n: 200, end: 100, dt: 0.05 });
  expect(Math.abs(scalars.size / (20 * lambda) - 1)).toBeLessThan(2e-3);
});

test.each([
  [0, 1],
  [0.5, 2],
  [1, 1],
])('sigma %f is of order %i in time', async (sigma, order) => {
  const settings = { params: { D2: 1 }, options: { sigma, stretch: 0 }, x: [0, 20], n: 20, end: 4 };
  const [a, b, c] = await Promise.all([0.04, 0.02, 0.01].map((dt) => last({ ...settings, dt })));
  expect(Math.log2((a.scalars.size - b.scalars.size) / (b.scalars.size - c.scalars.size))).toBeCloseTo(
    order,
    1,
  );
});

test.each([
  [0.1, 0.5, [3.21, 3.95, 13.23], 14.2, 1.95],
  [0.01, 0.5, [1.47, 1.96, 12.69], 7.7, 0.21],
  [0.1, 0.1, [6.16, 8.18, 11.19], 12.5, 1.19],
  [0.01, 0.1, [4.99, 7.04, 10.99], 6.9, 0.13],
])('sizes at t = 1000 for D2 = %f and K = %f', async (D2, K, sizes, nodalShell, shell) => {
  const variants = [{ diffusion: 'nodal' }, { diffusion: 'nodal', convection: 2 }, { stretch: 7 }];
  for (const [index, options] of variants.entries()) {
    const { scalars } = await last({ params: { D2, K }, options, x: [0, 300], n: 400, end: 1000, dt: 0.5 });
    expect(scalars.size).toBeCloseTo(sizes[index], 2);
    if (index === 0) expect(scalars.shell).toBeCloseTo(nodalShell, 1);
    if (index === 2) expect(scalars.shell).toBeCloseTo(shell, 2);
  }
});

test('a frame places the crystal and the shell in the laboratory', async () => {
  const { offset, marks, scalars } = await last({});
  expect(offset).toBe(scalars.size);
  expect(marks).toMatchObject([
    { kind: 'line', axis: 'y', at: 0.44 },
    { kind: 'band', from: 0, to: offset },
    { kind: 'band', from: offset, to: offset + scalars.shell },
  ]);
});

test('the L² error weighs graded nodes by their spacing, and there is no spectrum', async () => {
  const { frame } = await runToEnd({ ...growth({ end: 0, n: 400 }), exact: { u: 'Cinf + exp(-x)' } });
  expect(frame.scalars.exactL2Error).toBeCloseTo(Math.SQRT1_2, 3);
  expect(frame.spectrum).toBeUndefined();
});

test('the shell may never form, or be there from the start and fill the melt', async () => {
  expect((await last({ params: { Ccr: 0.2 } })).scalars).toMatchObject({ shell: 0, shellTime: -1 });
  expect((await last({ params: { Ccr: 0.8 } })).scalars).toMatchObject({ shell: 100, shellTime: 0 });
});

test('the explicit step holds just below its limit, and blows up well above it', async () => {
  const settings = { params: { D2: 1 }, options: { sigma: 0, stretch: 0 } };
  const { info, frame } = await runToEnd(growth({ ...settings, dt: 1 }));
  expect(frame.status).toBe('blow-up');
  expect(maxAbs(frame.state.u.re)).toBeLessThan(1e8);
  expect((await last({ ...settings, dt: 0.99 * info.stableStep })).status).toBe('done');
});

test('steps that run out of iterations go on, with a warning', async () => {
  const { status, notices } = await last({ options: { maxIterations: 1 } });
  expect(status).toBe('done');
  expect(notices[0].text).toContain('maxIterations');
  expect((await last({})).notices).toEqual([]);
});

test.each([
  ['grid.x', { x: [-1, 100] }],
  ['initial.u', { params: { balance: 1, Cinf: 1 } }],
  ['equation.params.D2', { params: { D2: 0 } }],
])('bad input names %s', (key, settings) => expect(last(settings)).rejects.toMatchObject({ fault: { key } }));

test('further integrals are refused on graded nodes, where even weights would be wrong', () =>
  expect(runToEnd({ ...growth({}), monitors: { mass: 'u' } })).rejects.toMatchObject({
    fault: { key: 'monitors' },
  }));
