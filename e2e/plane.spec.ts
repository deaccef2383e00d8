import { HUMP } from './files';
import { addressed, crestsOf, expect, open, press, test, timeOf } from './lab';

/** The place of the darkest pixel of the map, in the units of the axes. */
const darkestOf = (page) =>
  page.getByTestId('field').evaluate((canvas) => {
    const { width, height } = canvas;
    const reds = canvas
      .getContext('2d')
      .getImageData(0, 0, width, height)
      .data.filter((_, j) => j % 4 === 1);
    const at = reds.indexOf(Math.min(...reds));
    return [-20 + (40 * (at % width)) / width, -20 + (40 * (height - 1 - Math.floor(at / width))) / height];
  });

test('a field plays as a map with a fixed scale, and the cross-section is moved to it', async ({ page }) => {
  await open(page, { ...HUMP, view: { pausedAt: 5 } });
  await expect.poll(() => timeOf(page)).toBe(5);
  await expect.poll(() => darkestOf(page)).toEqual([5, 10]);
  await expect(page.getByTestId('colour-bar')).toHaveText('u-11');
  expect(await crestsOf(page)).toEqual([]);

  const { width, height } = await page.getByTestId('map-pointer').boundingBox();
  await page.getByTestId('map-pointer').click({ position: { x: width / 2, y: height / 4 } });
  await expect.poll(() => crestsOf(page)).toEqual([{ x: 5, height: expect.closeTo(1, 4) }]);
  await expect.poll(() => addressed(page).view.section).toEqual({ along: 'x', at: expect.closeTo(10, 0) });
});

test('a click adds a bump to the formula', async ({ page }) => {
  await open(page, { ...HUMP, view: { pausedAt: 0 } });
  await page.getByRole('radio', { name: 'Bump' }).click();
  const { width, height } = await page.getByTestId('map-pointer').boundingBox();
  await page.getByTestId('map-pointer').click({ position: { x: width / 4, y: height / 2 } });
  await expect.poll(async () => (await crestsOf(page)).map(({ x }) => x)).toEqual([-10, 0]);
  await press(page, 'Undo');
  await expect(page.getByLabel('Initial u')).toHaveValue(HUMP.initial.u);
});

test('the device is measured, also where it has no GPU', async ({ page }) => {
  await open(page, { ...HUMP, view: { pausedAt: 0 } });
  await page.getByRole('button', { name: /^Grid and time/ }).click();
  await press(page, 'Measure this device');
  await expect(page.getByRole('row', { name: /^64 × 64/ })).toContainText(/\d\d+/);
});
