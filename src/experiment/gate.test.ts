import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../language/input-error';
import { SCHEMES } from '../schemes';
import { experiment, firstAndLast } from '../testing/documents';
import { checkExperiment } from './gate';
import { compute } from './result';

const BASE = experiment(
  'kdv',
  { u: 'sech(x)^2' },
  { grid: { x: [-10, 10], n: 32 }, scheme: { id: 'etdrk4' } },
);

/** A copy with one value set, at a key such as `time.dt`. */
function withValue(document, key, value) {
  const [first, ...rest] = key.split('.');
  const inner = rest.length ? withValue(document?.[first], rest.join('.'), value) : value;
  return Array.isArray(document)
    ? Object.assign([...document], { [first]: inner })
    : { ...document, [first]: inner };
}

const plane = (n, ny) => ({ x: [0, 1], n, y: [0, 1], ny });
const system = 'i u_tt = v_x + |u|^2 u; i v_tt = u_x + |v|^2 v';

test.each([
  ['time.dt', 0, /greater than 0/],
  ['time.dt', -1, /greater than 0/],
  ['time.dt', 1e-10, /may take 1e9/],
  ['time.end', -1, /before the start/],
  ['time.end', NaN, /finite number/],
  ['grid.x', [1, -1], /greater than the first/],
  ['grid.x', [1, 1], /greater than the first/],
  ['grid.x', [1e16, 1e16 + 2], /too close/],
  ['grid.n', 0, /at least 2/],
  ['grid.n', 1, /at least 2/],
  ['grid.n', 2.5, /whole number/],
  ['grid.n', 2 ** 20 + 1, /1048576/],
  ['grid.ny', 2049, /2048/, { equation: { id: 'nls' }, grid: plane(8) }],
  ['grid.n', 2048, /memory/, { equation: { text: system }, grid: plane(8, 2048) }],
  ['sweep.vary', [{ key: 'time.end', from: 1, to: 2, count: 10_001 }], /10000 points/],
  ['gird', {}, /Did you mean "grid"/],
  ['version', 2, /newer/],
  ['equation.id', 'kvd', /Did you mean "kdv"/],
  ['equation.params.esp', 6, /"esp".*Did you mean "eps"/],
  ['equation.params.pi', 3, /meaning of its own/],
  ['equation.params.<b>', 3, /a letter followed/],
  ['equation.params.__proto__', 3, /cannot be used/],
  ['equation.text', 'waves_t = waves_x', /cannot be a field/, { equation: {} }],
  ['scheme.options.dealais', true, /Did you mean "dealias"/],
  ['scheme.options.constructor', true, /no "constructor"/],
  ['initial.v', '1', /no field "v"/],
  ['initial.u', '1/x', /not a finite number at x = 0/],
  ['initial.u', 'sqrt(x)', /not a finite number at x = -10/],
  ['initial.u', 'exp(i x)', /complex at x = -10/],
  ['initial.u', '1e300 x', /exceeds 1e100 at x = -10/],
  ['initial.u', '<script>', /no meaning/],
  ['initial.waves', new Array(101).fill({}), /100/],
  ['initial.waves', new Array(1e6).fill({}), /50000 values/],
  ['initial.samples.u.re', new Array(2 ** 20 + 2).fill(0), /1048577 values/],
  ['initial.u', 'H(x)', /only on fields/],
  ['initial.u', 'toString', /not known/],
  ['initial.u', '1+'.repeat(5000) + '1', /10000 characters/],
  ['initial.u', '('.repeat(101) + '1' + ')'.repeat(101), /100 levels/],
  ['initial.waves.0.speed', -1, /speeds above 0/, { initial: { waves: [{}] } }],
  ['initial.waves.0.factor', 'erf(i x)', /real arguments/, { initial: { waves: [{}] } }],
  ['exact.u', 'erf(i x)', /real arguments/],
  ['monitors.m', 'u_t', /not part of the state/],
  ['monitors.m', 'erf(i u)', /real arguments/],
  ['monitors.m', 'erf(u)', /real arguments/, { equation: { id: 'nls' } }],
  ['monitors.m', 'u_{13x}', /order 12/],
])('a fault in %s is named (%#)', async (key, value, cause, more) => {
  await expect(compute(withValue({ ...BASE, ...more }, key, value))).rejects.toMatchObject({
    name: 'InputError',
    fault: { key, cause: expect.stringMatching(cause) },
  });
});

test.each([
  ['kdv', { x: [0, 1], n: 2 ** 20 }],
  ['kp', plane(2048, 2048)],
  ['nls', plane(2048, 2048)],
])('%s passes at the largest grid', (id, grid) => {
  expect(checkExperiment({ ...BASE, equation: { id }, grid }).setup.grid.x.n).toBe(grid.n);
});

