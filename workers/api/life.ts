/**
 * Takes a lock for as long as this worker lives, and names it. A worker that the browser kills sends no event, but
 * whoever waits for its lock then gets it. Pages served without HTTPS have no locks.
 */
export function holdLock(): Promise<string | undefined> {
  if (!navigator.locks) return Promise.resolve(undefined);
  const name = crypto.randomUUID();
  return new Promise((resolve) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(() => resolve(undefined));
  });
}
