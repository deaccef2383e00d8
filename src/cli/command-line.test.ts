import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readLink } from '../experiment/link';
import { experiment } from '../testing/documents';

const folder = mkdtempSync(join(tmpdir(), 'soliton-lab-'));
const program = join(folder, 'cli', 'main.js');
const SOLITON = experiment('kdv', { waves: [{ speed: 1 }] });

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
}

const lab = (args, input) =>
  spawnSync(process.execPath, [program, ...args], { input, encoding: 'utf8', timeout: 60_000 });

beforeAll(async () => {
  await build({ logLevel: 'error', build: { ssr: 'src/cli/main.ts', outDir: join(folder, 'cli') } });
  file('package.json', { type: 'module' });
});
afterAll(() => rmSync(folder, { recursive: true }));

describe('run', () => {
  test('prints the final state as JSON', () => {
    const { status, stdout, stderr } = lab(['run', file('soliton.json', SOLITON), '--json']);
    const { x, fields, ...rest } = JSON.parse(stdout);
    expect([status, stderr]).toEqual([0, '']);
    expect(rest).toMatchObject({ status: 'done', t: 1, scalars: { mass: expect.closeTo(2, 9) } });
    x.forEach((place, j) => expect(fields.u[j]).toBeCloseTo(0.5 / Math.cosh((place - 1) / 2) ** 2, 6));
  });

  test('reads standard input, and prints a summary without control characters', () => {
    const { stdout } = lab(['run', '-'], JSON.stringify({ ...SOLITON, title: 'A\x1b[2J<b>' }));
    expect(stdout).toMatch(/^title +A \[2J<b>\n.*\nstatus +done at t = 1, after 100 steps.*\nmass +2\n/s);
  });

  test('exits with 0 from a blow-up, and gives its time', () => {
    const document = experiment('u_t = u^2', { u: 1 }, { time: { end: 2, dt: 0.01 } });
    const { status, stdout } = lab(['run', '-', '--json'], JSON.stringify(document));
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'blow-up', t: expect.closeTo(1, 1) });
  });
});

test('link stores the automatic step, and the link runs as its file does', () => {
  const path = file('automatic.json', { ...SOLITON, time: { end: 1 } });
  const link = lab(['link', path, '--base', 'https://example.org/lab/']).stdout.trim();
  expect(link).toMatch(/^https:\/\/example\.org\/lab\/#v1\.[\w-]+$/);
  expect(readLink(link).time.dt).toBeGreaterThan(0);
  const [fromLink, fromFile] = [link, path].map((source) =>
    JSON.parse(lab(['run', source, '--json']).stdout),
  );
  expect(fromLink).toEqual(fromFile);
});

test('--help lists the commands', () => {
  expect(lab(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/serve.*run.*link/s) });
});

function hugeFile() {
  const path = file('huge.json', '');
  truncateSync(path, 51 * 2 ** 20);
  return path;
}

test.each([
  ['a wrong value', () => ['run', file('a.json', { ...SOLITON, time: { end: 1, dt: 0 } })], /time\.dt/],
  [
    'a wrong formula',
    () => ['link', file('b.json', experiment('kdv', { u: '2sech(x' }))],
    /2sech\(x\n {7}\^/,
  ],
  ['broken JSON', () => ['run', file('c.json', '{"version":')], /JSON/],
  ['a missing file', () => ['run', join(folder, 'none.json')], /no file/],
  ['a huge file', () => ['run', hugeFile()], /50 MB/],
  ['a damaged link', () => ['run', 'https://example.org/#v1.eNqr'], /damaged/],
  ['an unknown command', () => ['rnu'], /Did you mean run/],
  ['a wrong port', () => ['serve', '--port', '99999'], /--port/],
])('%s exits with 2 and says why', (_, args, cause) => {
  expect(lab(args())).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});

describe('serve', () => {
  let server, port;

  async function ask(path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    return { code: response.statusCode, type: response.headers['content-type'], body: await text(response) };
  }

  beforeAll(async () => {
    mkdirSync(join(folder, 'page'));
    file('page/index.html', 'the page');
    file('page/app.js', 'the script');
    file('page-notes.txt', 'outside');
    server = spawn(process.execPath, [program, '--port', '0']);
    const [line] = await once(server.stdout, 'data');
    [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(line));
  });
  afterAll(() => server.kill());

  test.each([
    '/../page-notes.txt',
    '/..%2fpage-notes.txt',
    '/%2e%2e/page-notes.txt',
    '/%252e%252e/page-notes.txt',
    '/..\\page-notes.txt',
    '/../cli/main.js',
    `/${join(folder, 'page-notes.txt')}`,
    '/%',
    '/%00',
    '/constructor',
    '/__proto__',
  ])('gives nothing outside the built folder (%#)', async (path) => {
    expect(await ask(path)).toMatchObject({ code: 404, body: '' });
  });

  test('gives the page and its files', async () => {
    expect(await ask('/?embed=1')).toMatchObject({ code: 200, body: 'the page' });
    expect(await ask('/app.js')).toEqual({ code: 200, type: 'text/javascript', body: 'the script' });
  });

  test('says when its port is taken', () => {
    expect(lab(['serve', '--port', port])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in use'),
    });
  });
});
