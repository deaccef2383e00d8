import { choose, openPaused, saved } from './files';
import { addressed, crestsOf, enter, expect, open, press, SOLITON, test, timeOf } from './lab';

const playButton = (page) => page.getByRole('button', { name: 'Play', exact: true });

test('the keyboard plays, steps, resets, undoes and opens the help', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => timeOf(page)).toBe(0.002);
  await page.keyboard.press(',');
  await expect.poll(() => timeOf(page)).toBe(0);
  await page.keyboard.press('Space');
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0.1);
  await page.keyboard.press('k');
  await expect(playButton(page)).toBeVisible();
  await page.keyboard.press('r');
  await expect.poll(() => timeOf(page)).toBe(0);

  await enter(page, 'Soliton 1 speed', 6);
  await page.keyboard.type('pi');
  await expect(page.locator('html')).not.toHaveAttribute('data-presenter');
  await page.keyboard.press('Escape');
  await playButton(page).focus();
  const speed = () => addressed(page).initial.waves[0].speed;
  await expect.poll(speed).toBe(6);
  await page.keyboard.press('Control+z');
  await expect.poll(speed).toBe(4);
  await page.keyboard.press('Control+Shift+z');
  await expect.poll(speed).toBe(6);

  await page.keyboard.press('s');
  await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(playButton(page)).toBeFocused();
  await page.keyboard.press('?');
  await page.getByRole('checkbox', { name: 'single key' }).uncheck();
  await page.keyboard.press('Escape');
  await expect(playButton(page)).toBeFocused();
  await page.keyboard.press('p');
  await expect(page.locator('html')).not.toHaveAttribute('data-presenter');
});

test('a menu works from the keyboard, and its dialog gives the focus back', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  const menu = page.getByRole('button', { name: 'Menu' });
  await menu.press('Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByRole('menuitem', { name: 'Help' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(menu).toBeFocused();
});

test('with reduced motion the run waits to be played', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, SOLITON);
  await expect.poll(() => crestsOf(page)).toHaveLength(1);
  await expect(playButton(page)).toBeVisible();
  expect(await timeOf(page)).toBe(0);
  await press(page, 'Play');
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
});

const SCREENS = {
  'at 360 px by touch': { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
  'at 200 % zoom': { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
};

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);
    test('nothing sticks out sideways, and every action is within reach', async ({ page }) => {
      const overhang = (selector) =>
        page
          .locator(selector)
          .evaluateAll(
            (all, width) =>
              all.filter((part) => part.getBoundingClientRect().right > width).map((part) => part.outerHTML),
            screen.viewport.width,
          );
      const touch = (label) =>
        page.getByRole('button', { name: label, exact: true })[screen.hasTouch ? 'tap' : 'click']();
      await openPaused(page, SOLITON, 0);
      expect(await overhang('header button, main section, main button')).toEqual([]);
      expect((await page.getByRole('banner').boundingBox()).height).toBeLessThan(90);
      await touch('Step forward');
      await expect.poll(() => timeOf(page)).toBe(0.002);
      expect((await saved(page, () => choose(page, 'Menu', 'Profile'))).name).toBe('kdv-profile.csv');
      await touch('Share');
      await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
      expect(await overhang('[role=dialog] *')).toEqual([]);
      await touch('Close');
      for (const item of ['Saved', 'Import', 'History', 'Pictures', 'Video', 'Help']) {
        await choose(page, 'Menu', item);
        await page.getByRole('dialog').waitFor();
        expect(await overhang('[role=dialog] *')).toEqual([]);
        await touch('Close');
      }
    });
  });
}
