import { encode } from 'uqr';
import { readLink } from '../src/experiment/link';
import { choose, drop, openPaused, saved } from './files';
import { addressed, crestsOf, enter, expect, linkOf, open, press, SOLITON, test, timeOf } from './lab';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const copied = (page) => page.evaluate(() => navigator.clipboard.readText());
const highest = async (page) => (await crestsOf(page))[0]?.height;
const OTHER = { ...SOLITON, title: 'Other', initial: { waves: [{ speed: 2, at: 0 }] } };

test('Share copies the link and shows its code, and the link can open paused', async ({ page }) => {
  await open(page, { ...SOLITON, view: { panel: 'spectrum' } });
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0.2);
  await press(page, 'Pause');
  await press(page, 'Share');
  await expect(page.getByText('The link is copied.')).toBeVisible();
  expect(readLink(await copied(page))).toMatchObject({ grid: SOLITON.grid, view: { panel: 'spectrum' } });

  const time = await timeOf(page);
  await page.getByRole('checkbox', { name: 'Open paused at t' }).check();
  await expect.poll(async () => readLink(await copied(page)).view.pausedAt).toBeCloseTo(time, 9);
  const link = await copied(page);
  const path = await page.getByRole('img', { name: 'QR code' }).locator('path').getAttribute('d');
  const { data } = encode(link, { ecc: 'L', boostEcc: true, border: 4 });
  expect(path.match(/\d+ \d+/g)).toEqual(
    data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `${x} ${y}` : []))),
  );
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();

  await page.goto('about:blank');
  await page.goto(link);
  await expect.poll(() => timeOf(page)).toBe(time);
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
});

test('a long link comes with a warning and the file', async ({ page }) => {
  const re = Array.from({ length: 500 }, (_, j) => 0.1 * Math.sin((2 * Math.PI * j) / 499));
  await openPaused(page, { ...SOLITON, initial: { samples: { u: { range: [-20, 20], re } } } }, 0);
  await press(page, 'Share');
  await expect(page.getByText(/cut links after about 2,000. It is too long for a QR code/)).toBeVisible();
  const { text } = await saved(page, () => press(page, 'Save the file'));
  expect(JSON.parse(text).initial.samples.u.re).toEqual(re);
});

test('the snippet embeds the run with the chosen sliders', async ({ page }) => {
  const title = '"><b>Mine';
  await openPaused(page, { ...SOLITON, title }, 0);
  await press(page, 'Share');
  await page.getByRole('radio', { name: 'Embed' }).click();
  await page.getByRole('checkbox', { name: 'speed' }).check();
  await enter(page, 'speed to', 6);
  await page.getByRole('radio', { name: 'Dark' }).click();
  await press(page, 'Copy HTML');
  await expect(page.getByText('The HTML is copied.')).toBeVisible();
  const snippet = await copied(page);

  await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body: snippet }));
  await page.goto('./course');
  await expect(page.locator('iframe')).toHaveAttribute('title', title);
  const frame = page.frameLocator('iframe');
  await expect.poll(() => highest(frame)).toBeCloseTo(2, 1);
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByTestId('map')).toBeHidden();
  const address = page.frames()[1].url();
  await frame.getByRole('slider', { name: 'speed slider' }).press('End');
  await expect.poll(() => highest(frame)).toBeCloseTo(3, 1);
  const onward = await frame.getByRole('link', { name: 'Open in Soliton Lab' }).getAttribute('href');
  expect(readLink(onward).initial.waves[0].speed).toBe(6);
  expect(page.frames()[1].url()).toBe(address);
});

test('the parameters of an embedded view keep their meaning', async ({ page }) => {
  const link = linkOf({ ...SOLITON, view: { pausedAt: 0 } });
  await page.goto(
    `${link}&embed&slider=equation.params.mu:0.5:2&slider=time.dt&slider=no.such&plots=all&later=1`,
  );
  const slider = page.getByRole('slider', { name: 'mu slider' });
  await expect(slider).toHaveAttribute('min', '0.5');
  await expect(slider).toHaveAttribute('max', '2');
  await expect(page.getByRole('textbox', { name: 'time step' })).toHaveValue('0.002');
  await expect(page.getByText('no number "no.such"')).toBeVisible();
  await expect(page.getByTestId('map')).toBeVisible();

  await page.goto(`${link.slice(0, 60)}&embed`);
  await expect(page.getByRole('alert')).toContainText('This link is damaged');
  await expect(page.getByTestId('profile')).toHaveCount(0);
});

