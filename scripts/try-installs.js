// Installs the last commit in a temporary folder, from a tarball and from a git URL, and uses each as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const SOLITON = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-20, 20], n: 256 },
  initial: { u: '2 sech(x)^2' },
  time: { end: 0.5, dt: 0.001 },
};

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

async function checkPage(folder) {
  const server = spawn(join(folder, 'node_modules/.bin/soliton-lab'), ['--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const [base] = /http\S+/.exec(greeting);
    const get = async (path) => {
      const response = await fetch(new URL(path, base));
      assert.equal(response.status, 200, path);
      return response.text();
    };
    const assets = [...(await get('')).matchAll(/(?:src|href)="(\.\/[^"]+)"/g)].map(([, path]) => path);
    assert(assets.some((path) => path.endsWith('.js')));
    for (const path of assets) await get(path);
    assert.match(await get('licenses.txt'), /^plotly\.js \d/m);
  } finally {
    server.kill();
  }
}

async function tryInstall(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'soliton.json'), JSON.stringify(SOLITON));
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const packages = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['soliton-lab']);

  const { x, fields } = JSON.parse(
    run(folder, 'npx', '--no', 'soliton-lab', 'run', 'soliton.json', '--json'),
  );
  assert(x.every((place, j) => Math.abs(fields.u[j] - 2 / Math.cosh(place - 2) ** 2) < 1e-6));
  await checkPage(folder);
  console.log(`${source}: installs alone, runs and serves the page`);
}

const root = mkdtempSync(join(tmpdir(), 'soliton-lab-'));
try {
  const clone = join(root, 'clone');
  run('.', 'git', 'clone', '--quiet', '.', clone);
  run(clone, 'npm', 'pack', '--loglevel=warn', '--pack-destination', root);
  const tarball = readdirSync(root).find((name) => name.endsWith('.tgz'));
  await tryInstall(join(root, 'from-tarball'), join(root, tarball));
  await tryInstall(join(root, 'from-git'), `git+${pathToFileURL(clone)}`);
} finally {
  rmSync(root, { recursive: true, force: true });
}
