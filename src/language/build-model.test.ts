import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { buildModel } from './build-model';
import { compileReal } from './evaluate';
import { namesIn, num } from './expr';
import { InputError } from './input-error';
import { parseSystem } from './parser';
import { print } from './print';
import { systemToTex } from './tex';
import { isReserved } from './vocabulary';

/** As the equation box does: every new name becomes a parameter, here with the value 2. */
function modelOf(text, dimensions = 1) {
  const { equations, fields } = parseSystem(text, [], true);
  const names = equations
    .flatMap(({ left, right }) => [...namesIn(left), ...namesIn(right)])
    .filter((name) => !isReserved(name) && !fields.includes(name));
  const params = new Map(names.map((name) => [name, num(2)]));
  return buildModel(parseSystem(text, [...params.keys()]), { params, dimensions });
}

const byOrder = (operator) => Object.fromEntries(operator.map(({ x, coefficient }) => [x, coefficient.re]));

function faultOf(text, dimensions) {
  try {
    modelOf(text, dimensions);
  } catch (error) {
    if (error instanceof InputError) return error.fault;
    throw error;
  }
}

describe('the model', () => {
  test.each([
    'u_t + 6uu_x + u_xxx = 0',
    '-u_xxx = u_t + 3(u^2)_x',
    '2u_t + (6u^2 + 2u_xx)_x = 0',
    '(u_t + 6u_x u + u_xxx)_x = 0',
  ])('of %s is KdV in flux form', (text) => {
    const [{ inertia, linear, terms, zeroMean }] = modelOf(text).fields;
    expect([byOrder(inertia), byOrder(linear), zeroMean, terms.length]).toEqual([
      { 0: 1 },
      { 3: -1 },
      false,
      1,
    ]);
    expect(byOrder(terms[0].operator)[1] * compileReal(terms[0].value, ['u'])(5)).toBeCloseTo(-75, 12);
  });

  test("of Ostrovsky's form has an antiderivative and no mean", () => {
    const [{ linear, zeroMean }] = modelOf('(u_t + uu_x)_x = gamma u').fields;
    expect([byOrder(linear), zeroMean]).toEqual([{ '-1': 2 }, true]);
  });

  test('of second order keeps inertia, damping and stiffness apart', () => {
    const [field] = modelOf('u_tt - u_xxtt + a u_t = u_xx').fields;
    expect([field.inertia, field.damping, field.linear].map(byOrder)).toEqual([
      { 0: 1, 2: -1 },
      { 0: -2 },
      { 2: 1 },
    ]);
  });

  test('takes derivatives inside a term that is no flux as inputs', () => {
    expect(
      modelOf('u_t = u u_xxx + x H(u_x)')
        .inputs.map(({ name }) => name)
        .sort(),
    ).toEqual(['H(u_x)', 'u', 'u_xxx']);
  });

  test('differentiates forcing under a time derivative', () => {
    expect(print(modelOf('(u - sin(t))_t = 0').fields[0].terms[0].value)).toBe('cos(t)');
  });

  test('of a system makes only those fields complex that must be', () => {
    const { fields } = modelOf('iE_t + E_xx = nE_x; n_tt - n_xx = (|E|^2)_xx; w_t = E');
    expect(fields.map(({ name, complex }) => [name, complex])).toEqual([
      ['E', true],
      ['n', false],
      ['w', true],
    ]);
  });
});

test.each([
  ['u_t + u u_xt = 0', 'u u_xt', /appear linearly/],
  ['u_t + x u_t = u', 'x u_t', /constant coefficients/],
  ['u_ttt = u_x', 'u_ttt', /at most 2/],
  ['u_xt = sin(u)', 'sin(u)', /written as a derivative/],
  ['u_t + u_x = u_yy', 'u_yy', /one dimension/],
  ['u_t = y u', 'y u', /one dimension/],
  ['u_t + v_t = u; v_t = u', 'v_t', /its own equation/],
  ['u_t = u H(u^2)', 'H(u^2)', /only on a field/],
  ['u_t = u + u_x/0', 'u_x/0', /not a finite number/],
  ['u_t = (u_{12x} + u)_x', 'u_{12x}', /order 12/],
])('%s is refused with "%s" named', (text, term, cause) => {
  const fault = faultOf(text);
  expect(fault.cause).toMatch(cause);
  expect(text.slice(...fault.span)).toBe(term);
});

