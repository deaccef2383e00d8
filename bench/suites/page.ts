import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { withBrowser, type OpenPage } from '../browser';
import type { Suite } from '../harness';

const PLANE = {
  version: 1,
  equation: { text: 'iu_t + u_xx + u_yy + |u|^2 u = 0' },
  grid: { x: [-20, 20], n: 256, y: [-20, 20] },
  initial: { u: 'exp(-(x^2 + y^2)/4)' },
  scheme: { id: 'split-step' },
  time: { end: 10, dt: 0.002 },
};
const HEAVY = { ...PLANE, grid: { ...PLANE.grid, n: 1024 }, time: { end: 1, dt: 0.002 } };

/** Counts the screen refreshes at which the profile's curves differ from those of the refresh before. */
async function framesPerSecond(page: Page, seconds = 6): Promise<number> {
  await page.waitForTimeout(1500);
  return page.evaluate(async (duration) => {
    let [count, last] = [0, ''];
    for (const end = performance.now() + 1000 * duration; performance.now() < end;) {
      await new Promise(requestAnimationFrame);
      const now = [...document.querySelectorAll('[data-testid=profile] .js-line')]
        .map((line) => line.getAttribute('d'))
        .join();
      if (now !== last) count++;
      last = now;
    }
    return count / duration;
  }, seconds);
}

/** The median time from a slider's event until the refresh that shows the new soliton, whose height is 18/eps. */
function sliderDelay(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const slider = document.querySelector<HTMLInputElement>('[aria-label="eps slider"]')!;
    const plot = document.querySelector('[data-testid=profile]') as unknown as {
      data: { name: string; y: number[] }[];
    };
    const delays = [];
    for (let move = 0; move < 15; move++) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      const [eps, started] = [4 + (move % 5), performance.now()];
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(slider, eps);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      do await new Promise(requestAnimationFrame);
      while (Math.abs(Math.max(...plot.data.find(({ name }) => name === 'u')!.y) - 18 / eps) > 0.05);
      delays.push(performance.now() - started);
    }
    return delays.sort((a, b) => a - b)[delays.length >> 1];
  });
}

/** The longest of several times from a click on Pause until the button has turned into Play. */
function pauseDelay(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const button = (label: string): HTMLElement | null =>
      document.querySelector(`button[aria-label=${label}]`);
    let longest = 0;
    for (let round = 0; round < 8; round++) {
      button('Play')?.click();
      // The click counts from when it was due, so that a busy page is charged for the wait.
      const due = performance.now() + 700;
      await new Promise((resolve) => setTimeout(resolve, 700));
      button('Pause')!.click();
      do await new Promise(requestAnimationFrame);
      while (!button('Play'));
      longest = Math.max(longest, performance.now() - due);
    }
    return longest;
  });
}

/** Every file that was asked for before the first frame was drawn, once, as a server would compress it. */
async function firstLoad(open: OpenPage): Promise<{ page: Page; kilobytes: number }> {
  const responses = new Map<string, Response>();
  const page = await open(undefined, (created) => {
    created.on(
      'response',
      (response) => responses.has(response.url()) || responses.set(response.url(), response),
    );
    void created.addInitScript(() => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector('[data-testid=profile] .js-line')) return;
        Object.assign(window, { drawnAt: Date.now() });
        observer.disconnect();
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  });
  const drawnAt = await page.evaluate<number>('drawnAt');
  const early = [...responses.values()].filter(
    (response) => response.request().timing().startTime <= drawnAt,
  );
  const sizes = await Promise.all(
    early.map(async (response) => gzipSync(await (await page.request.get(response.url())).body()).length),
  );
  return { page, kilobytes: sizes.reduce((sum, size) => sum + size) / 1000 };
}

export const suite: Suite = {
  title: 'The page, in Chromium without a GPU',
  run: (report) =>
    withBrowser(async (open) => {
      const { page, kilobytes } = await firstLoad(open);
      report.row({
        name: 'loaded before the first frame, gzipped',
        value: kilobytes,
        unit: 'kB',
        atMost: 750,
      });
      report.row({
        name: 'the opening collision',
        value: await framesPerSecond(page),
        unit: 'frames/s',
        atLeast: 50,
      });
      report.row({
        name: 'from a slider to the new first frame',
        value: await sliderDelay(page),
        unit: 'ms',
        atMost: 100,
      });
      report.row({
        name: 'split-step on 256 x 256',
        value: await framesPerSecond(await open(PLANE)),
        unit: 'frames/s',
        atLeast: 20,
      });
      report.row({
        name: 'Pause, with split-step on 1024 x 1024',
        value: await pauseDelay(await open(HEAVY)),
        unit: 'ms',
        atMost: 100,
      });
    }),
};
