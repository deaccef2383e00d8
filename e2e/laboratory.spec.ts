import { readFileSync } from 'node:fs';
import {
  addressed,
  enter,
  expect,
  expectAccessible,
  lastValues,
  open,
  pick,
  press,
  SOLITON,
  test,
  tracesOf,
} from './lab';

const SHORT = { ...SOLITON, time: { end: 0.4, dt: 0.001 } };
const LEAPFROG = { scheme: { id: 'zabusky-kruskal' } };

/** u = a/(1 - a b t) blows up at t = 1/(a b). */
const growth = (...vary) => ({
  version: 1,
  equation: { text: 'u_t = u_xx + b u^2', params: { a: 1, b: 1 } },
  grid: { x: [0, 10], n: 8 },
  initial: { u: 'a' },
  time: { end: 0.9, dt: 0.002 },
  sweep: { vary },
  view: { page: 'sweep' },
});

const finished = (page) => expect(page.getByTestId('job')).toContainText('Finished');

async function exported(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    press(page, `Export the ${name} table as CSV`),
  ]);
  const [columns, ...rows] = readFileSync(await file.path(), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])));
}

test('a race opens from its link, and goes on when an entrant blows up', async ({ page }) => {
  await open(page, { ...SHORT, compare: { entrants: [{}, LEAPFROG] }, view: { page: 'compare' } });
  await finished(page);
  await expect(page.getByRole('heading', { name: 'Error against the exact solution' })).toBeVisible();
  const [fourier, leapfrog] = (await exported(page, 'race')).slice(-2);
  expect([fourier.entrant, fourier.t, leapfrog.t]).toEqual(['ETDRK4', '0.4', '0.4']);
  expect(Number(fourier.error)).toBeLessThan(1e-5);
  await expect.poll(async () => (await lastValues(page, 'race-errors'))[1]).toBe(Number(leapfrog.error));
  expect(Number(leapfrog.error)).toBeGreaterThan(1e-3);
  await page.getByRole('slider', { name: 'Lap' }).press('End');
  await expectAccessible(page);

  await press(page, 'Add a scheme');
  await pick(page, 'Scheme of entrant 3', 'Lax-Wendroff');
  await expect.poll(() => addressed(page).compare.entrants[2]?.scheme.id).toBe('lax-wendroff');
  await enter(page, 'Step of entrant 2', 0.004);
  await expect(page.getByText(/Zabusky-Kruskal: .*blew up/)).toBeVisible();
  await finished(page);
  await page.getByRole('slider', { name: 'Lap' }).press('End');
  await expect(page.getByRole('row', { name: /Zabusky-Kruskal/ })).toContainText('blow-up');
  await expect(page.getByRole('heading', { name: 'Standings at t = 0.4' })).toBeVisible();
});

test('a study opens from its link, and finds the orders 4 and 2', async ({ page }) => {
  await open(page, {
    version: 1,
    equation: { id: 'nls' },
    grid: { x: [-30, 30], n: 512 },
    initial: { waves: [{ speed: 1, at: 0 }] },
    time: { end: 1, dt: 0.02 },
    compare: { entrants: [{ scheme: { id: 'etdrk4' } }, { scheme: { id: 'split-step' } }] },
    study: { vary: 'dt', levels: 3 },
    view: { page: 'compare/study' },
  });
  await finished(page);
  const rows = await exported(page, 'convergence');
  expect(rows.map(({ order }) => Math.round(Number(order)))).toEqual([0, 4, 4, 0, 2, 2]);
  const errors = rows.map(({ error }) => Number(error));
  for (const plot of ['study-order', 'study-work'])
    await expect
      .poll(async () => (await tracesOf(page, plot)).slice(0, 2).flatMap(({ y }) => y))
      .toEqual(errors);

  await enter(page, 'Levels', 99);
  await expect(page.getByRole('alert')).toContainText('2 to 10 levels');
  expect(addressed(page).study.levels).toBe(3);
});

test('a sweep of two numbers maps the blow-up time, and a click opens a run', async ({ page }) => {
  const axes = [
    { key: 'equation.params.a', from: 1, to: 3, count: 3 },
    { key: 'equation.params.b', from: 0.5, to: 2.5, count: 3 },
  ];
  await open(page, growth(...axes));
  await finished(page);
  const map = page.getByTestId('sweep');
  const times = () => map.evaluate(({ data }) => data?.[0].z.map((row) => row.map((t) => t.toFixed(1))));
  const expected = [
    ['NaN', 'NaN', '0.7'],
    ['0.7', '0.3', '0.2'],
    ['0.4', '0.2', '0.1'],
  ];
  await expect.poll(times).toEqual(expected);
  expect((await exported(page, 'sweep')).map(({ status }) => status).slice(0, 2)).toEqual([
    'done',
    'blow-up',
  ]);
  await expectAccessible(page);

  const { x, y, width, height } = await map.locator('.nsewdrag').boundingBox();
  await page.mouse.click(x + (5 * width) / 6, y + height / 2, { delay: 50 });
  await expect(page.getByTestId('profile')).toBeVisible();
  await expect.poll(() => addressed(page).equation.params).toEqual({ a: 3, b: 1.5 });
  await page.goBack();
  await expect.poll(times).toEqual(expected);
});

test('a sweep can be cancelled, and goes on where it stopped', async ({ page }) => {
  await open(page, growth({ key: 'equation.params.a', from: 0, to: 1, count: 5000 }));
  const count = async () => Number(/(\d+) of/.exec(await page.getByTestId('job').textContent())[1]);
  await expect.poll(count).toBeGreaterThan(0);
  await press(page, 'Cancel');
  await expect(page.getByTestId('job')).toContainText('Cancelled');
  const stoppedAt = await count();
  await press(page, 'Run');
  expect(await count()).toBeGreaterThanOrEqual(stoppedAt);
  await expect.poll(count).toBeGreaterThan(stoppedAt);
});
