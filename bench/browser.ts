import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Page } from '@playwright/test';
import { findChromium, quietFlags } from '../scripts/find-chromium.js';
import { linkTo } from '../src/experiment/link';

export type OpenPage = (document?: object, prepare?: (page: Page) => void) => Promise<Page>;

/** Serves the built page to a Chromium without a GPU. Each page that `work` opens closes the one before it. */
export async function withBrowser(work: (open: OpenPage) => Promise<void>): Promise<void> {
  const server = spawn(process.execPath, ['bin/soliton-lab.js', 'serve', '--port', '0']);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...quietFlags, '--disable-gpu'],
  });
  try {
    const [base] = /http\S+/.exec(String(await once(server.stdout, 'data')))!;
    let page: Page | undefined;
    await work(async (document, prepare) => {
      await page?.close();
      // The offline copy is fetched later and in the background, so it is no part of these figures.
      page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
      prepare?.(page);
      await page.goto(document ? linkTo(document, base) : base);
      await page.waitForFunction(() => !!window.document.querySelector('[data-testid=profile] .js-line'));
      return page;
    });
  } finally {
    await browser.close();
    server.kill();
  }
}