test('a checked document passes again unchanged', () => {
  const { document } = checkExperiment(experiment('nls', { waves: [{}], u: '0.1noise' }));
  expect(document.seed).toBe(0);
  expect(checkExperiment(structuredClone(document)).document).toEqual(document);
});

test('every scheme for KdV lands on an end that is off the step grid', async () => {
  const landed = [];
  for (const { id } of SCHEMES) {
    for (const boundary of ['periodic', 'zero']) {
      const more = {
        boundary,
        scheme: { id },
        grid: { x: [-20, 20], n: 128 },
        time: { end: 0.0559, dt: 0.001 },
      };
      const result = await compute(experiment('kdv', { waves: [{ speed: 1 }] }, more)).catch((error) => {
        expect(error.fault?.key, `${id}: ${error.message}`).toMatch(/^(scheme|boundary|grid)/);
      });
      if (result) landed.push([id, result.status, result.t]);
    }
  }
  expect(landed.length).toBeGreaterThan(3);
  expect(landed).toEqual(landed.map(([id]) => [id, 'done', 0.0559]));
});

test.each([
  ['constructor', 'toString'],
  ['valueOf', 'constructor'],
  ['length', 'hasOwnProperty'],
])('a field may be called %s, and a parameter %s', async (...names) => {
  const run = (field, name) =>
    compute({
      ...BASE,
      equation: { text: `${field}_tt = ${name} ${field}_xx + w^2; w_t = ${field}`, params: { [name]: 2 } },
      initial: { w: `${name} sech(x)`, samples: { w: { range: [-1, 1], re: [0, 0] } } },
      exact: { [field]: '0' },
      monitors: { [name]: `${field}_x^2` },
    });
  const [odd, plain] = [await run(...names), await run('u', 'a')];
  expect(odd.fields[names[0]]).toEqual(plain.fields.u);
  expect(odd.scalars[names[1]]).toBe(plain.scalars.a);
  expect(plain.scalars.a).toBeGreaterThan(0);
});

test('any document gives a run or an input error', async () => {
  const keys =
    `task equation equation.params.mu equation.params.eps equation.params.c grid grid.x grid.n grid.y grid.ny
    boundary boundary.left.u initial initial.u initial.u_t initial.waves initial.waves.0.speed initial.waves.0.at
    initial.waves.0.factor initial.samples.u scheme scheme.options.dealias time time.start time.end time.dt seed
    absorber absorber.strength exact.u monitors.m backend view`.split(/\s+/);
  const numbers = [0, 1, -1, 2, 3, 7, 0.3, 1e-300, 1e300, -1e308];
  const texts = ['', 'x', 'u', 'i', '1/0', 'noise', 'log(x)', 'zero', 'profile', 'constructor'];
  const others = [
    null,
    true,
    [],
    {},
    [{}],
    [0, 1],
    [0, 1e-300],
    [-1e300, 1e300],
    { range: [0, 1], re: [1, 2] },
  ];
  const numericKeys = keys.filter((key) => /params|\.(n|speed|at|start|end|dt|strength|u|m)$/.test(key));
  const change = fc.oneof(
    fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...numbers, ...texts, ...others)),
    fc.tuple(fc.constantFrom(...numericKeys), fc.constantFrom(...numbers)),
  );
  const start = fc.constantFrom(
    BASE,
    ...['kdv', 'nls', 'sine-gordon'].map((id) => ({ ...BASE, equation: { id }, initial: { waves: [{}] } })),
    {
      ...BASE,
      equation: { text: 'u_t = mu u_xx + u^2', params: { mu: 1 } },
      absorber: { width: 0.1, strength: 1 },
      time: { end: 1 },
    },
  );
  let runs = 0;
  const property = fc.asyncProperty(
    start,
    fc.array(change, { minLength: 1, maxLength: 2 }),
    async (from, changes) => {
      const document = changes.reduce((result, [key, value]) => withValue(result, key, value), from);
      try {
        const { last } = await firstAndLast(document, 2);
        runs++;
        return Object.values(last.state).every(({ re }) => re.every(Number.isFinite));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return Boolean(error.fault.key);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(runs).toBeGreaterThan(100);
});

test('the entrants of a race get their defaults written out', () => {
  const entrants = [{}, { scheme: { id: 'spline-galerkin-irk', options: { order: 6 } } }];
  const { compare } = checkExperiment({ ...BASE, compare: { entrants } }).document;
  expect(compare.entrants[1].scheme.options).toMatchObject({ order: 6, solver: 'fourier' });
});
