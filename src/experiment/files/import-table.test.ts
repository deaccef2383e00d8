import { describe, expect, test } from 'vitest';
import { maxAbs } from '../../math/values';
import { LIMITS } from '../limits';
import { fragmentOf } from '../link';
import { Run } from '../run';
import { importTable } from './import-table';
import { roundSamples } from './samples';

const line = ({ id = 'kdv', x = [0, 4], n = 4, ...rest } = {}) => ({
  version: 1,
  equation: { id },
  grid: { x, n },
  time: { end: 0, dt: 0.01 },
  ...rest,
});
const samplesIn = (content, experiment = line()) => importTable(experiment, content).document.initial.samples;
const noticesOf = (content, experiment = line()) =>
  importTable(experiment, content)
    .notices.map(({ text }) => text)
    .join('\n');
const stateOf = async (document) => (await Run.start(document, { analyses: [] })).problem.initial.state;
const csv = (xs, valueAt) => xs.map((x) => `${x},${valueAt(x)}`).join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

const CLEAN = 'x,u\n0,0.5\n1,-1.25\n2,0.001\n3,2\n';
const EXPECTED = { u: { range: [0, 4], re: [0.5, -1.25, 0.001, 2, 0.5] } };

test.each(
  Object.entries({
    'a clean file': CLEAN,
    'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
    'UTF-16': utf16(`\ufeff${CLEAN}`),
    'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
    'UTF-16 without a mark': utf16(CLEAN),
    'a legacy code page': Buffer.from(`H\xf6he in \xb5m\n${CLEAN.replace('-', '\x96')}`, 'latin1'),
    'Windows line ends and Ctrl-Z': `${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
    'old Macintosh line ends': CLEAN.replaceAll('\n', '\r'),
    'semicolons with decimal commas': 'sep=;\nx;u\n0;0,5\n1;-1,25\n2;0,001\n3;2',
    'the same without a header': '0,0;0,5\n1,0;-1,25\n2,0;1,0E-3\n3,0;2,0',
    'quoted decimal commas': '"x","u"\n0,"0,5"\n1,"-1,25"\n2,"0,001"\n3,2',
    'tabs with decimal commas': '0,0\t0,5\n1,0\t-1,25\n2,0\t0,001\n3,0\t2,0',
    'spaces with decimal commas': '0,0 0,5\n1,0 -1,25\n2,0 0,001\n3,0 2,0',
    'aligned columns': '   x (m)   u (m/s)\n   0     0.5\n   1   -1.25\n\t2  \t .001\n   3     +2.  ',
    'spaces after commas': '0, 0.5\n1, -1.25\n2, 0.001\n3, 2',
    'empty rows and cells': '\n,,\nx,u,\n\n0,0.5,\n,,\n1,-1.25,\n2,0.001,\n3,2,\n \n',
    comments: '# made by hand\n% 1, 2\nx,u\n0,0.5 # the first\n! 7,7\n1,-1.25\n2,0.001\n3,2\n// end',
    'a header in a comment': '# u x\n0.5 0\n-1.25 1\n0.001 2\n2 3',
    'titles and units': 'Run 3, u at t = 0\n2024-05-01\n\nx,u\nm,m/s\n0,0.5\n1,-1.25\n2,0.001\n3,2',
    'a title and no header': 'Initial u\n0 0.5\n1 -1.25\n2 0.001\n3 2',
    'capitals, in another order': 'U,X\n0.5,0\n-1.25,1\n0.001,2\n2,3',
    'other names': CLEAN.replace('x,u', 'Position,Höhe'),
    'y for the values': CLEAN.replace('x,u', 'x,y'),
    'arguments in the header': CLEAN.replace('x,u', 'x,u(x,0)'),
    'row numbers and remarks': ',x,u,note\n0,0,0.5,"a, b"\n1,1,-1.25\n2,2,0.001\n3,3,2,last',
    'Fortran exponents': '0.0D+00 5.0D-01\n1.0d0 -0.125D+01\n2.0E0 0.1-002\n3.0Q0 2.0+000',
    'full-width digits, in a code fence': '```csv\nx,u\n-,-\n０,０.５\n1,-1.25\n2,0.001\n3,2\n```',
    'quoted names after an empty one': '\t"x"\t"u"\n1\t0\t0.5\n2\t1\t-1.25\n3\t2\t0.001\n4\t3\t2',
    'descending x': '3,2\n2,0.001\n1,−1.25\n0,0.5',
    'named rows in any order, one of them twice': 'x,u\n2,0.001\n0,0.5\n3,2\n1,-1.25\n0,0.5',
    'one column': '0.5\n-1.25\n0.001\n2',
    'one column with decimal commas': '0,5\n-1,25\n0,001\n2',
    'one column with both ends': 'u\n0.5\n-1.25\n0.001\n2\n0.5',
  }),
)('%s', (_, content) => expect(samplesIn(content)).toEqual(EXPECTED));

test.each([
  ['', /no rows of numbers/],
  ['x,u\n0,1.5', /two places/],
  ['x,u\n0,0.5\n1,abc\n2,0.1\n3,0.2', /Line 3: "abc" in column 2/],
  ['x,u\n0,0.5\n\n1,\n2,0.1\n3,0.2', /Line 4: column 2 has no value/],
  ['x,u\n0,NaN\n1,0.5\n2,0.1\n3,0.2', /Line 2: "0 NaN" is not a full row/],
  ['x,u\nabout 0,0.5\n1,0.5\n2,0.1', /Line 2: "about 0 0.5" is not a full row/],
  ['about 0\t0.5\n1\t0.5\n2\t0.1', /Line 1: .* not a full row/],
  ['O.55\n0.5\n0.1\n0.2', /Line 1: "O.55" is not a full row/],
  ['0.5\n#DIV/0!\n0.1\n0.2', /Line 2: "#DIV\/0!"/],
  ['0.5\n1e999\n0.1', /Line 2: "1e999"/],
  ['x,u\n0,0.5\n1,0,7\n2,0.1\n3,0.2', /Line 3: this row has 3 cells/],
  ['x,u\n0,0,5\n1,0,7\n2,0,1', /Line \d: .*(cells|column)/],
  ['x;u\n0;0,5\n1;0.7\n2;1', /Line 3: "0.7" has another decimal mark than "0,5" on line 2/],
  ['x;u\n0;1.234,5\n1;0,7\n2;1\n3;1', /Line 2/],
  ['x\tu\n0\t1,234\n1\t7\n2\t1', /Line 2: "1,234" may mean 1.234 or 1234/],
  ['0,5\n1,7\n2,3', /Line 1: "0,5" may be x and u, or one number/],
  ['0,0.5\n2,0.7\n1,0.1\n3,0.1', /Line 3: x turns back/],
  ['x,u\n0,0.5\n1,0.7\n1,0.1', /Line 4: x = 1 already has another value on line 3/],
  ['0 1 2\n1 2 3', /Line 1: .* which column .* x, u/],
  ['x,u,U\n0,1,2\n1,2,3', /Line 1: two columns/],
  ['x,u\n0.5\n0.7\n0.9', /Line 2: column 2 has no value/],
  ['x,y,u\n0,0,1\n1,0,2', /one dimension/],
  ['x,u\n10,1\n11,2', /10 to 11, and the domain from 0 to 4/],
  [Buffer.from('PK\x03\x04 1,2'), /Save the sheet as CSV/],
  [Uint8Array.of(1, 0, 0, 7, 0, 0, 3, 9), /not a text file/],
  [new Uint8Array(LIMITS.fileBytes + 1), /50 MB/],
])('refusal %# names its cause', (content, message) => expect(() => samplesIn(content)).toThrow(message));

test('a header settles what a comma between whole numbers means', () => {
  expect(samplesIn('x,u\n0,5\n2,7\n4,3').u.re).toEqual([5, 7, 3]);
  expect(samplesIn('u\n0,5\n2,7\n4,3').u.re).toEqual([0.5, 2.7, 4.3, 0.5]);
});

test('uneven places are interpolated at fourth order', async () => {
  const errorOf = async (count) => {
    const places = Array.from({ length: count + 1 }, (_, j) => 2 * Math.sinh(6 * (j / count - 0.5)));
    const experiment = line({ x: [-20, 20], n: 400 });
    const { u } = await stateOf(
      importTable(
        experiment,
        csv(places, (x) => 1 / Math.cosh(x)),
      ).document,
    );
    return maxAbs(u.re.map((value, j) => value - 1 / Math.cosh(j / 10 - 20)));
  };
  expect(Math.log2((await errorOf(100)) / (await errorOf(200)))).toBeGreaterThan(3.7);
});

test('one column on a bounded grid reaches both ends', () => {
  const bounded = line({ id: 'burgers', boundary: 'zero', scheme: { id: 'spline-collocation' }, n: 16 });
  expect(samplesIn('0\n1.5\n0', bounded)).toEqual({ u: { range: [0, 4], re: [0, 1.5, 0] } });
});

test('the notices say what was taken, left out and missing', () => {
  const notices = noticesOf('x,u,error\n1.5,1,0\n2,2,0', line({ id: 'sine-gordon' }));
  expect(notices).toContain('Read 2 rows: column "x" as x, column "u" as u. Not used: column "error".');
  expect(notices).toContain('u_t starts at 0');
  expect(notices).toContain('end values hold');
  expect(noticesOf('0.5\n\n1\n2')).toContain('3 for 4 nodes');
  expect(noticesOf('x,u\n-9,1\n9,2')).toContain('outside is not used');
});

test('the old data go, with their parameters and their automatic step', () => {
  const experiment = line({
    equation: { id: 'kdv', params: { height: 2 } },
    initial: { u: 'height sech(x)' },
    time: { end: 1, dt: 0.5, auto: true },
  });
  const { initial, equation, time } = importTable(experiment, CLEAN).document;
  expect(initial).toEqual({ samples: EXPECTED });
  expect(equation.params).not.toHaveProperty('height');
  expect(time.dt).toBeUndefined();
  expect(experiment.time.dt).toBe(0.5);
});

describe('a long table', () => {
  const experiment = line({ x: [-20, 20], n: 100 });
  const places = Array.from({ length: 20_001 }, (_, j) => j / 500 - 20);
  const { document } = importTable(
    experiment,
    csv(places, (x) => 1 / Math.cosh(x)),
  );

  test('is thinned without changing the values at the nodes', async () => {
    expect(document.initial.samples.u.re).toHaveLength(4101);
    const { u } = await stateOf(document);
    expect(maxAbs(u.re.map((value, j) => value - 1 / Math.cosh(0.4 * j - 20)))).toBeLessThan(1e-14);
  });

  test('makes a far shorter link once it is rounded', () => {
    const samples = document.initial.samples.u;
    const rounded = roundSamples(samples, 4);
    expect(maxAbs(rounded.re.map((value, j) => value - samples.re[j]))).toBeLessThanOrEqual(5e-4);
    expect(fragmentOf(rounded).length).toBeLessThan(fragmentOf(samples).length / 5);
  });
});

test('a table of two dimensions is interpolated along both axes', async () => {
  const plane = line({ id: 'zakharov-kuznetsov', grid: { x: [0, 4], n: 8, y: [0, 2], ny: 4 } });
  const rows = [0, 1, 4].flatMap((x) => [2, 0.5, 0].map((y) => `${x},${y},${x + 10 * y + x * y}`));
  const { u } = await stateOf(importTable(plane, ['x,y,u', ...rows].join('\n')).document);
  expect(u.re[3 * 8 + 5]).toBeCloseTo(2.5 + 15 + 3.75, 12);
  expect(() => importTable(plane, ['x,y,u', ...rows.slice(1)].join('\n'))).toThrow(/only 8 of their pairs/);
  expect(() => importTable(plane, CLEAN)).toThrow(/x, y, u/);
});
