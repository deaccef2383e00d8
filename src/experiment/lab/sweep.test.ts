import { describe, expect, test } from 'vitest';
import type { SweepRow } from './sweep-plan';
import { planSweep, sweepPoint } from './sweep-point';
import { runSweep } from './sweep-pool';

/** u = a/(1 - a b t) blows up at t = 1/(a b). */
const planOf = (...vary) =>
  planSweep({
    version: 1,
    equation: { text: 'u_t = u_xx + b u^2', params: { a: 1, b: 1 } },
    grid: { x: [0, 10], n: 8 },
    initial: { u: 'a' },
    time: { end: 0.9, dt: 0.002 },
    sweep: { vary },
  });
const axis = (key, from, to, count, more = {}) => ({ key, from, to, count, ...more });

async function rowsOf(plan, run = sweepPoint, signal?: AbortSignal) {
  const rows: SweepRow[] = [];
  await runSweep(plan, { size: 2, hire: () => ({ run }), signal }, (point, row) => (rows[point] = row));
  return rows;
}

describe('a sweep', () => {
  test('maps the blow-up time over two numbers', async () => {
    const rows = await rowsOf(
      planOf(axis('equation.params.a', 1, 2, 2), axis('equation.params.b', 0.25, 4, 3, { log: true })),
    );
    expect(rows.map(({ values }) => Object.values(values))).toEqual(
      [1, 2].flatMap((a) => [0.25, 1, 4].map((b) => [a, b])),
    );
    for (const { values, status, scalars } of rows) {
      const [a, b] = Object.values(values);
      expect(status).toBe(a * b > 1 ? 'blow-up' : 'done');
      if (status === 'done') expect(scalars.maximum).toBeCloseTo(a / (1 - 0.9 * a * b), 5);
      else expect(scalars.blowUpTime).toBeCloseTo(1 / (a * b), 2);
    }
  });

  test('rounds a whole number, and goes on after a point that is refused', async () => {
    const rows = await rowsOf(planOf(axis('grid.n', 1, 8, 3)));
    expect(rows.map(({ values, status }) => [values['grid.n'], status])).toEqual([
      [1, 'invalid'],
      [5, 'done'],
      [8, 'done'],
    ]);
    expect(rows[0].messages[0]).toMatch(/^grid.n/);
  });

  test('goes on after a worker dies', async () => {
    const run = async (document) =>
      document.time.dt === 0.1 ? Promise.reject(new Error('No memory')) : sweepPoint(document);
    const rows = await rowsOf(planOf(axis('time.dt', 0.1, 0.01, 3)), run);
    expect(rows.map(({ status }) => status)).toEqual(['crashed', 'done', 'done']);
  });

  test('starts no point once it is cancelled', async () => {
    const [controller, started] = [new AbortController(), [] as unknown[]];
    const run = (document) => (started.push(document) === 3 && controller.abort(), sweepPoint(document));
    await rowsOf(planOf(axis('grid.x.1', 5, 10, 50)), run, controller.signal);
    expect(started).toHaveLength(3);
  });

  test.each([
    [[axis('equation.params.c', 0, 1, 2)], /Did you mean "equation.params.[ab]"/],
    [[axis('constructor.name', 0, 1, 2)], /no number/],
    [[axis('grid.n', 8, 16, 101), axis('time.end', 0, 1, 100)], /10000 points/],
    [[axis('grid.n', 8, 16, 2), axis('grid.n', 8, 16, 2)], /two different/],
    [[axis('time.end', 0, 1, 2, { log: true })], /logarithmic/],
  ])('refuses a wrong plan', (vary, message) => expect(() => planOf(...vary)).toThrow(message));
});
