import { expect, test } from 'vitest';
import { readSetup } from '../experiment/gate';
import { compileReal } from '../language/evaluate';
import { findScalarForm, scalarFormOf, scalarRefusal } from './scalar-form';

const modelOf = (text) => readSetup({ equation: { text }, grid: { x: [0, 1], n: 16 } }).model;
const valueOf = (expr) => compileReal(expr, ['u', 'x', 't'])(0.5, 2, 3);

test('reads every coefficient, whatever the field is called and however the equation is scaled', () => {
  const form = scalarFormOf(
    modelOf('2w_t - 4w_xxt + 6w_x + 8w w_x + 2sin(w) w_x - 10w_xx + 12w_xxx = 2w(1 - w) + 2(x^2 t)_x'),
  );
  expect(form).toMatchObject({ field: 'w', m: 2, c: 3, nu: 5, mu: 6, gamma: 0 });
  expect(valueOf(form.flux)).toBeCloseTo(1.5 + 0.5, 14);
  expect(valueOf(form.speed)).toBeCloseTo(3 + 2 + Math.sin(0.5), 14);
  expect(valueOf(form.source)).toBeCloseTo(0.25 + 12, 14);
  expect([...form.parts.keys()].sort()).toEqual([
    'advection',
    'diffusion',
    'dispersion',
    'inertia',
    'source',
  ]);
});

test('reads rotation', () => {
  expect(scalarFormOf(modelOf('(u_t + u u_x + u_xxx)_x = 0.25u'))).toMatchObject({ gamma: 0.25, mu: 1 });
});

test.each([
  ['u_t + u_xxxxx = 0', '"u_xxxxx"'],
  ['u_t + H(u_xx) = 0', '"H(u_xx)"'],
  ['u_t + u_xxxxt + u_x = 0', '"u_xxxxt"'],
  ['u_t + u_x^2 = 0', '"u_x^2"'],
  ['u_t + u u_xxx = 0', '"u u_xxx"'],
  ['u_t + (x u)_x = 0', 'x u'],
  ['u_tt = u_xx', '"u_tt"'],
  ['i u_t + u_xx = 0', 'complex'],
  ['u_t = v_x; v_t = u_x', 'single field'],
])('%s has no such form', (text, words) => {
  expect(findScalarForm(modelOf(text))).toBeUndefined();
  expect(scalarRefusal(modelOf(text), [])).toContain(words);
});

test.each([
  ['u_t + sin(u) u_x = 0', 'advection', '"sin(u) u_x"'],
  ['u_t + cos(x) u_x = 0', 'varyingSpeed', '"cos(x) u_x"'],
  ['u_t = u_xx', 'diffusion', '"u_xx"'],
  ['u_t + u_x = sin(t)', 'source', '"sin(t)"'],
])('%s is refused unless the scheme treats %s', (text, part, words) => {
  expect(scalarRefusal(modelOf(text), ['dispersion'])).toContain(words);
  expect(scalarRefusal(modelOf(text), [part])).toBeUndefined();
});
