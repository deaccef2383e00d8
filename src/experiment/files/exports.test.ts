import fc from 'fast-check';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { maxModulus, addScaled } from '../../math/values';
import { linkTo } from '../link';
import { Run } from '../run';
import { diagnosticsCsv, historyCsv, profileCsv, tableCsv } from './csv';
import { experimentJson, holdsExperiment, readExperimentFile } from './experiment-file';
import { importTable } from './import-table';
import { historyNpy, historyNpz } from './npy';
import { recordRun } from './record';

const wave = (id, initial, grid = {}) => ({
  version: 1,
  equation: { id },
  grid: { x: [-10, 10], n: 48, ...grid },
  initial,
  time: { end: 0.1, dt: 0.01 },
});
const KDV = wave('kdv', { waves: [{ speed: 1 }] });
const NLS = wave('nls', { u: 'sech(x) exp(i x)' });
const PLANE = wave('zakharov-kuznetsov', { u: 'exp(-x^2/4 - (y-1)^2)' }, { y: [-4, 4], ny: 12 });
const record = (document, count = 3) => recordRun(document, { count, keepsStates: true });
const cellsOf = (text) => Papa.parse(text, { delimiter: ',', skipEmptyLines: true }).data;

describe.each([
  ['a real field', KDV, 'x,u,u_exact'],
  ['a complex field', NLS, 'x,u_re,u_im'],
  ['a field and its rate', wave('sine-gordon', { u: 'sech(x)', u_t: 'x sech(x)' }), 'x,u,u_t'],
  ['two dimensions', PLANE, 'x,y,u'],
])('%s', (_, experiment, header) => {
  test('comes back from the profile and from the history', async () => {
    const { info, frames } = await record(experiment);
    const profile = profileCsv(info, frames.at(-1));
    expect(profile.startsWith(header)).toBe(true);
    for (const text of [profile, [...historyCsv(info, frames)].join('')]) {
      const { problem } = await Run.start(importTable(experiment, text).document);
      for (const [name, values] of Object.entries(frames.at(-1).state))
        expect(maxModulus(addScaled(problem.initial.state[name], values, -1))).toBeLessThan(1e-15);
    }
  });
});

test('every number reads back as itself', () => {
  fc.assert(
    fc.property(
      fc.double({ noNaN: true }),
      (value) => Number(cellsOf(tableCsv(['a'], [[value]]))[1][0]) === value,
    ),
    { seed: 1 },
  );
});

test('text never starts a formula, and negative numbers stay numbers', () => {
  const texts = ['=1+1', ' +a', '-a\nb', '@a', 'a;=b', 'a\t=b', 'say "a", b'];
  const [header, row] = cellsOf(tableCsv(texts, [[-1, undefined, 2]]));
  expect(header).toEqual(["'=1+1", "' +a", "'-a\nb", "'@a", "a;'=b", "a\t'=b", 'say "a", b']);
  expect(row).toEqual(['-1', '', '2']);
});

test('the diagnostics have a column for every scalar that ever had a value', () => {
  const frames = [
    { t: 0, scalars: { mass: 1 / 3 } },
    { t: 1, scalars: { mass: 1, constructor: 2 } },
  ];
  expect(diagnosticsCsv({ document: {} }, frames)).toBe(
    'iteration,mass,constructor\n0,0.3333333333333333,\n1,1,2\n',
  );
});

function readNpy(bytes) {
  expect([...bytes.subarray(0, 8)]).toEqual([0x93, 78, 85, 77, 80, 89, 1, 0]);
  const start = 10 + bytes[8] + 256 * bytes[9];
  expect([start % 64, bytes[start - 1]]).toEqual([0, 10]);
  const header = Buffer.from(bytes.subarray(10, start)).toString().trim();
  return { header, numbers: new Float64Array(bytes.slice(start).buffer) };
}

test('a complex history alternates its parts', async () => {
  const { info, frames } = await record(NLS);
  const { header, numbers } = readNpy(historyNpy(info, frames));
  expect(header).toBe("{'descr': '<c16', 'fortran_order': False, 'shape': (3, 48,), }");
  expect([...numbers]).toEqual(
    frames.flatMap(({ state: { u } }) => [...u.re].flatMap((re, j) => [re, u.im[j]])),
  );
});

test('the archive holds the axes and the fields', async () => {
  const { info, frames } = await record(PLANE);
  const files = unzipSync(historyNpz(info, frames));
  expect(Object.keys(files)).toEqual(['t.npy', 'x.npy', 'y.npy', 'u.npy']);
  expect([...readNpy(files['t.npy']).numbers]).toEqual([0, 0.05, 0.1]);
  expect(readNpy(files['u.npy']).header).toContain("'<f8', 'fortran_order': False, 'shape': (3, 12, 48,)");
});

test('a record spreads its frames over the run', async () => {
  const stepsOf = async (...args) => (await record(...args)).frames.map(({ step }) => step);
  expect(await stepsOf(KDV, 4)).toEqual([0, 3, 7, 10]);
  expect(await stepsOf(KDV, 99)).toHaveLength(11);
  const cube = {
    version: 1,
    task: 'elliptic',
    equation: { id: 'degenerate-elliptic' },
    grid: { x: [0, 1], n: 8, y: [0, 1] },
    boundary: 'zero',
    scheme: { id: 'pcg-piecewise' },
  };
  expect(await stepsOf(cube, 6)).toEqual([0, 4, 8, 12, 16, 17]);
  await expect(record({ ...PLANE, time: { end: 9, dt: 1e-6 } }, 1e6)).rejects.toThrow(/1 GB/);
});

describe('an experiment file', () => {
  const document = { ...KDV, title: 'Höhe [\n 1, 2 ] €' };
  const json = experimentJson(document);

  test.each([
    ['UTF-8', Buffer.from(json)],
    ['a byte-order mark', Buffer.from(`\ufeff${json}`)],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(json, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(json.replace('€', '\x80'), 'latin1')],
    ['a link', `${linkTo(document, 'https://example.org/')}\r\n`],
  ])('opens from %s', (_, content) => {
    expect(holdsExperiment(content)).toBe(true);
    expect(readExperimentFile(content)).toEqual(document);
  });

  test('keeps a list on one line', () => expect(json).toContain('"x": [-10, 10],'));
  test('is told from a table', () => expect(holdsExperiment('# v1.2\nx,u\n0,1')).toBe(false));
  test.each(['"c" 2', '"c": NaN'])('names the line of the fault in %s', (entry) => {
    const text = `{\n  "first": 1,\n  ${entry},\n  "another": 3\n}`;
    expect(() => readExperimentFile(text)).toThrow(/at line 3: [^\n]*$/);
  });
});
