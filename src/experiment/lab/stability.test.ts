import { describe, expect, test } from 'vitest';
import { stabilityOf } from './stability';

/** With h = 1, so that k is the angle k h. */
const diagramOf = (equation, scheme, dt, more = {}) =>
  stabilityOf({
    version: 1,
    equation,
    grid: { x: [0, 200], n: 200 },
    scheme: typeof scheme === 'string' ? { id: scheme } : scheme,
    time: { end: 1000 * dt, dt },
    ...more,
  });
const kdv = (c) => ({ id: 'kdv', params: { c, eps: 1, mu: 0.1 } });
const expectCurve = (values, k, formula, digits = 9) =>
  k.forEach((at, j) => expect(values[j], `k = ${at}`).toBeCloseTo(formula(at), digits));

describe('the exact dispersion relation', () => {
  test('of KdV on a level has its phase and group speeds', async () => {
    const [{ k, phaseSpeed, groupSpeed }] = (
      await diagramOf(kdv(1), 'etdrk4', 0.1, { stability: { level: 0.7 } })
    ).branches;
    expectCurve(phaseSpeed, k, (at) => 1.7 - 0.1 * at ** 2);
    expectCurve(groupSpeed, k, (at) => 1.7 - 0.3 * at ** 2, 7);
  });

  test.each([
    ['u_t + u_x + u u_x - u_xxt = 0', (k) => k / (1 + k * k)],
    ['u_tt - u_xx + sin(u) = 0', (k) => Math.hypot(1, k)],
    ['i u_t + u_xx + 2|u|^2 u = 0', (k) => k * k],
    ['(u_t + u u_x + u_xxx)_x = 2u', (k) => 2 / k - k ** 3],
    ['p_t + 4q_x = 0; q_t + p_x + p p_x = 0', (k) => 2 * k],
  ])('is read from %s, and ETDRK4 follows it', async (text, frequency) => {
    const { branches } = await diagramOf({ text }, 'etdrk4', 0.02);
    expect(branches).toHaveLength(1);
    const [{ k, scheme, ...exact }] = branches;
    expectCurve(exact.frequency, k, frequency);
    expectCurve(scheme!.phaseSpeed, k, (at) => frequency(at) / at, 5);
    expect(scheme!.unstable).toEqual([]);
  });

  test('may grow, which does not make the scheme unstable', async () => {
    const [{ k, amplification, scheme }] = (
      await diagramOf({ text: 'u_t + u_xx + u_xxxx = 0' }, 'etdrk4', 0.1)
    ).branches;
    expectCurve(amplification, k, (at) => Math.exp(0.1 * (at ** 2 - at ** 4)));
    expect(scheme!.unstable).toEqual([]);
  });
});

describe('the measured scheme', () => {
  test.each([
    ['zabusky-kruskal', 0, 0.943, 1, 3],
    ['lax-friedrichs', 0, 1.137, 0.0038, 4],
    ['lax-wendroff', 1, 0.982, 0.954, 3],
  ])(
    "%s has the speed and damping of Vliegenthart's diagrams at ten points a wavelength",
    async (id, c, ratio, left, digits) => {
      const [{ k, phaseSpeed, frequency, scheme }] = (
        await diagramOf(kdv(c), id, 0.5, { stability: { level: 0.7 } })
      ).branches;
      const j = k.findIndex((at) => Math.abs(at - Math.PI / 5) < 1e-9);
      expect(scheme!.phaseSpeed[j] / phaseSpeed[j]).toBeCloseTo(ratio, 3);
      expect(scheme!.amplification[j] ** ((2 * Math.PI) / (0.5 * frequency[j]))).toBeCloseTo(left, digits);
    },
  );

  test.each([3.8, 4.5, 40])('marks the band in which leapfrog is unstable, for dt = %d', async (dt) => {
    const [{ k, scheme }] = (await diagramOf(kdv(0), 'zabusky-kruskal', dt)).branches;
    const sine = (at) => 0.2 * dt * (1 - Math.cos(at)) * Math.sin(at);
    const band = k.filter((at) => sine(at) > 1);
    expect(scheme!.unstable.map(({ from, to }) => [from, to])).toEqual(
      dt < 3.849 ? [] : [[band[0], band.at(-1)]],
    );
    const most = Math.max(...k.map(sine));
    for (const { factor } of scheme!.unstable) expect(factor).toBeCloseTo(most + Math.sqrt(most ** 2 - 1), 6);
  });

  test("finds both factors of Obregon and Stepanyants's scheme, one of them outside the unit circle", async () => {
    const [dt, gamma] = [0.001, 0.004];
    const equation = { id: 'gardner-ostrovsky', params: { gamma } };
    const [shifted, centered] = await Promise.all(
      ['shifted', 'centered'].map(async (primitive) => {
        const { branches } = await diagramOf(equation, { id: 'leapfrog-fd', options: { primitive } }, dt, {
          time: { end: 100, dt },
        });
        return branches[0];
      }),
    );
    const gain = (at) => dt * gamma * Math.cos(at / 2) ** 2;
    expectCurve(shifted.scheme!.amplification, shifted.k, (at) => 1 + gain(at), 10);
    const ringing = shifted.k.flatMap((at, j) =>
      at > 1.2 && at < 2.6 ? shifted.scheme!.others[j] - (1 - gain(at)) : [],
    );
    expect(Math.max(...ringing.map(Math.abs))).toBeLessThan(5e-7);
    expect(shifted.scheme!.unstable).toHaveLength(1);
    expectCurve(centered.scheme!.amplification, centered.k, () => 1, 10);
    expect(centered.scheme!.unstable).toEqual([]);
  });

  test('shows the ringing of leapfrog grow where the true wave decays', async () => {
    const [{ scheme }] = (await diagramOf({ text: 'u_t + u_x = -0.1u' }, 'zabusky-kruskal', 0.5)).branches;
    expect(Math.max(...scheme!.amplification)).toBeLessThan(1);
    expect(scheme!.unstable[0].factor).toBeGreaterThan(1.05);
  });

  test('unwraps the phase of the midpoint rule, which lags by many turns', async () => {
    const [{ k, scheme }] = (await diagramOf(kdv(0), 'multisymplectic-spectral', 20)).branches;
    expectCurve(scheme!.phaseSpeed, k, (at) => (-2 * Math.atan(at ** 3)) / (20 * at));
  });
});

test('what cannot be measured is explained', async () => {
  const moving = { id: 'gem', options: { windowSpeed: 1 } };
  const diagram = await diagramOf({ id: 'bbm' }, moving, 0.1, { boundary: 'zero' });
  expect(diagram.unmeasured).toMatch(/periodic grid/);
  expect(diagram.branches[0].phaseSpeed[0]).toBeCloseTo(1, 2);
  await expect(diagramOf({ text: 'u_t = u_xx + sqrt(u)' }, 'etdrk4', 0.1)).rejects.toThrow(/no slope/);
});
