import { describe, expect, test } from 'vitest';
import { compute, runToEnd } from '../experiment/result';
import { Run } from '../experiment/run';

const QUARTIC = { id: 'spline-collocation', options: { basis: 'quartic' } };
const CUBIC = { id: 'spline-collocation', options: { basis: 'cubic' } };
const KDV = { text: 'u_t + 6u u_x + u_xxx = 0' };
const AT_REST = { u: 0, u_x: 0 };
const ENDS = { left: { u: 'min(t, 0.5)' }, right: { u: 0 } };

const experiment = (equation, scheme, boundary, rest) => ({
  version: 1,
  equation,
  scheme,
  boundary,
  grid: { x: [0, 20], n: 100 },
  initial: { u: '0' },
  time: { end: 1, dt: 0.002 },
  ...rest,
});
const tracesOf = ({ quantities }) => quantities.filter(({ name }) => name.startsWith('wall'));

describe('the traces at a driven wall', () => {
  // Each equation has the solution exp(t - distance from the wall).
  test.each([
    ['u_t + u_xxx = 0', QUARTIC, 'left'],
    ['u_t - u_xxx = 0', QUARTIC, 'right'],
    ['u_t = u_xx', CUBIC, 'left'],
    ['u_t + u_x = 0', { id: 'lax-wendroff' }, 'left'],
    ['2u_t - u_x - u_xxt = 0', { id: 'gem' }, 'right'],
  ])('are those of the exact solution of %s by %j', async (text, scheme, side) => {
    const boundary = { left: { u: 0 }, right: { u: 0 }, [side]: { u: 'exp(t)' } };
    const initial = { u: side === 'left' ? 'exp(-x)' : 'exp(x - 20)' };
    const rest = { initial, grid: { x: [0, 20], n: 400 }, time: { end: 1, dt: 0.01 } };
    const { info, frame } = await runToEnd(experiment({ text }, scheme, boundary, rest));
    expect(tracesOf(info).map(({ label, role }) => `${role}: ${label}`)).toEqual(
      ['u', 'u_x', 'u_xx'].map((name) => `trace: ${name} at the ${side} wall`),
    );
    const { wallValue, wallSlope, wallCurvature } = frame.scalars;
    expect(wallValue).toBeCloseTo(Math.E, 6);
    expect(wallSlope / Math.E).toBeCloseTo(side === 'left' ? -1 : 1, 1);
    expect(wallCurvature / Math.E).toBeCloseTo(1, 1);
  });

  test.each(['zero', 'periodic', { left: AT_REST, right: AT_REST }])(
    'are absent for %j',
    async (boundary) => {
      expect(tracesOf((await Run.start(experiment(KDV, CUBIC, boundary))).info)).toEqual([]);
    },
  );

  test('give the flux by which a wave-maker raises the mass, which is no error', async () => {
    const boundary = { left: { u: 'min(t/0.1, 1)' }, right: AT_REST };
    const rest = { grid: { x: [0, 20], n: 400 }, time: { end: 2, dt: 0.004 } };
    const run = await Run.start(experiment({ id: 'mkdv', params: { eps: 6 } }, QUARTIC, boundary, rest));
    expect(run.info.quantities.filter(({ role }) => role === 'invariant')).toEqual([]);
    let [inflow, mass] = [0, 0];
    while (run.status === 'running') {
      await run.advance(run.step + 1);
      const { wallValue, wallCurvature, I1 } = (await run.frame()).scalars;
      [inflow, mass] = [inflow + run.info.dt * (2 * wallValue ** 3 + wallCurvature), I1];
    }
    expect(inflow / mass).toBeCloseTo(1, 2);
  });
});

describe('notices', () => {
  const messagesOf = async (...args) => String((await compute(experiment(...args))).messages);

  test.each([
    ['keeps the solution flat', KDV, { id: 'zabusky-kruskal' }, ENDS],
    ['keeps the solution flat', KDV, { id: 'lax-wendroff' }, ENDS],
    ['one condition at the left', KDV, CUBIC, { left: { ...ENDS.left, u_x: 0 }, right: AT_REST }],
    ['starts with a jump', KDV, { id: 'lumped-galerkin' }, 'zero', { initial: { u: 'sech(x)' } }],
    ['starts with a jump', { id: 'bbm' }, { id: 'gem' }, { ...ENDS, right: { u: 1 } }],
  ])('say "%s"', async (words, ...args) => {
    expect(await messagesOf(...args)).toContain(words);
  });

  const STEP = { initial: { u: '(1 - tanh(x - 10))/10' } };
  test.each([
    [KDV, QUARTIC, ENDS],
    [{ text: 'u_t + u_x = 0' }, { id: 'zabusky-kruskal' }, ENDS],
    [KDV, { id: 'zabusky-kruskal' }, { left: { u: 0.2 }, right: { u: 0 } }, STEP],
    [KDV, CUBIC, { left: { u: 0.2, u_x: 0 }, right: AT_REST }, STEP],
  ])('are absent for %j by %j where the ends are sound', async (...args) => {
    expect(await messagesOf(...args)).toBe('');
  });
});
