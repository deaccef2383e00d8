import type { Page } from '@playwright/test';
import { withBrowser } from '../browser';
import type { Suite } from '../harness';

const MINUTES = 10;
/** The history fills its room in the first minutes, and is thinned from then on. */
const SETTLED_MINUTE = 3;

const ENDLESS = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-30, 30], n: 512 },
  initial: {
    waves: [
      { speed: 6, at: -20 },
      { speed: 2, at: -8 },
    ],
  },
  time: { end: 420, dt: 0.0005 },
  view: { speed: 1 / 60 },
};

/** The page's heap and array buffers after a collection. */
async function megabytesOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 2 ** 20;
}

export const suite: Suite = {
  title: `The page's memory over ${MINUTES} minutes`,
  isLong: true,
  run: (report) =>
    withBrowser(async (open) => {
      const page = await open(ENDLESS);
      const peaks: number[] = [];
      // Thinning makes the memory a saw-tooth, so each minute is judged by its peak.
      for (let minute = 0; minute < MINUTES; minute++) {
        peaks.push(0);
        for (let sample = 0; sample < 12; sample++) {
          await page.waitForTimeout(5000);
          peaks[minute] = Math.max(peaks[minute], await megabytesOf(page));
        }
      }
      const [early, late] = [
        Math.max(...peaks.slice(0, SETTLED_MINUTE)),
        Math.max(...peaks.slice(-SETTLED_MINUTE)),
      ];
      report.row({ name: `peak of the first ${SETTLED_MINUTE} minutes`, value: early, unit: 'MB' });
      report.row({
        name: `peak of the last ${SETTLED_MINUTE} minutes`,
        value: late,
        unit: 'MB',
        atMost: Math.round(1.1 * early),
      });
    }),
};
