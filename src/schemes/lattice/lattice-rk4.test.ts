import { expect, test } from 'vitest';
import { measure } from '../../experiment/measure';
import { compute } from '../../experiment/result';

const ring = (equation, initial, end, dt, n = 96) => ({
  version: 1,
  equation,
  grid: { x: [-n / 2, n / 2], n },
  initial,
  time: { end, dt },
});

const SPEED = Math.sinh(1);
const TODA_SOLITON = `log(1 + sinh(1)^2 sech(x + 10 - ${SPEED} t)^2)`;

async function todaError(wave, dt) {
  const document = ring({ id: 'toda' }, { waves: [{ speed: SPEED, at: -10, ...wave }] }, 10, dt);
  return measure({ measure: 'max-error', exact: TODA_SOLITON }, await compute(document), document);
}

test("Toda's soliton is followed to fourth order", async () => {
  const [coarse, fine] = [await todaError({}, 0.04), await todaError({}, 0.02)];
  expect(fine).toBeLessThan(1e-6);
  expect(Math.log2(coarse / fine)).toBeCloseTo(4, 0);
});

test("the computed wave of the Toda lattice is Toda's soliton", async () => {
  expect(await todaError({ guess: 'exp(-x^2)' }, 0.005)).toBeLessThan(1e-7);
});

test.each([{ id: 'toda' }, { id: 'fput', params: { alpha: 1, beta: 0.5 } }])(
  '$id keeps its energy through a collision',
  async (equation) => {
    const waves = [
      { speed: 1.3, at: -15 },
      { speed: -1.2, at: 15 },
    ];
    const [before, after] = await Promise.all(
      [0, 25].map((end) => compute(ring(equation, { waves }, end, 0.01))),
    );
    expect(Math.abs(after.scalars.energy / before.scalars.energy - 1)).toBeLessThan(1e-8);
  },
);

test('the energy of a chain at rest is that of its springs', async () => {
  const { scalars } = await compute(
    ring({ id: 'fput', params: { alpha: 0, beta: 1 } }, { u: 'cos(pi x)' }, 1, 0.002, 8),
  );
  expect(scalars.energy).toBeCloseTo(8 * (1 / 2 + 1 / 4), 7);
});

test('a sine on the Burgers lattice blows up at a time that the step does not set', async () => {
  for (const dt of [0.01, 0.002]) {
    const { status, t } = await compute(ring({ id: 'lattice-burgers' }, { u: 'sin(2pi x/32)' }, 30, dt, 32));
    expect(status).toBe('blow-up');
    expect(t).toBeCloseTo(17.06, 1);
  }
});

test('nodes that are not sites are refused', async () => {
  const document = { ...ring({ id: 'toda' }, { u: '0' }, 1, 0.1), grid: { x: [0, 50], n: 64 } };
  await expect(compute(document)).rejects.toThrow('grid.n: The nodes are the sites');
});
