import { readFileSync } from 'node:fs';
import { expect, open, press, timeOf } from './lab';

export const HUMP = {
  version: 1,
  equation: { text: 'u_t + u_x + 2u_y = 0' },
  grid: { x: [-20, 20], n: 64, y: [-20, 20] },
  initial: { u: 'exp(-(x^2 + y^2)/8)' },
  time: { end: 5, dt: 0.05 },
};

export async function openPaused(page, document, time) {
  await open(page, { ...document, view: { ...document.view, pausedAt: time } });
  await expect(page.getByTestId('time')).not.toBeEmpty();
  await expect.poll(() => timeOf(page)).toBe(time);
}

export async function choose(page, menu, item) {
  await press(page, menu);
  await page.getByRole('menuitem', { name: item }).click();
}

/** The file that an action saves. */
export async function saved(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 80_000 }), action()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function pickFile(page, action, name, buffer) {
  const chooser = page.waitForEvent('filechooser');
  // A key press can overtake the request to catch the chooser, so the page answers another one first.
  await page.title();
  await action();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(buffer) });
}

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop an experiment')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

/** The columns of a CSV file of numbers, by name. */
export function columnsOf(text) {
  const [header, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((name, j) => [name, rows.map((row) => Number(row[j]))]));
}
