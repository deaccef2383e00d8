import { describe, expect, test } from 'vitest';
import { Run } from '../experiment/run';
import { maxAbs, maxModulus } from '../math/values';
import { experiment, firstAndLast } from '../testing/documents';

const wavesOf = (...list) => ({ waves: list.map(([speed, at]) => ({ speed, at })) });
const until = (end, dt, more) => ({ time: { end, dt }, ...more });
const texts = ({ notices }) => notices.map(({ text }) => text).join(' ');

describe('the exact overlay', () => {
  test('follows three solitons through their collision', async () => {
    const more = until(16, 0.002, { grid: { x: [-70, 50], n: 768 } });
    const { info, last } = await firstAndLast(experiment('kdv', wavesOf([4, -52], [2, -32], [1, -12]), more));
    expect(info.exactLabel).toBe('exact 3-soliton solution');
    expect(last.scalars.exactMaxError ?? last.scalars.exactErrorFloor).toBeLessThan(1e-5);
  });

  test("follows a wave round the domain, and shows the scheme's order", async () => {
    const errors = [];
    for (const dt of [0.02, 0.01])
      errors.push(
        (await firstAndLast(experiment('kdv', wavesOf([1, 28]), until(4, dt)))).last.scalars.exactMaxError,
      );
    expect(Math.log2(errors[0] / errors[1])).toBeGreaterThan(3.5);
  });

  test('gives a floor, not an error, while the tails that the domain cuts off outweigh it', async () => {
    const more = until(0.2, 0.001, { grid: { x: [-10, 10], n: 128 } });
    const { last } = await firstAndLast(experiment('kdv', wavesOf([1, 0]), more));
    expect(last.scalars.exactMaxError).toBeUndefined();
    expect(last.scalars.exactErrorFloor).toBeGreaterThan(
      maxAbs(last.state.u.re.map((u, j) => u - last.exact.u.re[j])),
    );
  });

  test('does not take the drift that a slight overlap causes for an error', async () => {
    const more = until(8, 0.0005, { grid: { x: [-40, 40], n: 768 } });
    const { last } = await firstAndLast(experiment('kdv', wavesOf([4, -19], [1, -10]), more));
    expect(last.exact).toBeDefined();
    expect(last.scalars.exactMaxError).toBeUndefined();
  });

  test('shows the error of a coarse step in a collision', async () => {
    const more = until(8, 0.02, { grid: { x: [-50, 40], n: 512 } });
    const { last } = await firstAndLast(experiment('kdv', wavesOf([4, -30], [1, -10]), more));
    expect(last.scalars.exactMaxError).toBeGreaterThan(1e-3);
  });

  test('of several solitons goes for good once one of them wraps', async () => {
    const { first, last } = await firstAndLast(
      experiment('kdv', wavesOf([1, -10], [3, 15]), until(12, 0.01)),
    );
    expect(first.exact).toBeDefined();
    expect([last.exact, last.scalars.exactMaxError]).toEqual([undefined, undefined]);
  });

  test('goes once a solution on the line reaches an end', async () => {
    const { first, last } = await firstAndLast(
      experiment('kdv', { u: 'sech((x - 15 - t)/2)^2/2' }, until(12, 0.02)),
    );
    expect(first.exact).toBeDefined();
    expect([last.exact, last.scalars.exactMaxError]).toEqual([undefined, undefined]);
  });

  test.each([
    ['overlapping solitons', experiment('kdv', wavesOf([2, -1], [1, 1]))],
    ['solitons of one speed', experiment('kdv', wavesOf([2, -12], [2, 12]))],
    ['a perturbed wave', experiment('kdv', { waves: [{ speed: 1, factor: '1.01' }] })],
    ['a formula in t that is no solution', experiment('kdv', { u: 'sech((x - 1.01t)/2)^2/2' })],
    ['a wave wider than the domain', experiment('kdv', wavesOf([0.01, 0]))],
    [
      'a forced wave',
      experiment({ id: 'benjamin', params: { gamma: 0, forcing: '0.1' } }, wavesOf([0.5, 0])),
    ],
    [
      'a kink wider than the domain',
      experiment('sine-gordon', wavesOf([0, 0]), { grid: { x: [-4, 4], n: 64 } }),
    ],
  ])('is not offered for %s', async (_, document) => {
    expect((await Run.start(document)).info.exactLabel).toBeUndefined();
  });

  test('recognises a formula that solves an equation of high order', async () => {
    const u = '105/169 sech((x - 36/169 t)/(2sqrt(13)))^4';
    expect((await Run.start(experiment('kawahara', { u }))).info.exactLabel).toBe('exact solution');
  });

  test('follows a cnoidal wave', async () => {
    const more = { grid: { x: [0, 4 * 2.257205326820854], n: 128 }, time: { end: 1, dt: 0.001 } };
    const { last } = await firstAndLast(experiment('kdv', { u: '1.6cn(x - 2.4t, 0.8)^2' }, more));
    expect(last.scalars.exactMaxError).toBeLessThan(1e-7);
  });

  test('takes a typed solution, and says when it does not start from the data', async () => {
    const run = (u) => firstAndLast(experiment('u_t = u_xx', { u: 'cos(pi x/6)' }, { exact: { u } }));
    expect((await run('exp(-(pi/6)^2 t) cos(pi x/6)')).last.scalars.exactMaxError).toBeLessThan(1e-13);
    expect(texts((await run('2cos(pi x/6)')).info)).toContain('differs from the initial data');
  });
});