test('Back and Forward go through what was opened, and not through edits', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  await enter(page, 'Soliton 1 speed', 6);
  await expect.poll(() => addressed(page).initial.waves[0].speed).toBe(6);
  await drop(page, 'other.json', JSON.stringify({ ...OTHER, view: { pausedAt: 0 } }));
  await expect.poll(() => addressed(page).title).toBe('Other');
  await press(page, 'Sweep');
  await expect.poll(() => addressed(page).view.page).toBe('sweep');

  await page.goBack();
  await expect.poll(() => highest(page)).toBeCloseTo(1, 1);
  await page.goBack();
  await expect.poll(() => highest(page)).toBeCloseTo(3, 1);
  await page.goForward();
  await expect(page).toHaveTitle('Other · Soliton Lab');
  await page.goForward();
  await expect(page.getByRole('button', { name: 'Sweep', exact: true })).toHaveAttribute('aria-current');
  for (let entry = 0; entry < 3; entry++) await page.goBack();
  await expect(page).toHaveURL('about:blank');
});

test('experiments are saved by name, and a damaged or newer entry hurts no other', async ({ page }) => {
  await openPaused(page, OTHER, 0);
  await choose(page, 'Menu', 'Saved experiments');
  await enter(page, 'Name', '<i>Week 3');
  await expect(page.getByText('Saved "<i>Week 3".')).toBeVisible();
  await page.evaluate(() => {
    localStorage.setItem('soliton-lab.saved.Torn', '{"version":1,"sav');
    localStorage.setItem('soliton-lab.saved.Later', '{"version":2}');
  });

  await page.goto('./');
  await choose(page, 'Menu', 'Saved experiments');
  await expect(page.getByRole('button', { name: 'Torn This entry is damaged' })).toBeDisabled();
  await expect(page.getByRole('button', { name: 'Later Saved by a newer' })).toBeDisabled();
  await press(page, 'Delete <i>Week 3');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  await press(page, 'Undo');
  await page.getByRole('button', { name: /^<i>Week 3/ }).click();
  await expect(page).toHaveTitle('Other · Soliton Lab');
  await expect.poll(() => highest(page)).toBeCloseTo(1, 1);
});

test('full or blocked storage gives a message, and loses nothing', async ({ page }) => {
  await openPaused(page, { ...OTHER, notes: 'Long. '.repeat(100) }, 0);
  const kept = JSON.stringify({ version: 1, savedAt: 0, document: SOLITON });
  await page.evaluate((text) => {
    localStorage.setItem('soliton-lab.saved.Other', text);
    for (let size = 2 ** 23; size > 8; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        // A smaller one may fit.
      }
    }
  }, kept);
  await page.keyboard.press('Control+s');
  await press(page, 'Replace');
  await expect(page.getByText('storage is full')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('soliton-lab.saved.Other'))).toBe(kept);

  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await press(page, 'Dark theme');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await choose(page, 'Menu', 'Saved experiments');
  await expect(page.getByText('blocks storage')).toBeVisible();
  expect(JSON.parse((await saved(page, () => press(page, 'Save the file'))).text).title).toBe('Other');
});

test('presenter mode gives the plots the room, large type and thick lines', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  const plot = page.getByTestId('profile');
  await choose(page, 'Menu', 'Presenter mode');
  await expect.poll(async () => (await plot.boundingBox()).width).toBeGreaterThan(1380);
  await expect(plot.locator('.js-line[style*="stroke-width: 5px"]')).toHaveCount(1);
  await expect(plot.locator('.xtitle')).toHaveCSS('font-size', '20px');
  await press(page, 'Show the controls');
  await expect(page.getByRole('combobox', { name: 'Equation' })).toBeVisible();
  await page.setViewportSize({ width: 1024, height: 768 });
  expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(70);
  await page.keyboard.press('p');
  await expect(plot.locator('.xtitle')).toHaveCSS('font-size', '14px');
});
