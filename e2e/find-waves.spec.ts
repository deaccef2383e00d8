import {
  addressed,
  crestsOf,
  enter,
  expect,
  expectAccessible,
  open,
  pick,
  press,
  SOLITON,
  test,
  timeOf,
  tracesOf,
} from './lab';

const KDV = {
  version: 1,
  task: 'profile',
  equation: { id: 'kdv' },
  grid: { x: [-20, 20], n: 128 },
  initial: { u: '0.6exp(-x^2/5)' },
  scheme: { id: 'petviashvili', options: { speed: 1 } },
  view: { speed: 100 },
};

const result = (page) => page.getByRole('region', { name: 'Result' });
const converged = (page) => expect(result(page)).toContainText('Converged in');
const reading = async (page, label) =>
  Number(await result(page).locator(`dt:text-is("${label}") + dd`).textContent());
const expectReading = (page, label, value, digits = 3) =>
  expect.poll(() => reading(page, label)).toBeCloseTo(value, digits);
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).click();

test("a typed equation's wave is found, launched, and keeps its shape", async ({ page }) => {
  await open(page, SOLITON);
  await press(page, 'Find waves');
  await expectReading(page, 'amplitude', 2);
  await press(page, 'Edit this equation');
  await enter(page, 'Equation text', 'u_t + u_x + u u_x + u_xxxxt = 0');
  await expect.poll(() => addressed(page).equation.text).toContain('u_xxxxt');
  await enter(page, 'speed', 1.8);
  // The height that Erbay, Erbay and Erkip's iteration gives.
  await expectReading(page, 'amplitude', 2.126);
  await converged(page);
  expect(await reading(page, 'residual')).toBeLessThan(1e-9);

  await press(page, 'Launch');
  await expect(page.getByRole('button', { name: 'Simulate' })).toHaveAttribute('aria-current', 'page');
  await expect(page.getByTestId('time')).toContainText('t =');
  const slider = page.getByRole('slider', { name: 'Time' });
  await press(page, 'Pause');
  await slider.fill(String(Math.round(Number(await slider.getAttribute('max')) / 4)));
  await expect.poll(() => timeOf(page)).toBeCloseTo(addressed(page).time.end / 4, 0);
  const lags = async (t) => (await crestsOf(page)).map(({ x }) => Math.abs(x - 1.8 * t));
  await expect.poll(async () => lags(await timeOf(page))).toEqual([expect.closeTo(0, 1)]);
  const traces = await tracesOf(page);
  const [start, now] = ['at the start', 'u'].map((label) => traces.find(({ name }) => name === label).y);
  expect(Math.max(...now)).toBeCloseTo(2.126, 2);
  expect(Math.min(...now)).toBeCloseTo(Math.min(...start), 3);
});

test('the family follows the closed form, and a wave of it is shown and launched', async ({ page }) => {
  await open(page, KDV);
  await expect(page.getByRole('button', { name: 'Export the family table as CSV' })).toBeEnabled();
  const [{ x, y }] = await tracesOf(page, 'family');
  expect(x.length).toBeGreaterThan(20);
  x.forEach((speed, j) => expect(y[j]).toBeCloseTo(speed / 2, 2));

  const curve = page.getByRole('slider', { name: 'Wave of the family' });
  await curve.click();
  await expect(result(page)).toContainText('A wave of the family');
  await curve.press('End');
  await expectReading(page, 'speed', 3);
  await expect.poll(async () => Math.max(...(await tracesOf(page, 'wave'))[0].y)).toBeCloseTo(1.5, 3);

  await choose(page, 'Perturbed');
  await enter(page, 'Perturbing factor', '1 +');
  await press(page, 'Launch');
  await expect(page.getByRole('region', { name: 'Launch' }).getByRole('alert')).toBeVisible();
  await choose(page, 'Collision');
  await press(page, 'Launch');
  await expect.poll(() => addressed(page).initial.waves?.map(({ speed }) => speed)).toEqual([3, 1.2]);
});

test('methods race, the tails are straight on a log scale, and the page is accessible', async ({ page }) => {
  await open(page, KDV);
  await press(page, 'Race');
  await choose(page, 'Tails');
  const race = page.getByRole('region', { name: 'Race' });
  await expect(race.getByRole('rowheader', { name: 'Imaginary time' })).toBeVisible();
  await expect(race.getByRole('rowheader', { name: 'Newton-CG', exact: true })).toBeVisible();
  const newton = (await tracesOf(page, 'residual')).find(({ name }) => name === 'Newton-CG');
  expect(newton.y.at(-1)).toBeLessThan(1e-10);

  const [{ x, y }] = await tracesOf(page, 'wave');
  expect(Math.log(y[x.indexOf(5)] / y[x.indexOf(10)]) / 5).toBeCloseTo(1, 1);
  await expectAccessible(page);
});

test('a speed without a wave is refused, and a failure is explained and mended by drawing', async ({
  page,
}) => {
  await open(page, KDV);
  await converged(page);
  await enter(page, 'speed', -1);
  await expect(page.getByRole('alert')).toContainText('only for speeds above 0');
  await enter(page, 'speed', 2);
  await expectReading(page, 'amplitude', 1);

  await choose(page, 'Draw');
  await press(page, 'Clear');
  await expect(page.getByTestId('notices')).toContainText('zero everywhere');
  await expect(page.getByRole('button', { name: 'Launch', exact: true })).toBeDisabled();
  const { x, y, width, height } = await page.getByTestId('drawing').boundingBox();
  await page.mouse.move(x + 0.7 * width, y + 0.3 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + 0.3 * height, { steps: 3 });
  await page.mouse.up();
  await converged(page);
  await expect.poll(async () => (await crestsOf(page)).map((crest) => Math.round(crest.x))).toEqual([10]);
});

test('the plane has the Townes profile, which another method finds too', async ({ page }) => {
  await open(page, {
    ...KDV,
    equation: { id: 'nls' },
    grid: { x: [-10, 10], n: 64, y: [-10, 10] },
    initial: { u: 'exp(-x^2 - y^2)' },
    scheme: { id: 'petviashvili', options: { mu: 1 } },
  });
  await converged(page);
  await expectReading(page, 'power', 11.7, 1);
  await expectReading(page, 'amplitude', 2.206, 2);
  const centreColour = () =>
    page
      .getByTestId('field')
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(32, 32, 1, 1).data]);
  await expect.poll(async () => (await centreColour())[0]).toBeLessThan(40);
  await pick(page, 'Method', 'Accelerated imaginary time');
  await expect.poll(() => addressed(page).scheme.id).toBe('accelerated-imaginary-time');
  await converged(page);
  await expectReading(page, 'power', 11.7, 1);
});
