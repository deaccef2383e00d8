import { choose, HUMP, openPaused } from './files';
import { enter, expect, expectAccessible, linkOf, open, press, SOLITON, test } from './lab';

test.use({ reducedMotion: 'reduce' });
test.slow();

const SHORT = { ...SOLITON, time: { end: 0.2, dt: 0.001 } };
const finished = (page) => expect(page.getByTestId('job')).toContainText('Finished');

async function setTheme(page, theme) {
  await page.emulateMedia({ colorScheme: theme });
  await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
  await page.evaluate(() =>
    document.getAnimations().forEach((animation) => animation instanceof CSSTransition && animation.finish()),
  );
}

/** A theme changes colours alone, so the dark one gets the rules on colour. */
async function inBothThemes(page, name, part = 'html') {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await setTheme(page, 'light');
  await expectAccessible(page, `${name}, light`, { part });
  await setTheme(page, 'dark');
  await expectAccessible(page, `${name}, dark`, { part, runOnly: ['color-contrast', 'link-in-text-block'] });
}

async function unfoldControls(page) {
  const folded = page.locator('main button[aria-expanded=false]:not([aria-haspopup], [role], [aria-label])');
  while ((await folded.count()) > 0) await folded.first().click();
}

async function checkPanels(page) {
  const tabs = page.getByRole('tablist', { name: 'Measurements' }).getByRole('tab');
  await tabs.first().waitFor();
  for (const tab of await tabs.all()) {
    await tab.click();
    await inBothThemes(page, await tab.textContent(), '[role=tabpanel]');
  }
}

test('Simulate on a line, with each panel, its pickers and a fault', async ({ page }) => {
  await openPaused(page, SOLITON, 0.5);
  await checkPanels(page);
  await unfoldControls(page);
  await enter(page, 'Soliton 1 speed', '2 +');
  await inBothThemes(page, 'Every control');
  await press(page, 'Plot settings');
  await inBothThemes(page, 'Plot settings', '[role=dialog]');
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'Scheme', exact: true }).click();
  await inBothThemes(page, 'The list of schemes');
});

test('Simulate in the plane, with each panel, and in presenter mode', async ({ page }) => {
  await openPaused(page, HUMP, 1);
  await checkPanels(page);
  await inBothThemes(page, 'The plane');
  await choose(page, 'Menu', 'Presenter mode');
  await inBothThemes(page, 'Presenter mode');
});

test('Find waves, Compare and Sweep', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  await press(page, 'Find waves');
  await expect(page.getByRole('region', { name: 'Result' })).toBeVisible();
  await press(page, 'Play');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('Converged in');
  await inBothThemes(page, 'Find waves');
  const compare = { entrants: [{}, { scheme: { id: 'zabusky-kruskal' } }] };
  const sweep = { vary: [{ key: 'equation.params.mu', from: 1, to: 2, count: 3 }] };
  for (const place of ['compare', 'compare/study', 'sweep']) {
    await page.goto('about:blank');
    await open(page, { ...SHORT, compare, sweep, study: { vary: 'dt', levels: 2 }, view: { page: place } });
    await finished(page);
    await inBothThemes(page, place);
  }
});

test('the Library: its gallery, a lesson and a paper', async ({ page }) => {
  const first = (name) =>
    page.getByRole('tabpanel', { name }).getByRole('heading').getByRole('button').first();
  await open(page, { ...SOLITON, view: { page: 'library' } });
  await first('Gallery').waitFor();
  await inBothThemes(page, 'The gallery');
  await page.getByRole('tab', { name: 'Papers' }).click();
  await first('Papers').waitFor();
  await inBothThemes(page, 'The papers');
  await first('Papers').click();
  await page.getByRole('table').first().waitFor();
  await inBothThemes(page, 'A paper');
  await page.getByRole('tab', { name: 'Lessons' }).click();
  await first('Lessons').waitFor();
  await inBothThemes(page, 'The lessons');
  await first('Lessons').click();
  await page.getByTestId('profile').waitFor();
  await inBothThemes(page, 'A lesson');
});

test('crystal growth and the elliptic problem', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  for (const [equation, plot] of [
    [/crystal/i, 'size'],
    [/elliptic/i, 'slice'],
  ]) {
    await page.getByRole('combobox', { name: 'Equation' }).click();
    await page.getByRole('option', { name: equation }).click();
    await page.getByTestId(plot).waitFor();
    await checkPanels(page);
    await inBothThemes(page, plot);
  }
});

test('the menus and the dialogs', async ({ page }) => {
  const check = async (name) => {
    await page.getByRole('dialog').waitFor();
    await inBothThemes(page, name);
  };
  await openPaused(page, SOLITON, 0);
  await press(page, 'Export');
  await page.getByRole('menu').waitFor();
  await inBothThemes(page, 'A menu', 'header');
  await page.keyboard.press('Escape');
  await press(page, 'Share');
  await check('Share');
  await page.getByRole('radio', { name: 'Embed' }).click();
  await page.getByRole('checkbox', { name: 'mu' }).check();
  await check('Embed');
  await press(page, 'Close');
  await choose(page, 'Menu', 'Saved');
  await press(page, 'Save');
  await check('Saved');
  await press(page, 'Close');
  await choose(page, 'Menu', 'Import');
  await page.getByRole('textbox', { name: 'Table' }).fill('x u\n0 0\n1 1\n2 0');
  await page.getByTestId('preview').waitFor();
  await check('Import');
  await press(page, 'Close');
  for (const [menu, item] of [
    ['Menu', 'Help'],
    ['Export', 'History'],
    ['Export', 'Pictures'],
    ['Export', 'Video'],
  ]) {
    await choose(page, menu, item);
    await check(item);
    await press(page, 'Close');
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  test('the sheet of controls, and the embedded view', async ({ page }) => {
    await openPaused(page, SOLITON, 0);
    await press(page, 'Controls');
    await inBothThemes(page, 'The sheet');
    await page.goto(`${linkOf(SOLITON)}&embed&slider=equation.params.mu&plots=all`);
    await page
      .getByRole('slider', { name: 'mu slider' })
      .and(page.locator('[aria-label=Sliders] *'))
      .waitFor();
    await inBothThemes(page, 'The embedded view');
  });
});
