// Makes sure that the browser tests have a Chromium.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium.js';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
const installPackage = (name) => succeeds(`${asRoot}apt-get install -y --no-install-recommends ${name}`);

const installers = [
  () => succeeds('npx playwright install chromium --no-shell'),
  () => succeeds(`${asRoot}apt-get update`) && installPackage('chromium-headless-shell'),
  () => installPackage('chromium'),
];

for (const install of installers) {
  if (!findChromium()) install();
}
if (!findChromium()) {
  console.error('No Chromium was found and none could be installed. Set CHROMIUM_PATH to its executable.');
  process.exit(1);
}
