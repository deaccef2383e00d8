import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { checkExperiment } from '../experiment/gate';
import { monomial } from '../language/operator';
import { systemToTex } from '../language/tex';
import { maxAbs, maxModulus } from '../math/values';
import { Calculus } from '../problem/calculus';
import { pointsOf } from '../problem/grid';
import { closedFormOf, sourceOf } from '../problem/sources';
import { relativeResidual, systemOf } from '../problem/system';
import { experiment, firstAndLast, starterOf, STARTERS } from '../testing/documents';
import { EQUATIONS } from '.';

/** Parameters and keys away from the defaults, for every branch of every closed form. */
const WAVES = [
  ['kdv', { c: 0.4, eps: 2, mu: 0.7 }, { speed: 1.5 }],
  ['kdv', { eps: -3, mu: -2 }, { speed: -1 }],
  ['mkdv', { eps: 5, mu: 0.6 }, { speed: 1.3 }],
  ['gardner', { mu1: 3, mu2: -2, mu3: 0.8 }, { speed: 0.7 }],
  ['gardner', { mu1: -3, mu2: 2, mu3: 0.8 }, { speed: 0.7 }],
  ['gardner', { mu1: 0, mu2: -2, mu3: -0.8 }, { speed: -0.7 }],
  ['complex-mkdv', { alpha: 3 }, { speed: 0.8, phase: 1 }],
  ['gardner-ostrovsky', { c: 0.2, alpha: -2, alpha1: -0.5, beta: 1.5, gamma: 0 }, { speed: 0.6 }],
  ['kawahara', { eps: 2, mu: 1.5, delta: 0.5 }, { speed: (36 * 4.5) / 169 }],
  ['kawahara', { eps: 2, mu: 1.5, delta: 0 }, { speed: 0.7 }],
  ['kp', {}, { speed: 0.7, atY: 1 }],
  ['bbm', { c: 0.8, eps: 2, mu: 0.5 }, { speed: 1.7 }],
  ['bbm', {}, { speed: -0.5 }],
  ['rosenau', { alpha: 0.7, beta: 0, a: 2, p: 3 }, { speed: 1.4 }],
  ['rosenau', { a: -30, p: 2, gamma: 60 }, { speed: 0.5 }],
  ['rosenau', { alpha: 0.5, a: 2 }, { speed: 169 / 160 }],
  ['nls', { nonlinearity: '3s' }, { speed: 1.2, mu: 0.6, phase: 1 }],
  ['sine-gordon', {}, { speed: 0.7 }],
  ['sine-gordon', {}, { speed: -0.4, charge: -1 }],
  ['sine-gordon', {}, { speed: 0.6, charge: 0, frequency: 0.4 }],
  ['klein-gordon-zakharov', {}, { speed: 0.6, frequency: 0.4, phase: 1 }],
  ['boussinesq-paradigm', { beta1: 2, beta2: 0.7, alpha: -2 }, { speed: -1.6 }],
  ['boussinesq-paradigm', {}, { speed: 0.3 }],
  ['boussinesq-higher-order', {}, {}],
  ['boussinesq-higher-order', { eta1: 0.5, eta2: 2, p: 3, alpha: 1.5 }, { speed: Math.sqrt(50 / 49) }],
  ['boussinesq-higher-order', { eta1: 0.5, eta2: 0, p: 3, alpha: 1.5 }, { speed: 1.3 }],
  ['boussinesq-bad', {}, { speed: -1.1 }],
  ['kdv-burgers', { eps: 2, nu: 0, mu: 0.4 }, { speed: 0.9 }],
];

function closedForm(id, params, wave, n = 64) {
  const grid = { x: [-30, 30], n, ...(id === 'kp' && { y: [-5, 5], ny: 8 }) };
  const { setup, waves } = checkExperiment(
    experiment({ id, params }, { waves: [{ at: 1, ...wave }] }, { grid }),
  );
  return { setup, formulas: closedFormOf(setup, waves[0]) };
}

