import { expect, test } from 'vitest';
import { compute } from '../../../experiment/result';
import { maxAbs } from '../../../math/values';

const run = (
  initial: object,
  half: number,
  end: number,
  options = {},
  equation: object = { id: 'boussinesq-bad' },
) =>
  compute({
    version: 1,
    equation,
    grid: { x: [-half, half], n: 2 * half },
    boundary: 'periodic',
    initial,
    scheme: { id: 'fourier-damped', options: { asymptotics: true, ...options } },
    time: { end, dt: 0.2 },
  });

test.each([
  [1.02, ''],
  [-1.02, 'Left'],
])('the scattering data of a soliton of speed %f give it back', async (speed, side) => {
  const { scalars } = await run({ waves: [{ speed, at: 7 }] }, 200, 0);
  expect(scalars[`solitonAmplitude${side}`]).toBeCloseTo(1.5 * (speed ** 2 - 1), 5);
  expect(scalars[`solitonSpeed${side}`]).toBeCloseTo(speed, 5);
  expect(scalars[`solitonShift${side}`]).toBeCloseTo(7, 2);
});

test('the envelope touches the crests of the computed wave train', async () => {
  const { x, fields } = await run({ u: '-0.05 exp(-0.02x^2)' }, 600, 500, { scatteringStep: 0.1 });
  const [u, envelope] = [fields.u, fields.envelope] as number[][];
  for (const from of [200, 300]) {
    const ratios = x.flatMap((place, j) => (place >= from && place < from + 50 ? u[j] / envelope[j] : []));
    expect(maxAbs(Float64Array.from(ratios))).toBeCloseTo(1, 1);
  }
});

test('data that do not decay get a warning in place of overlays', async () => {
  const { fields, messages } = await run({ u: '0.01 cos(pi x/50)' }, 50, 1);
  expect(fields.envelope).toBeUndefined();
  expect(messages.join()).toContain('decay inside the domain');
});

test('the overlays are refused for another equation', async () => {
  const other = { text: 'u_tt = u_xx + (u^3)_xx + u_xxxx' };
  await expect(run({ u: '0.01 sech(x/9)' }, 100, 1, {}, other)).rejects.toThrow('known only for');
});
