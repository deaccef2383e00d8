import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../experiment/result';
import { addScaled, maxModulus } from '../../math/values';
import { testCases } from '../../testing/cases';
import cases from './schemes.cases.json';

testCases('Fourier schemes', cases);

const periodic = (half: number, n: number) => ({
  version: 1,
  grid: { x: [-half, half], n },
  boundary: 'periodic',
});

const KDV = {
  ...periodic(20, 192),
  equation: { text: 'u_t + 6uu_x + u_xxx = 0' },
  initial: { u: 'sech(x/sqrt(2))^2' },
};
const NLS = {
  ...periodic(20, 128),
  equation: { text: 'iu_t + u_xx + 2|u|^2 u = 0' },
  initial: { u: '1.3 sech(x) exp(i x/2)' },
};
const GINZBURG_LANDAU = { ...NLS, equation: { text: 'u_t = (0.1 + i)u_xx + cos(t) u - (1 - 2i)|u|^2 u' } };
const BBM = { ...KDV, equation: { text: 'u_t + u_x + uu_x - u_xxt = sin(t) sech(x)' } };
const BOUSSINESQ = { ...KDV, equation: { text: 'u_tt = u_xx + u_xxtt + (u^2)_xx' } };
const BAD = { ...periodic(60, 64), equation: { id: 'boussinesq-bad' }, initial: { u: '0.1 sech(x/7)^2' } };

async function finalState(problem: object, id: string, end: number, dt: number, options = {}) {
  const { frame } = await runToEnd({ ...problem, scheme: { id, options }, time: { end, dt } });
  expect(frame).toMatchObject({ status: 'done', t: end });
  return frame.state.u;
}

describe('order in time on a dispersive problem', () => {
  test.each([
    ['etdrk4', 'NLS', 4, NLS, 0.01],
    ['etdrk4', 'Boussinesq', 4, BOUSSINESQ, 0.1],
    ['ifrk4', 'NLS', 4, NLS, 0.01],
    ['ifrk4', 'forced BBM', 4, BBM, 0.1],
    ['fourier-rk4', 'forced BBM', 4, BBM, 0.1],
    ['fourier-rk4', 'Boussinesq', 4, BOUSSINESQ, 0.1],
    ['fourier-damped', 'bad Boussinesq', 4, BAD, 0.02],
    ['split-step', 'NLS', 2, NLS, 0.01],
    ['split-step', 'Ginzburg-Landau', 2, GINZBURG_LANDAU, 0.01],
    ['multisymplectic-spectral', 'KdV', 2, KDV, 0.01],
    ['multisymplectic-spectral', 'Boussinesq', 2, BOUSSINESQ, 0.1],
  ])('%s on %s: %i', async (id, _, order, problem, dt) => {
    const [coarse, middle, fine] = await Promise.all(
      [1, 2, 4].map((by) => finalState(problem, id, 1, dt / by)),
    );
    const ratio = maxModulus(addScaled(coarse, middle, -1)) / maxModulus(addScaled(middle, fine, -1));
    expect(Math.abs(Math.log2(ratio) - order)).toBeLessThan(0.2);
  });
});

test.each(['ifrk4', 'fourier-rk4', 'split-step', 'multisymplectic-spectral'])(
  '%s converges to what etdrk4 gives, with gain and loss',
  async (id) => {
    const [reference, other] = await Promise.all(
      ['etdrk4', id].map((scheme) => finalState(GINZBURG_LANDAU, scheme, 0.5, 0.001)),
    );
    expect(maxModulus(addScaled(other, reference, -1))).toBeLessThan(1e-5);
  },
);

test.each(['etdrk4', 'ifrk4', 'multisymplectic-spectral'])(
  '%s gives the same for a typed KdV as for that of the catalogue',
  async (id) => {
    const catalogue = { ...KDV, equation: { id: 'kdv', params: { c: 0, eps: 6, mu: 1 } } };
    const [typed, listed] = await Promise.all([KDV, catalogue].map((of) => finalState(of, id, 0.5, 0.002)));
    expect(maxModulus(addScaled(typed, listed, -1))).toBeLessThan(1e-13);
  },
);

