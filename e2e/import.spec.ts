import { choose, columnsOf, drop, HUMP, openPaused, pickFile, saved } from './files';
import { addressed, crestsOf, expect, press, SOLITON, test, tracesOf } from './lab';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const rows = Array.from({ length: 81 }, (_, j) => [j / 2 - 20, 1.5 * Math.exp(-((j / 2 - 25) ** 2) / 4)]);
const CREST = [{ x: 5, height: expect.closeTo(1.5, 3) }];

test('a table from a spreadsheet is previewed, taken, and can be undone', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  await press(page, 'Import a table');
  const text = `Tank 2\r\nX;U\r\n${rows.map((row) => row.join(';').replaceAll('.', ',')).join('\r\n')}`;
  await pickFile(
    page,
    () => press(page, 'Choose a file'),
    'tank.csv',
    Buffer.from(`\ufeff${text}`, 'utf16le'),
  );
  await expect(page.getByText('Read 81 rows')).toBeVisible();
  await expect
    .poll(async () => Math.max(...((await tracesOf(page, 'preview'))[0]?.y ?? [])))
    .toBeCloseTo(1.5, 3);
  expect(addressed(page).initial.waves).toHaveLength(1);
  await press(page, 'Use as initial data');
  await expect.poll(() => crestsOf(page)).toEqual(CREST);
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await crestsOf(page))[0].x).toBe(-10);
});

test('a pasted table that is damaged names its line, and another can be pasted over it', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  const text = rows.map((row) => row.join('\t')).join('\n');
  await page.evaluate(
    (table) => navigator.clipboard.writeText(table),
    text.replace(/^-19\t.*/m, '-19\t#DIV/0!'),
  );
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText(/line 3/i);
  await expect(page.getByRole('button', { name: 'Use as initial data' })).toBeDisabled();
  await page.evaluate((table) => navigator.clipboard.writeText(table), text);
  await page.keyboard.press('Control+v');
  await press(page, 'Use as initial data');
  await expect.poll(() => crestsOf(page)).toEqual(CREST);
});

test('an exported field that is dropped on the page comes back unchanged', async ({ page }) => {
  const profile = async () => (await saved(page, () => choose(page, 'Export', 'Profile'))).text;
  await openPaused(
    page,
    { ...HUMP, grid: { ...HUMP.grid, n: 32 }, initial: { u: 'exp(-(x - 5)^2/30 - y^2/20)' } },
    0,
  );
  const before = await profile();
  await drop(page, 'field.csv', before);
  await expect(page.getByTestId('preview')).toBeVisible();
  await press(page, 'Use as initial data');
  await expect.poll(() => addressed(page).initial.samples?.u.re).toEqual(columnsOf(before).u);
  expect(columnsOf(await profile()).u).toEqual(columnsOf(before).u.map((value) => expect.closeTo(value, 12)));
});
