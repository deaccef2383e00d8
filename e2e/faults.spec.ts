import { addressed, crestsOf, enter, expect, linkOf, open, press, SOLITON, test, timeOf } from './lab';

const SLOW = { ...SOLITON, time: { end: 400, dt: 0.002 }, view: { speed: 0.01 } };

test('a link that is cut short, or from a newer version, says so and stays in the address bar', async ({
  page,
}) => {
  const cut = linkOf(SOLITON).slice(0, -20);
  await page.goto(cut);
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0.3);
  expect(page.url()).toContain(cut.slice(2));
  await page.goto(linkOf({ ...SOLITON, version: 2 }));
  await expect(page.getByRole('alert')).toContainText('newer');
});

test('an invalid document names the key', async ({ page }) => {
  await open(page, { ...SOLITON, equation: { id: 'kdv', params: { epps: 3 } } });
  await expect(page.getByRole('alert')).toContainText(/Did you mean "eps".*equation\.params\.epps/);
  const message = await page.evaluate(
    (document) => window.solitonLab.run(document).catch((error) => error.message),
    { ...SOLITON, grid: { x: [0, 1], n: 2.5 } },
  );
  expect(message).toContain('grid.n');
});

test('a link that asks for heavy work opens paused, with an estimate', async ({ page }) => {
  await open(page, { ...SOLITON, time: { end: 4, dt: 1e-8 } });
  await expect(page.getByTestId('notices')).toContainText(/may take about \d+ minutes/);
  await expect(page.getByTestId('profile')).toHaveCount(0);
  await press(page, 'Run it');
  await expect.poll(async () => (await crestsOf(page)).length).toBe(1);
});

test('markup in titles, notes and names stays text', async ({ page }) => {
  const markup = '<img src=x onerror="window.hit=1">';
  const notes = `${markup} $\\href{javascript:alert(1)}{x}$`;
  await open(page, {
    ...SOLITON,
    title: markup,
    notes,
    monitors: { '<a href="/">J</a>': 'u^4', constructor: 'u^2' },
  });
  await expect(page.getByRole('heading', { name: markup })).toBeVisible();
  await expect(page.getByRole('row', { name: /<a href="\/">J<\/a>/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /constructor/ })).toContainText(/5\.33333/);
  await expect(page.getByLabel('About this experiment').locator('.katex')).toHaveCount(1);
  await expect(page.locator('main img, main a')).toHaveCount(0);
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
});

test('workers that die are restarted, with the experiment intact', async ({ page }) => {
  await open(page, SLOW);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  // Closing itself, a worker goes as silently as one that the browser has killed.
  await Promise.all(page.workers().map((worker) => worker.evaluate(() => setTimeout(() => self.close()))));
  await page.waitForTimeout(500);
  const before = await timeOf(page);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(before + 0.5);
  expect((await crestsOf(page))[0].height).toBeCloseTo(2, 1);
  await enter(page, 'eps', 3);
  await expect.poll(async () => (await crestsOf(page))[0]?.height).toBeCloseTo(4, 1);
});

test('500 rapid edits leave one live run and no stale frame', async ({ page }) => {
  await open(page, SLOW);
  await page.getByRole('slider', { name: 'eps slider' }).evaluate(async (slider) => {
    for (let edit = 1; edit <= 500; edit++) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(
        slider,
        edit === 500 ? 3 : 5 + (edit % 7),
      );
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      if (edit % 10 === 0) await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await expect.poll(() => addressed(page).equation.params?.eps).toBe(3);
  for (let look = 0; look < 10; look++)
    expect((await crestsOf(page)).map(({ height }) => Math.round(height))).toEqual([4]);
  await expect.poll(() => page.workers().length).toBe(2);
});

test('a tab that is not drawn stops computing', async ({ page }) => {
  await page.addInitScript(() => {
    const [post, request] = [Worker.prototype.postMessage, window.requestAnimationFrame];
    window.posted = 0;
    Worker.prototype.postMessage = function (...args) {
      window.posted++;
      post.apply(this, args);
    };
    // A headless browser has no hidden tabs. This is what one does: it holds back the animation frames.
    window.requestAnimationFrame = (callback) =>
      request((time) => (window.isHidden ? window.requestAnimationFrame(callback) : callback(time)));
  });
  await open(page, SLOW);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  const posted = () => page.evaluate(() => window.posted);
  await page.evaluate(() => (window.isHidden = true));
  await page.waitForTimeout(300);
  const whenHidden = await posted();
  await page.waitForTimeout(1000);
  expect(await posted()).toBe(whenHidden);
  await page.evaluate(() => (window.isHidden = false));
  await expect.poll(posted).toBeGreaterThan(whenHidden);
});

test('a panel that fails does not take the page down', async ({ browser }) => {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.route('**/StabilityPanel-*.js', (route) => route.abort());
  await open(page, { ...SLOW, view: { ...SLOW.view, panel: 'stability' } });
  await expect(page.getByRole('alert')).toContainText('The Stability panel could not be shown');
  await page.getByRole('tab', { name: 'Invariants' }).click();
  await expect(page.getByRole('row', { name: /mass/ })).toBeVisible();
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await page.close();
});

test('the built folder works under a sub-path', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const outside = [];
  await page.context().route('**/*', async (route) => {
    const url = route.request().url();
    if (!url.includes('/some/folder/')) outside.push(url);
    await route.fulfill({ response: await route.fetch({ url: url.replace('/some/folder/', '/') }) });
  });
  await page.goto(`${baseURL}some/folder/`);
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await expect(page).toHaveURL(/\/some\/folder\/#v1\./);
  expect(outside).toEqual([]);
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await page.close();
});

test('a plot that a notice shrinks in mid-motion keeps its axes', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, {
    version: 1,
    equation: { text: 'u_t = u_xx + u^2' },
    grid: { x: [0, 10], n: 8 },
    initial: { u: '1' },
    time: { end: 1.2, dt: 0.002 },
    view: { range: [0, 10], speed: 10 },
  });
  await expect(page.getByTestId('notices')).toContainText('blew up');
  await expect(page.getByTestId('profile').locator('.xtick text').first()).toBeInViewport({ ratio: 1 });
});
