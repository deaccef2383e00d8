import { addressed, expect, expectAccessible, open, press, SOLITON, test, timeOf } from './lab';

const openPaper = (page, id) =>
  open(page, { ...SOLITON, view: { page: `library/papers${id ? `/${id}` : ''}` } });
const tableOf = (page, name) => page.getByRole('region', { name });
const rowOf = (table, label) => table.getByRole('row').filter({ hasText: label }).first();
const oursIn = (row) => row.getByRole('cell').last();

test('a paper is recomputed beside its published values, and a row opens its run', async ({ page }) => {
  await openPaper(page);
  await expect(page.getByRole('list', { name: 'Papers' }).getByRole('listitem')).toHaveCount(22);
  await press(page, 'Gardner by exponential B-spline collocation');
  await expect(
    page.getByText('Exponential B-spline Collocation Solutions to the Gardner Equation'),
  ).toBeVisible();
  await expect(page.getByRole('group', { name: 'Equation' }).locator('.katex')).toBeVisible();

  const kink = rowOf(tableOf(page, 'A kink, tension 1'), 'n = 100');
  await expect(oursIn(kink)).toHaveText('not computed');
  await press(page, 'Recompute all');
  await expect(page.getByText('52 of 52 rows computed. Within 5 % of the reference: 47 of 47.')).toBeVisible({
    timeout: 60_000,
  });
  await expect(oursIn(kink)).toHaveText('3.8436e-4');

  const variants = tableOf(page, 'A tall pulse splits into solitons').getByRole('rowgroup');
  await expect(rowOf(variants.filter({ hasText: 'n = 400' }), 't = 5')).toContainText(
    /3\.7e-5 ours differs by −\d\.?\d? %/,
  );
  await expect(rowOf(variants.filter({ hasText: 'As stated' }), 't = 5')).toContainText(
    /3\.7e-5 ours differs by × 5\d/,
  );

  await kink.click();
  await expect(page.getByRole('heading', { name: 'A kink, tension 1: n = 100' })).toBeVisible();
  await expect.poll(() => addressed(page).grid).toEqual({ x: [-80, 80], n: 100 });
  await expect.poll(() => timeOf(page)).toBeGreaterThan(0);
  await page.goBack();
  await expect(oursIn(kink)).toHaveText('3.8436e-4');
});

test('slow rows wait to be asked for, and cancelling keeps what is finished', async ({ page }) => {
  await openPaper(page, 'gardner-ostrovsky');
  const decay = tableOf(page, 'Rotation drains a KdV soliton');
  const [start, last] = [rowOf(decay, 't = 0'), decay.getByRole('row').last()];
  await decay.getByRole('button', { name: 'Recompute' }).click();
  await expect(oursIn(start)).toHaveText('4.60920');
  await expect(oursIn(last)).toHaveText('Slow: run');

  await last.getByRole('button', { name: 'Slow: run' }).click();
  await expect(last.getByRole('progressbar', { name: 'Computing' })).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(oursIn(last)).toHaveText('Slow: run');
  await expect(oursIn(start)).toHaveText('4.60920');

  await press(page, 'Recompute all');
  await expect(page.getByText('9 of 54 rows computed.')).toBeVisible({ timeout: 60_000 });
});

test('an unknown paper is named, and the list is one click away', async ({ page }) => {
  await openPaper(page, 'gardnr');
  await expect(page.getByText('There is no paper "gardnr". Did you mean "gardner"?')).toBeVisible();
  await press(page, 'All papers');
  await expect(page.getByRole('list', { name: 'Papers' })).toBeVisible();
});

test('a computed paper fits a phone, passes axe and opens a run by keyboard', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openPaper(page, 'burgers');
  await press(page, 'Recompute all');
  await expect(page.getByText('36 of 36 rows computed.')).toBeVisible({ timeout: 60_000 });
  const edges = await page
    .getByRole('cell')
    .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().right));
  expect(Math.max(...edges)).toBeLessThan(360);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'u at x = 0.25' }).first().press('Enter');
  await expect.poll(() => addressed(page).time.end).toBe(0.4);
});