describe('any text gives a model or a located error', () => {
  const OPERANDS = String.raw`u u u_x u_xx u_t u_xt u_yy v v_x x y t i 0 2 1e308 a noise |u| H(u) ∂u/∂x \frac{u}{2} u^*`;
  const STRAYS = String.raw`+ - * / ^ ( ) | = ; , _x _t ² ∂ \frac { } sin H Δ e^ \\ . _ 😀 constructor`;
  const piece = (list) => fc.constantFrom(...list.split(' '));
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4 },
      piece(OPERANDS),
      fc.tuple(tie('formula'), piece('+ + - * * / ^'), tie('formula')).map((parts) => parts.join(' ')),
      fc
        .tuple(
          fc.constantFrom('', '', 'sin', 'erf', 'H', 'Δ', 'conj', 'noise'),
          tie('formula'),
          fc.constantFrom('', '', '_x', '_t', '^2'),
        )
        .map(([name, inner, suffix]) => `${name}(${inner})${suffix}`),
    ),
  }));
  const soup = fc
    .array(piece(`${OPERANDS} ${STRAYS} ${STRAYS}`), { maxLength: 8 })
    .map((parts) => parts.join(' '));

  test.each([
    ['well-formed', formula, 200],
    ['jumbled', soup, 10],
    ['arbitrary', fc.string({ unit: 'binary' }), 0],
  ])('%s', (_, side, leastModels) => {
    let models = 0;
    const frame = fc.constantFrom('u_t = #', 'u_tt + # = 0', '(u_t + #)_x = u', 'u_t = #; v_t = #', '#');
    const property = fc.property(frame, side, fc.constantFrom(1, 2), (around, inner, dimensions) => {
      const text = around.split('#').join(inner);
      const fault = faultOf(text, dimensions);
      if (fault) return fault.span[0] >= 0 && fault.span[0] <= fault.span[1] && fault.span[1] <= text.length;
      models++;
      return systemToTex(parseSystem(text, [], true)).every((tex) =>
        katex.renderToString(tex, { output: 'mathml' }),
      );
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
    expect(models).toBeGreaterThanOrEqual(leastModels);
  });

  const filled = (part) => `u_t = ${part.repeat(Math.floor(9900 / part.length))}u`;
  const nested = (open, close, depth) => `u_t = ${open.repeat(depth)}u${close.repeat(depth)}`;
  test.each([
    ['a long sum', filled('u+'), undefined],
    ['a long word', filled('u'), undefined],
    ['a long product of sums', filled('(u+x)'), undefined],
    ['a sum of powers of sums', filled('(u+u_x+x+t)^3+'), undefined],
    ['brackets at the limit', nested('(', ')', 100), undefined],
    ['nested powers of sums', nested('(u+', ')^4', 99), undefined],
    ['brackets past the limit', nested('(', ')', 101), /100 levels/],
    ['signs', filled('-'), /100 levels/],
    ['a tower', filled('u^'), /100 levels/],
    ['fractions', nested('\\frac{', '}{2}', 900), /100 levels/],
    ['stars', `u_t = u${'^*'.repeat(4000)}`, /does not belong/],
    ['Laplacians', nested('Δ^12(', ')', 99), /order 12/],
    [
      'Laplacians of a long sum',
      nested('Δ^12(', ')', 50).replace('(u)', `(${'u+'.repeat(4000)}u)`),
      /order 12/,
    ],
    [
      'time derivatives of forcing',
      nested('(t+', ')_{12t}', 9).replace('+u', '+tan(tan(t))'),
      /too long|order 12/,
    ],
    ['chain rules', filled('u(tan(u))_{6x}+'), /too long/],
    ['fields', Array.from({ length: 700 }, (_, j) => `u${j}_t=0`).join(';'), /12 fields/],
    ['one character too many', 'u_t = u'.padEnd(10_001), /10000 characters/],
  ])('%s', (_, text, cause) => {
    expect(faultOf(text, 2)?.cause).toEqual(cause && expect.stringMatching(cause));
  });
});
