import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { choose, drop, HUMP, saved } from './files';
import { expect, press, test as base, timeOf } from './lab';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const FOLDER = '/courses/waves/';

/** Hosts the build under a sub-path. Its second release has another name for every script, and none of the old ones. */
const test = base.extend({
  host: async ({ baseURL }, use) => {
    const host = { release: 1, requests: [] };
    const server = createServer(({ url }, response) => {
      host.requests.push(url);
      const name = url.slice(FOLDER.length) || 'index.html';
      const isRenamed = host.release === 2;
      try {
        if (!url.startsWith(FOLDER) || (isRenamed && /^assets\/.*(?<!\.2)\.js$/.test(name)))
          throw new Error();
        let body = readFileSync(join('dist/page', name.replace(/\.2\.js$/, '.js')));
        if (isRenamed && /\.(js|html)$/.test(name))
          body = String(body).replace(/(-[\w-]{8})\.js(?=["'`])/g, '$1.2.js');
        response
          .writeHead(200, {
            'content-type': TYPES[extname(name)] ?? 'text/plain',
            'cache-control': 'no-store',
          })
          .end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    const { hostname } = new URL(baseURL);
    await new Promise((resolve) => server.listen(0, hostname, resolve));
    const stop = () => (server.close(), server.closeAllConnections());
    await use(Object.assign(host, { url: `http://${hostname}:${server.address().port}${FOLDER}`, stop }));
    stop();
  },
});

test.use({ serviceWorkers: 'allow', reducedMotion: 'reduce' });

async function visit(page, { url }) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller, undefined, { timeout: 60_000 });
}

const scriptOf = (page) => page.locator('script[src]').getAttribute('src');
const cacheCount = (page) => page.evaluate(async () => (await caches.keys()).length);

test('after one visit everything works without the server', async ({ page, host }) => {
  await visit(page, host);
  const manifest = await page.evaluate(async () => {
    const { href } = document.querySelector('link[rel=manifest]');
    return (await fetch(href)).json();
  });
  expect(manifest).toMatchObject({ name: 'Soliton Lab', start_url: './', display: 'standalone' });
  expect(host.requests).toEqual(expect.arrayContaining(manifest.icons.map(({ src }) => FOLDER + src)));
  host.stop();
  const failures = [];
  page.on('requestfailed', (request) => failures.push(request.url()));

  // The tab of the first visit, whose workers started before anything was stored.
  await drop(page, 'hump.json', JSON.stringify({ ...HUMP, view: { pausedAt: 5 } }));
  await expect(page.getByTestId('field')).toBeVisible();
  await expect.poll(() => timeOf(page)).toBe(5);
  await expect(page).toHaveURL(/#v1/);

  await page.goto(`${host.url}?from=course`);
  await expect(page.locator('.katex').first()).toBeVisible();
  await expect
    .poll(() => page.evaluate(async () => (await document.fonts.load('1em KaTeX_Size3')).length))
    .toBe(1);
  await choose(page, 'Export', 'Diagnostics');
  expect((await saved(page, () => press(page, 'Save'))).text).toMatch(/^t,/);
  await press(page, 'Close');
  await page.keyboard.press('?');
  await expect(page.getByText('works without a network')).toBeVisible();
  await page.goto(
    await page.getByRole('link', { name: 'licences of the libraries' }).evaluate(({ href }) => href),
  );
  await expect(page.getByText('mediabunny')).toBeVisible();
  expect(failures).toEqual([]);
});

test('an update leaves an open tab its own files, until no tab needs them', async ({
  page,
  context,
  host,
}) => {
  await visit(page, host);
  host.release = 2;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version is ready.')).toBeVisible({ timeout: 60_000 });

  const newer = await context.newPage();
  await newer.goto(host.url);
  expect(await scriptOf(newer)).toMatch(/\.2\.js$/);
  await newer.getByRole('main').waitFor();
  await newer.keyboard.press('?');
  await expect(newer.getByText('works without a network')).toBeVisible();
  await newer.close();

  expect(await scriptOf(page)).not.toMatch(/\.2\.js$/);
  await choose(page, 'Export', 'Diagnostics');
  expect((await saved(page, () => press(page, 'Save'))).text).toMatch(/^t,/);
  expect(await cacheCount(page)).toBe(2);
  await page.reload();
  await expect.poll(() => cacheCount(page)).toBe(1);
  expect(await scriptOf(page)).toMatch(/\.2\.js$/);
});
