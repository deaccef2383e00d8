import {
  addressed,
  crestsOf,
  enter,
  expect,
  open,
  pick,
  press,
  SOLITON,
  test,
  timeOf,
  tracesOf,
} from './lab';

const paused = (document, pausedAt = 0) => ({ ...document, view: { ...document.view, pausedAt } });
const heightsOf = async (page) => (await crestsOf(page)).map(({ height }) => Number(height.toFixed(1)));

test('opens on a collision that plays, in which the taller soliton overtakes', async ({ page }) => {
  await page.goto('./');
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await press(page, 'Pause');
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  await expect.poll(() => heightsOf(page)).toEqual([3, 1]);
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect.poll(() => timeOf(page)).toBe(7);
  await expect.poll(() => heightsOf(page)).toEqual([1, 3]);

  const [computed, exact] = (await tracesOf(page)).slice(1);
  expect(exact.name).toContain('exact');
  expect(Math.max(...computed.y.map((value, j) => Math.abs(value - exact.y[j])))).toBeLessThan(1e-3);
  await expect(page.getByRole('row', { name: /momentum/ })).toContainText(/\de-(9|1\d)/);
  const inked = await page.getByTestId('map').evaluate(
    (canvas) =>
      canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width, 1)
        .data.filter((value) => value < 100).length,
  );
  expect(inked).toBeGreaterThan(5);
});

test('an edit restarts the run, and undo and redo go back and forth', async ({ page }) => {
  await open(page, paused(SOLITON));
  await expect.poll(() => heightsOf(page)).toEqual([2]);
  await enter(page, 'eps', '3,0');
  await expect.poll(() => heightsOf(page)).toEqual([4]);
  await press(page, 'Undo');
  await expect.poll(() => heightsOf(page)).toEqual([2]);
  await press(page, 'Redo');
  await expect.poll(() => heightsOf(page)).toEqual([4]);
  await press(page, 'Step forward');
  await expect.poll(() => timeOf(page)).toBe(0.002);
});

test('the address holds every value, and gives the same run elsewhere', async ({ page, context }) => {
  await open(page, paused(SOLITON, 1));
  await enter(page, 'mu', 0.5);
  await expect.poll(() => addressed(page).equation.params).toEqual({ c: 0, eps: 6, mu: 0.5 });
  expect(addressed(page).scheme.options).toHaveProperty('dealias');
  expect(page.url().length).toBeLessThan(600);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect.poll(() => timeOf(other)).toBe(1);
  const [first, second] = await Promise.all(
    [page, other].map((each) =>
      each.evaluate((document) => window.solitonLab.run(document), addressed(each)),
    ),
  );
  expect(first).toMatchObject({ status: 'done', t: 4, backend: 'cpu' });
  expect(second).toEqual(first);
});

test('a crest is dragged, and moved with the keys', async ({ page }) => {
  await open(page, paused(SOLITON));
  const handle = page.getByRole('button', { name: /^Crest 1/ });
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 250, y + 110, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await handle.boundingBox()).x + width / 2).toBeCloseTo(x + 250, -1);
  await expect.poll(() => addressed(page).initial.waves[0].at).toBeGreaterThan(0);
  const { speed } = addressed(page).initial.waves[0];
  expect(speed).toBeLessThan(3);
  await handle.press('ArrowUp');
  await expect.poll(() => addressed(page).initial.waves[0].speed).toBeGreaterThan(speed);
});

test('solitons are added and removed, and become a formula or a drawing', async ({ page }) => {
  await open(page, paused(SOLITON));
  await press(page, 'Add a soliton');
  await expect.poll(() => heightsOf(page)).toEqual([2, 1.2]);
  await press(page, 'Remove soliton 1');
  await page.getByRole('radio', { name: 'Formula' }).click();
  await expect(page.getByLabel('Initial u')).toHaveValue(/sech/);
  await expect.poll(() => heightsOf(page)).toEqual([1.2]);

  await page.getByRole('radio', { name: 'Draw' }).click();
  const { x, y, width, height } = await page.getByTestId('drawing').boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 0.9 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.2 * width, y + 0.3 * height, { steps: 3 });
  await page.mouse.move(x + 0.3 * width, y + 0.9 * height, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await crestsOf(page)).map((crest) => Math.round(crest.x))).toEqual([-12, 5]);
});

