import { expect, test as base } from '@playwright/test';
import axe from 'axe-core';
import { fragmentOf, readLink } from '../src/experiment/link';

export { expect };

/** Every test also fails on an uncaught error, and on any request that leaves the origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.context().on('request', (request) => {
      const url = request.url();
      if (/^(https?|wss?):/.test(url) && new URL(url).hostname !== new URL(baseURL).hostname)
        faults.push(`Request to ${url}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const SOLITON = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-20, 20], n: 256 },
  initial: { waves: [{ speed: 4, at: -10 }] },
  scheme: { id: 'etdrk4' },
  time: { end: 4, dt: 0.002 },
};

export const linkOf = (document) => `./#${fragmentOf(document)}`;

/** Opens a document by its link, and waits for the page. */
export async function open(page, document) {
  await page.goto(linkOf(document));
  await page.getByRole('main').waitFor();
  // Chromium drops keys until it has painted.
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

/** The document that the address bar holds. */
export const addressed = (page) => (page.url().includes('#') ? readLink(page.url()) : undefined);

/** The traces that a chart has drawn, as plain lists. */
export const tracesOf = (page, testId = 'profile') =>
  page
    .getByTestId(testId)
    .evaluate(({ data = [] }) => data.map(({ name, x, y }) => ({ name, x: [...x], y: [...y] })));

export const lastValues = async (page, testId) => (await tracesOf(page, testId)).map(({ y }) => y.at(-1));

export const layoutOf = (page, testId) => page.getByTestId(testId).evaluate(({ layout }) => layout);

/** The local maxima of a curve of the profile plot that are higher than `above`, from left to right. */
export async function crestsOf(page, { name = 'u', above = 0.3 } = {}) {
  const { x = [], y = [] } = (await tracesOf(page)).find((trace) => trace.name === name) ?? {};
  return y.flatMap((height, j) =>
    height > above && height > y[j - 1] && height >= y[j + 1] ? { x: x[j], height } : [],
  );
}

export async function timeOf(page) {
  return parseFloat((await page.getByTestId('time').textContent()).replace(/^\D*?(?=[-\d])/, ''));
}

/** Types into a number or formula field, and confirms. */
export async function enter(page, label, text) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(String(text));
  await field.press('Enter');
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function pick(page, label, option) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Fails on anything serious that axe finds. `narrow` may limit it to a part of the page, or to some rules. */
export async function expectAccessible(page, message = '', { part = 'html', runOnly = undefined } = {}) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  // A plot is one labelled picture, whatever Plotly draws it from.
  const context = { include: part, exclude: '.plot-container' };
  const options = { resultTypes: ['violations'], ...(runOnly && { runOnly }) };
  const violations = await page.evaluate(
    async (args) => (await window.axe.run(...args)).violations,
    [context, options],
  );
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect.soft(serious, message).toEqual([]);
}
