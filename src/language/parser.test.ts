import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { derivative, withoutSpans } from './expr';
import { parseFormula, parseSystem } from './parser';
import { print } from './print';
import { nameToTex, toTex } from './tex';

const R = String.raw;
const read = (text, parameters = []) =>
  parseSystem(text, parameters, true)
    .equations.map(({ left, right }) => `${print(left)} = ${print(right)}`)
    .join('; ');

describe('reads an equation as it is written', () => {
  const KDV = 'u_t + 6*u*u_x + u_xxx = 0';
  test.each([
    ['u_t+6uu_x+u_xxx=0', KDV],
    ['uₜ + 6·u·uₓ + uₓₓₓ = 0.', KDV],
    ['𝑢_t + 6𝑢𝑢_x + u_{3x} = 0', KDV],
    [R`$u_{t} + 6\,u\,u_{x} + u_{xxx} = 0,$`, KDV],
    [R`\begin{equation}\partial_t u + 6u\partial_x u + \partial^3_x u = 0. \end{equation}`, KDV],
    [
      R`\[ \frac{\partial u}{\partial t} + 6u\frac{\partial u}{\partial x} + \frac{\partial^{3} u}{\partial x^{3}} = 0 \]`,
      KDV,
    ],
    ['∂u/∂t + 6u ∂u/∂x + ∂³u/∂x³ = 0', KDV],
    ['u_t(x,t) + 6 u(x,t) u_x\n + u_xxx = 0', KDV],
    [
      R`∂u/∂t = ∂^3u/∂x^2∂t + \frac{\partial}{\partial x}\big(u^2\big) + ∂(u^3)/∂x`,
      'u_t = u_xxt + (u^2)_x + (u^3)_x',
    ],
    [R`u_t = \frac{u + 1}{2 + x}u_x + \frac16 u + ½u`, 'u_t = ((u + 1)/(2 + x))*u_x + (1/6)*u + (1/2)*u'],
    [
      R`\mathrm{i}\psi_t + \left|\psi\right|^2\psi + \lvert\psi\rvert = 0`,
      'i*psi_t + abs(psi)^2*psi + abs(psi) = 0',
    ],
    [R`iu_t = u^2\bar{u} + u^* u_x^{*}`, 'i*u_t = u^2*conj(u) + conj(u)*conj(u_x)'],
    [R`u_t = Hu_xx + \mathcal{H}u_x + ℋ(u)`, 'u_t = H(u_xx) + H(u_x) + H(u)'],
    ['u_t = Δu − ∇⁴u', 'u_t = laplacian(u) - laplacian(laplacian(u))'],
    ['u_t + uu_x = nuu_xx + νu + mu1u', 'u_t + u*u_x = nu*u_xx + nu*u + mu1*u'],
    ['u_t + cu_x + auu_x - bu_xxt = cu', 'u_t + c*u_x + a*u*u_x - b*u_xxt = c*u'],
    ['u_t = ||u| - 1| + |u||u_x|', 'u_t = abs(abs(u) - 1) + abs(u)*abs(u_x)'],
    [
      R`u_t = sech^2(x) + \operatorname{sech}^2 x + sin u cos u`,
      'u_t = sech(x)^2 + sech(x)^2 + sin(u)*cos(u)',
    ],
    ['u_t = e^{-x^2}u + 2e-3u', 'u_t = exp(-x^2)*u + 0.002*u'],
    ['u_t = 1/2u + a(u + 1) + speed', 'u_t = 1/2*u + a*(u + 1) + speed'],
    ['u_t = v_x\nv_t = u_x', 'u_t = v_x; v_t = u_x'],
    ['u_t = max(v, 0), v_t = u_x;', 'u_t = max(v, 0); v_t = u_x'],
    [R`\begin{align} u_t &= v_x, \\ v_t &= u_x. \end{align}`, 'u_t = v_x; v_t = u_x'],
  ])('%s', (text, plain) => expect(read(text)).toBe(plain));

  test('a declared name is kept whole, unless it carries a derivative', () => {
    expect(read('u_t = ab u + e^2', ['a', 'b', 'ab', 'e'])).toBe('u_t = ab*u + e^2');
    expect(read('u_t = cu_x', ['cu'])).toBe('u_t = c*u_x');
  });

  test('the field may stand in a bracket that carries the time derivative', () => {
    expect(parseSystem('(u - mu u_xx)_t + u_x = 0', [], true).fields).toEqual(['u']);
  });
});

