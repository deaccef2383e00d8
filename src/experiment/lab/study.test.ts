import { describe, expect, test } from 'vitest';
import { checkRun } from './check-run';
import { convergenceStudy } from './study';
import { finish } from './timed-run';

const SOLITON = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-25, 25], n: 256 },
  initial: { waves: [{ speed: 1, at: 0 }] },
  time: { end: 1, dt: 0.02 },
};
const studyOf = (changes, study) => finish(convergenceStudy({ ...SOLITON, ...changes, study }));
const expectOrder = ({ rows }, order, within) =>
  expect(Math.abs(rows.at(-1).order - order)).toBeLessThan(within);

describe('a convergence study', () => {
  test.each([
    ['etdrk4', 4],
    ['split-step', 2],
  ])('finds the order of %s against an exact solution', async (id, order) => {
    const study = await studyOf(
      { equation: { id: 'nls' }, grid: { x: [-30, 30], n: 512 }, scheme: { id } },
      { vary: 'dt', levels: 3 },
    );
    expect(study).toMatchObject({ isExact: true, expected: order, messages: [] });
    expect(study.rows.map(({ dt }) => dt)).toEqual([0.02, 0.01, 0.005]);
    expect(study.rows[0].order).toBeNull();
    expectOrder(study, order, 0.1);
  });

  test('measures a typed equation against the next finer run', async () => {
    const changes = {
      equation: { text: 'u_t + u u_x - u_xxt = 0' },
      initial: { u: 'exp(-x^2)' },
      time: { end: 2, dt: 0.2 },
    };
    const study = await studyOf(changes, { vary: 'dt', levels: 3 });
    expect(study).toMatchObject({ isExact: false, reference: 'next finer run' });
    expect(study.rows).toHaveLength(3);
    expectOrder(study, 4, 0.1);
  });

  const LEAPFROG = { scheme: { id: 'zabusky-kruskal' }, grid: { x: [-20, 20], n: 64 } };

  test('in n shortens the step where stability needs it, and says so', async () => {
    const study = await studyOf(LEAPFROG, { vary: 'n', levels: 3 });
    expect(study.rows.map(({ n, dt }) => [n, dt])).toEqual([
      [64, 0.02],
      [128, 0.01],
      [256, 0.00125],
    ]);
    expect(study.messages[0]).toMatch(/shortened/);
    expectOrder(study, 2, 0.1);
  });

  test('says when the grid hides the order in time, which refined runs then show', async () => {
    expect((await studyOf(LEAPFROG, { vary: 'dt', levels: 3 })).messages[0]).toMatch(
      /grid probably dominates/,
    );
    expectOrder(await studyOf(LEAPFROG, { vary: 'dt', levels: 3, refined: true }), 2, 0.3);
  });

  test('goes on after a level that blows up', async () => {
    const { rows, messages } = await studyOf(
      { ...LEAPFROG, time: { end: 10, dt: 0.16 } },
      { vary: 'dt', levels: 3 },
    );
    expect(rows.map(({ status }) => status)).toEqual(['blow-up', 'done', 'done']);
    expect(rows.map(({ error }) => error === null)).toEqual([true, false, false]);
    expect(messages[0]).toMatch(/Level 1: The solution blew up/);
  });

  test('refuses too many levels, and the step of an iteration', async () => {
    await expect(studyOf({}, { vary: 'dt', levels: 40 })).rejects.toThrow(/study.levels/);
    await expect(studyOf({ task: 'profile', time: undefined }, { vary: 'dt', levels: 2 })).rejects.toThrow(
      /no step/,
    );
  });
});

describe('checking a run', () => {
  test.each([
    [{ time: { end: 1, dt: 0.1 } }, 'A smaller step'],
    [{ scheme: { id: 'zabusky-kruskal' }, time: { end: 1, dt: 0.002 } }, 'A finer grid'],
  ])('counts the digits that agree with the exact solution', async (changes, advice) => {
    const { digits, verdict } = await finish(checkRun({ ...SOLITON, ...changes }));
    const { rows } = await studyOf(changes, { vary: 'dt', levels: 2 });
    const trueDigits = -Math.log10(rows[0].error! / 0.5);
    expect(digits).toBeLessThanOrEqual(trueDigits);
    expect(digits).toBeGreaterThan(trueDigits - 1.5);
    expect(verdict).toContain(advice);
  });

  test('tells a blow-up of the scheme from one of the solution', async () => {
    const unstable = { ...SOLITON, scheme: { id: 'zabusky-kruskal' }, time: { end: 1, dt: 0.004 } };
    expect((await finish(checkRun(unstable))).verdict).toMatch(/comes from the step/);
    const growing = {
      equation: { text: 'u_t = u_xx + u^2' },
      initial: { u: 1 },
      time: { end: 2, dt: 0.002 },
    };
    expect((await finish(checkRun({ ...SOLITON, ...growing }))).verdict).toMatch(/solution itself/);
  });
});
