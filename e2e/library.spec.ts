import { addressed, crestsOf, enter, expect, expectAccessible, open, press, SOLITON, test } from './lab';

const at = (place) => ({ ...SOLITON, view: { page: place } });
const titlesOf = (page) => page.getByRole('heading', { level: 3 });
const verdictOf = (page) => page.getByTestId('verdict');
const hurry = (page) => page.getByRole('combobox', { name: 'Playing speed' }).selectOption('100×');

test('the gallery loads on demand, with the best first and a picture for each', async ({ page }) => {
  const fetched = [];
  page.on('response', (response) => fetched.push(response.url()));
  await open(page, SOLITON);
  await expect.poll(() => crestsOf(page)).toHaveLength(1);
  expect(fetched.filter((url) => /Library|Lessons|thumbnails/.test(url))).toEqual([]);
  await press(page, 'Library');
  await expect(titlesOf(page).first()).toHaveText('One soliton overtakes another');
  expect(await titlesOf(page).count()).toBeGreaterThanOrEqual(80);
  const picture = page.getByRole('listitem').first().locator('img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
});

test('search and filters narrow the gallery, and are still there after a preset has run', async ({
  page,
}) => {
  await open(page, at('library'));
  await page.getByRole('searchbox').fill('no such wave at all <b>zz');
  await expect(page.getByRole('heading', { name: 'No experiment matches' })).toBeVisible();
  await press(page, 'Show all');
  await page.getByRole('combobox', { name: 'Equation' }).selectOption('Nonlinear Schrödinger');
  await page.getByRole('combobox', { name: 'Phenomenon' }).selectOption('Breather');
  await expect(titlesOf(page)).toHaveText(['A breather', 'The Peregrine rogue wave', 'Growth and return']);
  await expect(page.getByRole('combobox', { name: 'Method' }).getByRole('option')).toHaveCount(3);
  await expectAccessible(page);
  await page.getByRole('searchbox').fill('ROGUE');
  await expect(titlesOf(page)).toHaveCount(1);

  await press(page, 'The Peregrine rogue wave');
  await expect(page.getByRole('region', { name: 'About this experiment' })).toContainText('D. H. Peregrine');
  await expect.poll(() => addressed(page).equation.id).toBe('nls');
  await page.getByRole('slider', { name: 'Time', exact: true }).fill('1500');
  await expect
    .poll(() => crestsOf(page, { name: '|u|', above: 2 }))
    .toEqual([{ x: expect.closeTo(0, 1), height: expect.closeTo(3, 1) }]);

  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('ROGUE');
  await expect(page.getByRole('button', { name: 'The Peregrine rogue wave' })).toBeFocused();
});

test('a preset opens in the view that shows it, with its notes', async ({ page }) => {
  await open(page, at('library'));
  for (const [title, place] of [
    ['Petviashvili’s iteration', 'Find waves'],
    ['Spectral accuracy', 'Compare'],
    ['The best step of an iteration', 'Sweep'],
  ]) {
    await press(page, title);
    await expect(page.getByRole('navigation', { name: 'Views' }).locator('[aria-current]')).toHaveText(place);
    await expect(page.getByRole('region', { name: 'About this experiment' })).toContainText(title);
    await press(page, 'Library');
  }
});

test('a lesson notices a wrong answer and a right one, and remembers', async ({ page }) => {
  // The address names the step, but holds another experiment.
  await open(page, at('library/lessons/balance/3'));
  await expect(page.getByRole('textbox', { name: 'Height A', exact: true })).toHaveValue('0.8');
  await expect(page.getByRole('group', { name: 'Mathematics' }).locator('.katex')).toHaveCount(2);
  await hurry(page);
  await expect(verdictOf(page)).toContainText('Not yet');
  await enter(page, 'Height A', 2);
  await expect(verdictOf(page)).toContainText('That answers it');
  expect(await crestsOf(page)).toEqual([{ x: expect.closeTo(10, 0), height: expect.closeTo(2, 1) }]);
  await expectAccessible(page);

  await expect.poll(() => addressed(page).equation.params.A).toBe(2);
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Height A', exact: true })).toHaveValue('2');
  await press(page, 'Next lesson');
  await expect(page.getByRole('heading', { name: 'Taller is faster' })).toBeFocused();
  await press(page, 'All lessons');
  await expect(page.getByRole('listitem').first()).toContainText('1 of 3 answered');
  await expect(page.getByRole('listitem').nth(1)).toContainText('3 steps');
});

test('on a phone, an unknown lesson gives the list, and a hint leads to the answer', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, at('library/lessons/nothing/9'));
  await press(page, '5. Stability limits');
  await press(page, 'Step 3: A way round');
  await expect(page.getByRole('combobox', { name: 'Scheme' })).toBeVisible();
  await hurry(page);
  await expect(verdictOf(page)).toContainText('the run blew up');
  await press(page, 'Hint');
  await expect(page.getByText('The first two are explicit.')).toBeVisible();
  await press(page, 'Show me');
  await expect(verdictOf(page)).toContainText('That answers it');
  const panel = page.getByRole('tabpanel', { name: 'Lessons' });
  expect(await panel.evaluate(({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(360);
});