test.each(['etdrk4', 'ifrk4', 'fourier-rk4', 'split-step', 'multisymplectic-spectral'])(
  '%s ends on time where the step does not divide the run',
  async (id) => {
    // A whole step too many or too few would turn the phase by about 3e-3.
    const end = 0.1;
    const u = await finalState({ ...NLS, initial: { u: 'sech(x)' } }, id, end, 0.003);
    expect(Math.atan2(u.im![64], u.re[64])).toBeCloseTo(end, 4);
  },
);

test('a ripple at the Nyquist mode does not grow in 100,000 steps of a KdV soliton', async () => {
  const n = 256;
  const problem = {
    ...KDV,
    ...periodic(20, n),
    initial: { u: `sech(x/sqrt(2))^2 + 1e-6 cos(pi ${n} x/40)` },
  };
  const [first, last] = await Promise.all([0, 100].map((end) => finalState(problem, 'etdrk4', end, 0.001)));
  const drift = (density: (u: number, j: number) => number): number => {
    const [before, after] = [first, last].map(({ re }) => re.reduce((sum, u, j) => sum + density(u, j), 0));
    return Math.abs(after / before - 1);
  };
  expect(drift((u) => u)).toBeLessThan(1e-13);
  expect(drift((u) => u * u)).toBeLessThan(1e-6);
  expect(drift((u, j) => u * (-1) ** j)).toBeLessThan(1e-6);
});

test.each([
  ['etdrk4', 1e-6],
  ['ifrk4', 1e-6],
  ['fourier-rk4', 1e-6],
  ['multisymplectic-spectral', 1e-4],
])('%s carries a single kink', async (id, tolerance) => {
  const kink = {
    ...periodic(20, 256),
    equation: { id: 'sine-gordon' },
    initial: { waves: [{ speed: 0.6, at: -1 }] },
  };
  const { re } = await finalState(kink, id, 2, 0.01);
  const exact = re.map((_, j) => 4 * Math.atan(Math.exp((-20 + (40 * j) / 256 - 0.2) / 0.8)));
  expect(maxModulus(addScaled({ re }, { re: exact }, -1))).toBeLessThan(tolerance);
});

test('fourier-damped carries a kink that its band resolves', async () => {
  const kink = {
    ...periodic(20, 256),
    equation: { id: 'sine-gordon' },
    initial: { waves: [{ speed: 0.6, at: -1 }] },
  };
  const damped = await finalState(kink, 'fourier-damped', 2, 0.01, { cutoff: 12 });
  expect(maxModulus(addScaled(damped, await finalState(kink, 'etdrk4', 2, 0.01), -1))).toBeLessThan(1e-4);
});

test('split-step names the term that does not act point by point', async () => {
  await expect(finalState(KDV, 'split-step', 1, 0.01)).rejects.toThrow('6uu_x');
});

test('a KP lump follows the exact one, up to the algebraic tails that the box cuts off', async () => {
  const errorIn = async (half: number): Promise<number> => {
    const lumpAt = (at: number) => ({
      ...periodic(half, 0),
      grid: { x: [-half, half], n: 8 * half, y: [-half, half], ny: 4 * half },
      equation: { id: 'kp' },
      initial: { u: `12(3 + y^2 - (x - ${at})^2)/(3 + y^2 + (x - ${at})^2)^2` },
    });
    const moved = await finalState(lumpAt(-1), 'etdrk4', 2, 0.025);
    return maxModulus(addScaled(moved, await finalState(lumpAt(1), 'etdrk4', 0, 0.025), -1));
  };
  // The height is 4, and the tails fall as 1/r².
  const [small, large] = [await errorIn(32), await errorIn(64)];
  expect(large).toBeLessThan(0.05);
  expect(small / large).toBeCloseTo(4, 0);
});