test.each([
  ['kdv', {}, 'mass momentum energy'],
  ['mkdv', {}, 'I1 I2 I3 I4'],
  ['gardner', {}, 'mass momentum energy'],
  ['complex-mkdv', {}, 'I1re I1im I1 I2 I3'],
  ['kawahara', {}, 'mass momentum energy'],
  ['bbm', {}, 'mass momentum energy'],
  ['sine-gordon', {}, 'energy momentum charge'],
  ['phi-four', {}, 'energy momentum'],
  ['klein-gordon-zakharov', {}, 'energy momentum charge'],
  ['boussinesq-paradigm', {}, 'mass energy'],
  ['boussinesq-higher-order', {}, 'mass momentum energy'],
  ['zakharov-kuznetsov', { grid: { x: [-9, 9], n: 8, y: [-9, 9] } }, 'mass momentum energy'],
  ['kuramoto-sivashinsky', {}, 'mass'],
  ['kdv-burgers', {}, 'mass'],
  [{ id: 'kdv-burgers', params: { nu: 0 } }, {}, 'mass momentum energy C4'],
  ['burgers-fisher', {}, ''],
  ['kdv', { absorber: { width: 0.1, strength: 1 } }, ''],
  [
    'u_t + 6uu_x + u_xxx = 0',
    { monitors: { right: '2u^3 - u_x^2', wrong: 'u^3 - u_x^2' } },
    'mass power right',
  ],
  ['i u_t + u_xx + |u|^2 u = 0', {}, 'power'],
  ['u_t + u_xxx = 0.001sin(t)', {}, ''],
  ['u_t + u u_x + u_xxx = 0.000001u_xx', {}, 'mass'],
])('%j %j conserves: %s', async (equation, more, names) => {
  const { info } = await Run.start(experiment(equation, {}, more));
  const invariants = info.quantities.filter(({ role }) => role === 'invariant');
  expect(invariants.map(({ name }) => name).join(' ')).toBe(names);
});

describe('the spectrum', () => {
  test('warns of data that the grid does not resolve', async () => {
    const start = (u, n) => Run.start(experiment('kdv', { u }, { grid: { x: [-20, 20], n } }));
    expect(texts((await start('sech(10x)^2', 32)).info)).toContain('does not resolve');
    expect(texts((await start('sech(x)^2', 256)).info)).toBe('');
  });

  test('warns of them in any component', async () => {
    const { info } = await Run.start(experiment('u_t = v_x; v_t = u_x', { v: 'sech(30x)' }));
    expect(texts(info)).toContain('does not resolve');
  });

  test('warns once a shock fills its tail', async () => {
    const { first, last } = await firstAndLast(
      experiment('u_t + uu_x = 0', { u: 'sech(x/2)' }, until(4.5, 0.02)),
    );
    expect([texts(first), texts(last)]).toEqual(['', expect.stringContaining('has risen')]);
  });
});

describe('the absorbing layer', () => {
  const absorber = { width: 0.2, strength: 6 };

  test.each([
    ['i u_t + u_xx = 0', { u: 'exp(-x^2/18 + 2i x)' }, 20],
    ['u_tt = u_xx', { u: 'exp(-x^2/8) cos(3x)' }, 50],
  ])('lets waves of %s leave', async (text, initial, end) => {
    const left = async (more) =>
      maxModulus((await firstAndLast(experiment(text, initial, until(end, 0.05, more)))).last.state.u);
    expect(await left({ absorber })).toBeLessThan(0.01 * (await left({})));
  });

  test('leaves a soliton in the middle alone', async () => {
    const { last } = await firstAndLast(experiment('kdv', wavesOf([1, 0]), { absorber }));
    expect(last.scalars.exactMaxError ?? last.scalars.exactErrorFloor).toBeLessThan(1e-6);
  });

  test('keeps the level that waves stand on', async () => {
    const { last } = await firstAndLast(experiment('phi-four', wavesOf([0, -5], [0, 5]), { absorber }));
    expect(last.state.u.re[0]).toBeCloseTo(-1, 5);
  });
});

test.each([
  ['kdv', wavesOf([4, 0]), 'etdrk4'],
  ['nls', wavesOf([1, 0]), 'split-step'],
  ['kdv', wavesOf([1, 0]), 'fourier-rk4'],
])(
  'the automatic step for %s with %j and %s is accurate, not wasteful, and stored',
  async (id, initial, scheme) => {
    const more = {
      grid: { x: [-24, 24], n: scheme === 'etdrk4' ? 384 : 192 },
      scheme: { id: scheme },
      time: { end: 3 },
    };
    const { info, last } = await firstAndLast(experiment(id, initial, more));
    expect(last.scalars.exactMaxError ?? last.scalars.exactErrorFloor).toBeLessThan(2e-3);
    expect(info.steps).toBeLessThanOrEqual(10_000);
    expect(info.document.time).toMatchObject({ dt: expect.closeTo(info.dt, 5), auto: true });
  },
);