test.each([
  ['u_t = (u', '(', /never closed/],
  ['u_t = u)', ')', /closes nothing/],
  ['u_t = 1,5u', ',', /decimals with a point/],
  ['u_t = u^2_x', '_x', /ambiguous/],
  ['u_t = sin 2x', '2', /in brackets/],
  ['u_t = sin^-1(u)', 'sin', /inverse/],
  ['u_t = sehc(u)', 'sehc', /Did you mean "sech"/],
  ['u_t = ru(1 - u)', 'ru', /space between/],
  ['u_t = v_x', 'v', /not a field/],
  ['u_t = sn(u)', 'sn', /takes 2 arguments/],
  ['u_t = u_{13x}', '_{13x}', /order 12/],
  [R`u_t = \int u`, R`\int`, /no meaning/],
  [R`u_t = \frac ab`, R`\frac`, /Write a fraction/],
  ['u_t = ∂²u/∂x', '∂²u/∂x', /do not agree/],
  ['(1 - ∂_x^2)u_t = u', '_x', /act on/],
  ['𝑢_t = <b>', '<', /no meaning/],
])('%s is refused at "%s"', (text, place, cause) => {
  expect.assertions(2);
  try {
    read(text);
  } catch ({ fault }) {
    expect(fault.cause).toMatch(cause);
    expect(text.slice(...fault.span)).toBe(place);
  }
});

test('outside the equation box an undeclared name is an error', () => {
  expect(() => parseSystem('u_t = alpah u', ['alpha'])).toThrow(/"alpah" is not known. Did you mean "alpha"/);
});

test('the typeset form shows how a quotient was read', () => {
  const tex = (text) => toTex(parseFormula(text, { names: ['u'] }));
  expect([tex('1/2u'), tex('1/(2u)'), tex('1/2*3')]).toEqual([
    R`\frac{1}{2}u`,
    R`\frac{1}{2\,u}`,
    R`\frac{1}{2}\cdot 3`,
  ]);
});

test.each([R`\href{javascript:x}{y}`, '<img src=x>', '}{$%', '__proto__', 'constructor'])(
  'as a name, %s reaches TeX as letters alone',
  (name) => expect(nameToTex(name)).toMatch(/^\\mathit\{[A-Za-z]*\}$/),
);

describe('any tree', () => {
  const names = ['u', 'c_0', 'mu1', 'eps', 'Gamma', 'constructor', 'x', 't'];
  const fields = ['u', 'c_0', 'constructor'];
  const node = (kind, ...args) => ({ kind, args });
  const { tree } = fc.letrec((tie) => {
    const child = tie('tree');
    const several = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const orders = fc.constantFrom({ x: 1 }, { t: 1 }, { x: 1, y: 1 });
    const factor = fc.oneof(
      child,
      child.map((of) => node('divisor', of)),
    );
    return {
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(
          fc.constantFrom(...names, 'i', 'pi').map((name) => ({ kind: 'name', name })),
          fc
            .double({ min: 0, noNaN: true, noDefaultInfinity: true })
            .map((value) => ({ kind: 'number', value })),
        ),
        fc.tuple(child, several(child)).map(([first, rest]) => node('sum', first, ...rest)),
        fc.tuple(child, several(factor)).map(([first, rest]) => node('product', first, ...rest)),
        child.map((of) => node('negate', of)),
        fc.tuple(child, child).map((args) => node('power', ...args)),
        fc
          .tuple(fc.constantFrom('sin', 'abs', 'sqrt', 'conj', 'H', 'laplacian'), child)
          .map(([name, of]) => ({ ...node('call', of), name })),
        fc.tuple(child, child).map((args) => ({ ...node('call', ...args), name: 'cn' })),
        fc
          .tuple(child, orders)
          .map(([of, by]) => ('args' in of || fields.includes(of.name) ? derivative(of, by) : of)),
      ),
    };
  });

  test('prints as text that reads back the same', () => {
    const property = fc.property(tree, (expr) => {
      expect(withoutSpans(parseFormula(print(expr), { names, fields }))).toEqual(expr);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('typesets without an error', () => {
    const property = fc.property(tree, (expr) => {
      expect(katex.renderToString(toTex(expr), { strict: 'error', output: 'mathml' })).toContain('<math');
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
