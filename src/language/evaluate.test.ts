import { describe, expect, test } from 'vitest';
import { Scope } from '../problem/scope';
import { differentiate } from './differentiate';
import { compileReal, evaluateNodal } from './evaluate';
import { parseFormula } from './parser';
import { constantOf } from './program';

const parse = (text) => parseFormula(text, { names: ['x'] });

// The special values are SciPy's.
test.each([
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1 4', 2],
  ['mod(-1, 3) + step(0) + max(1, 5, 2)', 7],
  ['erf(0.3)', 0.3286267594591274],
  ['erf(-1.6)', -0.976348383344644],
  ['erfc(1.49)', 0.035102135156795784],
  ['erfc(1.5)', 0.03389485352468927],
  ['erfc(9)', 4.137031746513811e-37],
  ['ellipk(0.99)', 3.6956373629898747],
  ['sn(1.3, 0.5)', 0.9204464742100178],
  ['cn(1.3, 0.5)', 0.3908686328094734],
  ['dn(1.3, 0.5)', 0.7592029663121542],
  ['sn(-7.1, 0.999)', -0.9888648256033296],
  ['cn(-7.1, 0.999)', -0.1488165202002004],
  ['dn(-7.1, 0.999)', 0.15206646680912975],
  ['sn(0.7, 0)', Math.sin(0.7)],
  ['cn(0.7, 1)', 1 / Math.cosh(0.7)],
  ['sn(101 ellipk(0.9), 0.9)', 1],
  ['re(i^i)', Math.exp(-Math.PI / 2)],
  ['im(sqrt(-4 + 0.000000000000001i))', 2],
  ['|sin(1 + 2i)^2 + cos(1 + 2i)^2|', 1],
])('%s', (text, value) => expect(constantOf(parse(text)).re / value).toBeCloseTo(1, 12));

test.each(
  'tan(x) sech(x)^2 x^x atan(x)/log(x) erf(x) erfc(x) sqrt(x) |x-1| max(x,1-x,x^2) sn(x,0.8) cn(x,0.8) dn(x,0.8) arg(1+ix)'.split(
    ' ',
  ),
)('the derivative of %s agrees with a difference quotient', (text) => {
  const [value, slope] = [parse(text), differentiate(parse(text), 'x')].map((expr) =>
    compileReal(expr, ['x']),
  );
  expect(slope(0.6)).toBeCloseTo((value(0.6 + 1e-6) - value(0.6 - 1e-6)) / 2e-6, 7);
});

test.each(['|exp(i x) + x|', '|exp(i x) + x|^2', '|sin(x) - 2|^3', '|(1 + i)(x - 0.6)|^2'])(
  'the second derivative of %s agrees with a difference quotient',
  (text) => {
    const value = compileReal(parse(text), ['x']);
    const curvature = compileReal(differentiate(differentiate(parse(text), 'x'), 'x'), ['x']);
    expect(curvature(0.6)).toBeCloseTo((value(0.6001) - 2 * value(0.6) + value(0.5999)) / 1e-8, 5);
  },
);

test('generated code holds no name that a user chose', () => {
  const names = ['constructor', 'toString', 'alert'];
  const compiled = compileReal(parseFormula('constructor + 2toString alert', { names }), names);
  expect(compiled(1, 2, 3)).toBe(13);
  expect(String(compiled)).toMatch(/^\(a0, a1, a2\) =>/);
  expect(String(compiled)).not.toMatch(/constructor|toString|alert/);
});

describe('noise', () => {
  const x = { re: Float64Array.from({ length: 4096 }, (_, j) => j / 8) };
  const sample = (text, seed, key = 'initial.u') =>
    evaluateNodal(new Scope({}, seed, 1).read(text, key, ['x']), { x }, 4096).re;
  const meanProduct = (a, b) => b.reduce((sum, value, j) => sum + value * a[j], 0) / b.length;
  const first = sample('noise', 7);

  test('keeps the values that stored links rely on', () => {
    expect([...first.subarray(0, 3)]).toMatchInlineSnapshot(`
      [
        0.28795724315568805,
        -0.9361034403555095,
        0.980277459602803,
      ]
    `);
  });

  test('is uniform on [-1, 1) and white', () => {
    expect(first.every((value) => value >= -1 && value < 1)).toBe(true);
    expect(meanProduct(first, first)).toBeCloseTo(1 / 3, 1);
    expect(Math.abs(meanProduct(first, first.subarray(1)))).toBeLessThan(0.02);
  });

  test('is independent between seeds, formulas and calls', () => {
    const second = sample('noise + noise', 7).map((value, j) => value - first[j]);
    for (const other of [sample('noise', 8), sample('noise', 7, 'initial.v'), second])
      expect(Math.abs(meanProduct(first, other))).toBeLessThan(0.02);
  });
});