describe('a closed form solves its equation', () => {
  test.each(WAVES)('%s %j %j', (id, params, wave) => {
    const { setup, formulas } = closedForm(id, params, wave);
    const values = sourceOf(formulas)(pointsOf(setup.grid), 0.7);
    expect(maxModulus(values[setup.model.fields[0].name])).toBeGreaterThan(0.01);
    expect(relativeResidual(setup, formulas, pointsOf(setup.grid), 0.7)).toBeLessThan(1e-10);
  });

  test('and not that of other parameters', () => {
    const { setup } = closedForm('kdv', { mu: 1.01 }, {});
    expect(
      relativeResidual(setup, closedForm('kdv', {}, {}).formulas, pointsOf(setup.grid), 0),
    ).toBeGreaterThan(1e-3);
  });

  test.each([
    [{ alpha: 0.2, beta: 1.5, gamma: 0.8, delta: 0 }, 0.7],
    [{ alpha: 0.2, beta: 1.5, gamma: -0.8, delta: 0 }, -0.3],
    [{ alpha: 2, beta: 1.5, gamma: 0, delta: 0.7 }, 0.7],
  ])('benjamin %j, by Fourier differentiation', (params, speed) => {
    const { alpha, beta, gamma, delta } = params;
    const { setup, formulas } = closedForm('benjamin', params, { speed }, 512);
    const { u } = sourceOf(formulas)(pointsOf(setup.grid), 0.7);
    const [slope, nonlocal, third] = [{ x: 1 }, { x: 2, hilbert: 1 }, { x: 3 }].map(
      (shape) => new Calculus(setup.grid).apply(monomial(shape), u).re,
    );
    const residual = slope.map(
      (ux, j) => (alpha - speed + beta * u.re[j]) * ux - gamma * nonlocal[j] - delta * third[j],
    );
    expect(maxAbs(residual) / maxAbs(slope)).toBeLessThan(1e-8);
  });

  test('toda, by a difference in time', () => {
    const ring = { grid: { x: [-32, 32], n: 64 } };
    const { setup, waves } = checkExperiment(experiment('toda', { waves: [{ speed: -1.4 }] }, ring));
    const wave = sourceOf(closedFormOf(setup, waves[0]));
    const [before, now, after] = [0.69999, 0.7, 0.70001].map((t) => wave(pointsOf(setup.grid), t));
    const force = (j) => Math.exp(now.u.re.at(j % 64));
    const pushes = now.u.re.map((_, j) => force(j + 1) - 2 * force(j) + force(j - 1));
    const residual = pushes.map((push, j) => (after.u_t.re[j] - before.u_t.re[j]) / 2e-5 - push);
    expect(maxAbs(residual) / maxAbs(pushes)).toBeLessThan(1e-8);
  });

  test('and no equation that has one is left out here', () => {
    const ids = EQUATIONS.filter(({ waves }) => waves?.closedForm).map(({ id }) => id);
    expect(new Set(ids)).toEqual(new Set([...WAVES.map(([id]) => id), 'benjamin', 'toda', 'phi-four']));
  });

  test('phi-four: kinks and antikinks take turns, in whatever order they are listed', async () => {
    const waves = [15, -45, 45, -15].map((at, j) => ({ at, speed: 0.2 * j - 0.3 }));
    const document = experiment('phi-four', { waves }, { grid: { x: [-60, 60], n: 1024 } });
    const { info, last } = await firstAndLast(document);
    const exact = (x) =>
      waves.reduce((u, { at, speed }) => u * Math.tanh((x - at - speed) / Math.sqrt(2 - 2 * speed ** 2)), -1);
    expect(maxAbs(last.state.u.re.map((u, j) => u - exact(info.x[j])))).toBeLessThan(1e-7);
    expect(() => checkExperiment(experiment('phi-four', { waves: [{}] }))).toThrow(/in pairs/);
  });
});

test.each(EQUATIONS)('$id typesets', (equation) => {
  for (const tex of equation.tex ?? systemToTex(systemOf(equation)))
    expect(katex.renderToString(tex)).toContain('katex');
});

test.each(STARTERS)('the starter of %s for "%s" takes its first steps', async (id, task) => {
  const { info, last } = await firstAndLast(starterOf(id, task), 3);
  expect(last.failure).toBeUndefined();
  expect(last.step).toBeGreaterThan(0);
  const warnings = [...info.notices, ...last.notices].filter(({ level }) => level === 'warning');
  expect(warnings.map(({ text }) => text)).toEqual(
    id === 'boussinesq-bad' ? [expect.stringContaining('ill-posed')] : [],
  );
});
