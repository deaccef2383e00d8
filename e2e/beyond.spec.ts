import {
  addressed,
  enter,
  expect,
  expectAccessible,
  lastValues,
  layoutOf,
  open,
  press,
  test,
  tracesOf,
} from './lab';

const CRYSTAL = {
  version: 1,
  equation: { id: 'crystal-growth' },
  grid: { x: [0, 60], n: 200 },
  boundary: { right: { u: 'Cinf' } },
  initial: { u: 'Cinf' },
  scheme: { id: 'front-fixing' },
  time: { end: 100, dt: 0.1 },
  view: { pausedAt: 100 },
};

const cube = (n, id = 'pcg-dd', params = {}) => ({
  version: 1,
  task: 'elliptic',
  equation: { id: 'degenerate-elliptic', params },
  grid: { x: [0, 1], n, y: [0, 1] },
  boundary: 'zero',
  scheme: { id },
  view: { speed: 100 },
});

test('a crystal grows in the laboratory frame, and only the conservative form keeps its solute', async ({
  page,
}) => {
  await open(page, CRYSTAL);
  await expect.poll(async () => (await tracesOf(page, 'size'))[0]?.x.at(-1)).toBe(100);
  const [[size], [shell]] = [await lastValues(page, 'size'), await lastValues(page, 'shell')];
  expect(size).toBeCloseTo(3.79, 1);
  expect((await tracesOf(page))[0].x[0]).toBe(size);
  const { shapes, xaxis } = await layoutOf(page, 'profile');
  expect(xaxis.range[0]).toBe(0);
  expect(shapes.filter(({ type }) => type === 'rect')).toMatchObject([
    { x0: 0, x1: size },
    { x0: size, x1: size + shell },
  ]);

  await page.getByRole('radio', { name: 'Log t' }).click();
  await expect.poll(async () => (await layoutOf(page, 'interface')).xaxis.type).toBe('log');
  await press(page, 'Side by side');
  await page.getByRole('checkbox', { name: 'Correct the front speed' }).check();
  await expect.poll(async () => (await lastValues(page, 'size'))[1]).toBeCloseTo(7.8, 1);
  await expect.poll(async () => (await lastValues(page, 'soluteDefect'))[0]).toBeLessThan(-1);
  expect(Math.abs((await lastValues(page, 'soluteDefect'))[1])).toBeLessThan(1e-3);
  await expect(page.getByTestId('rival-0')).toBeVisible();
  await expect(page.getByTestId('balance-0')).toHaveText(/solute balance -\d\.\d+$/);
  await expect.poll(() => addressed(page).view).toMatchObject({ rivals: true, logarithmic: 'time' });
  await expectAccessible(page);
});

test('the cube shows a movable slice, four solvers and the face study', async ({ page }) => {
  // The differences are exact for the solution x(1-x) y(1-y) z(1-z).
  await open(page, cube(8, 'pcg-dd', { f: '4 (x^3 (1-x) + y^3 (1-y) + z^3 (1-z))' }));
  const centre = () => page.getByTestId('slice').evaluate(({ data }) => data?.[0].z[4][4]);
  await expect.poll(centre).toBeCloseTo(1 / 64, 8);
  const { shapes } = await layoutOf(page, 'slice');
  expect(shapes.filter(({ x0, x1 }) => x0 === x1).map(({ x0 }) => x0)).toEqual([1 / 8, 3 / 8]);

  const isConverged = async () => (await lastValues(page, 'residuals')).map((residual) => residual < 1e-8);
  await expect.poll(isConverged).toEqual([true, true, true, true, true]);
  await expect(page.getByRole('row', { name: /^Piecewise/ })).toHaveText(/Piecewise1\d[34]\.\d+/);

  const step = await page.getByTestId('time').textContent();
  await page.getByRole('slider', { name: 'Plane of the slice' }).fill('2');
  await expect.poll(centre).toBeCloseTo(3 / 256, 8);
  await expect(page.getByTestId('slice-summary')).toContainText('z = 0.25');
  await expect(page.getByTestId('time')).toHaveText(step);

  await expect(page.getByText('within 7 % of that fit')).toBeVisible();
  expect((await lastValues(page, 'faces'))[1]).toBeCloseTo(13.859, 2);
  await expectAccessible(page);
});

test('a heavy solver waits to be asked for, and can be cancelled', async ({ page }) => {
  await open(page, cube(48, 'pcg-piecewise'));
  await press(page, 'Run Decomposition');
  await expect(page.getByRole('progressbar', { name: 'Progress of Decomposition' })).toBeVisible();
  await press(page, 'Cancel Decomposition');
  await expect(page.getByRole('row', { name: /^Decomposition/ })).toContainText('stopped');
});

test('a long set-up shows progress and can be cancelled, and a huge cube is refused', async ({ page }) => {
  await open(page, cube(4));
  await page.getByText('Grid', { exact: true }).click();
  await enter(page, 'Intervals a side', 500);
  await expect(page.getByText(/limit for this solver is n = 64/).first()).toBeVisible();
  await enter(page, 'Intervals a side', 56);
  const notices = page.getByTestId('notices');
  await expect(notices).toContainText('wire basket');
  await notices.getByRole('button', { name: 'Cancel' }).click();
  await expect(notices).not.toContainText('Setting up');
  await enter(page, 'Intervals a side', 6);
  await expect.poll(() => page.getByTestId('slice').evaluate(({ data }) => data[0].z.length)).toBe(7);
});