test('a wrong formula shows its place and cause, and the last good run stays', async ({ page }) => {
  await open(page, paused({ ...SOLITON, initial: { u: '2 sech(x)^2' } }));
  await enter(page, 'Initial u', '3 sehc(x)^2');
  await expect(page.getByRole('alert')).toContainText(/Character 3: .*sehc.*sech/);
  expect(await heightsOf(page)).toEqual([2]);
  await enter(page, 'Initial u', '3 sech(x)^2');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => heightsOf(page)).toEqual([3]);
});

test('a catalogue equation is edited as text, and a new name gets a slider', async ({ page }) => {
  await open(page, SOLITON);
  await press(page, 'Edit this equation');
  await expect(page.getByLabel('Equation text')).toHaveValue('u_t + c u_x + eps u u_x + mu u_xxx = 0');
  await enter(page, 'Equation text', 'u_t + 3(u²)_x + u_{xxx} = νu_xx');
  await expect(page.getByRole('slider', { name: 'nu slider' })).toBeVisible();
  await expect(page.getByLabel('The equation as it was read').locator('annotation')).toContainText('\\nu');
  await expect(page.getByRole('tabpanel')).toContainText('a change is no error');
  await expect.poll(() => addressed(page).equation.params).toEqual({ nu: 1 });
});

test('a complex field shows its modulus, parts and phase', async ({ page }) => {
  await page.goto('./');
  await pick(page, 'Equation', 'Nonlinear Schrödinger');
  await page.getByRole('radio', { name: 'Parts' }).click();
  await expect
    .poll(async () => (await tracesOf(page)).map(({ name }) => name))
    .toEqual(expect.arrayContaining(['|u|', 'Re u', 'Im u']));
  await page.getByRole('radio', { name: 'Phase' }).click();
  await expect.poll(async () => (await tracesOf(page))[0].name).toBe('arg u');
});

test('in a frame that moves with it, a soliton stands still', async ({ page }) => {
  await open(page, paused({ ...SOLITON, view: { frameSpeed: 4 } }, 3));
  await expect.poll(() => timeOf(page)).toBe(3);
  expect((await crestsOf(page))[0].x).toBeCloseTo(-10, 0);
});

test('switching scheme says what else changed, and an unstable step warns and blows up', async ({ page }) => {
  await open(page, SOLITON);
  await page.getByRole('combobox', { name: 'Scheme', exact: true }).click();
  await expect(page.getByRole('option', { disabled: true }).first()).toContainText(/\w+ \w+ .*\./);
  await page.getByRole('option', { name: /^Zabusky/ }).click();
  await expect(page.getByText(/The step is now .* within the stability limit/)).toBeVisible();
  await page.getByRole('button', { name: /^Grid and time/ }).click();
  await enter(page, 'Time step', 0.002);
  await expect(page.getByText(/Beyond the stability limit/)).toBeVisible();
  await expect(page.getByTestId('notices')).toContainText(
    /blew up in the step after t = .*Take a step below/,
  );
  expect((await tracesOf(page)).flatMap(({ y }) => y).every(Number.isFinite)).toBe(true);
});

test('a wave-maker at the left wall emits solitons', async ({ page }) => {
  const scheme = { id: 'spline-collocation', options: { basis: 'quartic' } };
  await open(page, {
    ...SOLITON,
    grid: { x: [0, 40], n: 200 },
    boundary: 'zero',
    initial: {},
    scheme,
    time: { end: 4, dt: 0.01 },
    view: { speed: 100 },
  });
  await page.getByRole('button', { name: /^Grid and time/ }).click();
  await page.getByLabel('Boundary').selectOption({ label: 'Wave-maker on the left' });
  await enter(page, 'left u', '1 - exp(-4t)');
  await expect.poll(async () => (await crestsOf(page, { above: 1.5 })).length).toBeGreaterThan(1);
  await page.getByRole('tab', { name: 'Traces' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('left');
});

test('data that the grid does not resolve get a warning', async ({ page }) => {
  await open(page, paused({ ...SOLITON, grid: { x: [-20, 20], n: 32 }, initial: { u: 'sech(10x)^2' } }));
  await expect(page.getByTestId('notices')).toContainText('does not resolve');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('the plot comes first, and stays in sight while the controls are open', async ({ page }) => {
    await open(page, paused(SOLITON));
    await page.getByRole('button', { name: 'Controls' }).tap();
    await enter(page, 'eps', 3);
    await expect.poll(() => heightsOf(page)).toEqual([4]);
    await expect(page.getByTestId('profile')).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
