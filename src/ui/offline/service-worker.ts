/**
 * Keeps the whole app on the device, each version in a cache of its own. A new version takes over at once, and the older
 * caches stay for the tabs that still run them. Workbox's precache cannot do that: it drops old files as it takes over.
 */

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript's library for workers cannot share a program with the DOM's. */
declare const self: {
  /** Filled in by the build. A file whose name holds its hash has no revision. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Lasting) => void): void;
  addEventListener(type: 'message', listener: (event: Lasting & { data: string }) => void): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

const AT_A_TIME = 4;
const { scope } = self.registration;
const files = new Map(self.__WB_MANIFEST.map(({ url, revision }) => [new URL(url, scope).href, revision]));
/** Several copies of the app may share an origin, and so its caches. */
const PREFIX = `soliton-lab ${scope} `;
const cacheName = crypto.subtle
  .digest('SHA-256', new TextEncoder().encode(JSON.stringify([...files])))
  .then((digest) => PREFIX + new BigUint64Array(digest)[0].toString(36));

async function download(url: string, isNamedByContent: boolean): Promise<Response> {
  const response = await fetch(url, { cache: isNamedByContent ? 'default' : 'no-cache' });
  // Some hosts answer for a missing file with their front page.
  const isStandIn = !url.endsWith('.html') && response.headers.get('content-type')?.startsWith('text/html');
  if (!response.ok || isStandIn) throw new Error(`${url} could not be loaded.`);
  // A browser refuses a redirected answer for a page, and some hosts redirect index.html.
  return new Response(response.body, response);
}

/** If any file fails, this version is not installed, and the last one goes on. */
async function install(): Promise<void> {
  const cache = await caches.open(await cacheName);
  const queue = files.entries();
  const work = async (): Promise<void> => {
    for (const [url, revision] of queue) {
      const kept = revision ? undefined : await caches.match(url, { ignoreVary: true });
      await cache.put(url, kept ?? (await download(url, !revision)));
    }
  };
  await Promise.all(Array.from({ length: AT_A_TIME }, work));
  await self.skipWaiting();
}

/** Drops the older versions once the only tab runs this one. A later cache belongs to a version that is installing. */
async function tidy(tabScript: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (!files.has(tabScript) || tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const older = names.slice(0, Math.max(0, names.indexOf(await cacheName)));
  await Promise.all(older.map((name) => caches.delete(name)));
}

async function answer(request: Request, url: string): Promise<Response> {
  const where = files.has(url) ? { cacheName: await cacheName } : {};
  return (await caches.match(url, { ...where, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(tidy(event.data)));
self.addEventListener('fetch', (event) => {
  const [path] = event.request.url.split(/[?#]/);
  const url = path === scope ? `${scope}index.html` : path;
  if (event.request.method === 'GET' && (files.has(url) || url.startsWith(`${scope}assets/`)))
    event.respondWith(answer(event.request, url));
});

export {};
