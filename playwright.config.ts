import { defineConfig } from '@playwright/test';
import { findChromium, quietFlags } from './scripts/find-chromium.js';

const port = Number(process.env.PORT ?? 4180);

/** The tests drive the production build, served by the product's own command. */
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  forbidOnly: true,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    // Storing the whole app would slow every test. The tests of offline use allow it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: [...quietFlags, '--disable-gpu'] },
  },
  webServer: { command: `node bin/soliton-lab.js serve --port ${port}`, port },
});
