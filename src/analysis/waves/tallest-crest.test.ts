import { describe, expect, test } from 'vitest';
import { compute } from '../../experiment/result';

const scalarsOf = async (document) =>
  (await compute({ version: 1, grid: { x: [-30, 30], n: 256 }, time: { end: 0 }, ...document })).scalars;

describe('the tallest crest', () => {
  test('is found between the nodes, and across the wrap', async () => {
    const scalars = await scalarsOf({
      equation: { id: 'kdv' },
      initial: { waves: [{ speed: 2, at: 29.93 }] },
    });
    expect(scalars.amplitude).toBeCloseTo(1, 9);
    expect(scalars.position).toBeCloseTo(29.93, 8);
    expect(scalars.crestHeight).toBeCloseTo(1, 3);
    expect(scalars.crestPosition).toBeCloseTo(29.93, 2);
  });

  test('keeps the sign of a wave of depression', async () => {
    const scalars = await scalarsOf({
      equation: { id: 'benjamin', params: { gamma: 0 } },
      initial: { waves: [{ speed: 0, at: 1.1 }] },
    });
    expect(scalars.amplitude).toBeCloseTo(-3, 9);
    expect(scalars.crestHeight).toBeCloseTo(-3, 3);
  });

  test.each([1.01, 3])('a reference speed that is %f times too high is all phase error', async (ratio) => {
    const scalars = await scalarsOf({
      equation: { id: 'benjamin', params: { gamma: 0 } },
      initial: { waves: [{ speed: -0.5, at: 0 }] },
      scheme: { id: 'etdrk4', options: { referenceSpeed: -0.5 * ratio } },
      time: { end: 5, dt: 0.005 },
    });
    expect(scalars.phaseError).toBeCloseTo(5 / ratio - 5, 6);
    expect(scalars.shapeError).toBeLessThan(1e-7);
    expect(scalars.amplitudeError).toBeLessThan(1e-7);
    if (ratio > 2) return;
    // For sech²(κx), |u'|² = 4κ²/5 |u|² and |u''|² = 16κ⁴/7 |u|².
    const [shift, slope, bend] = [0.025, (4 / 5) * 0.375, (16 / 7) * 0.375 ** 2];
    expect(scalars.l2Error / shift).toBeCloseTo(Math.sqrt(slope), 3);
    expect(scalars.h1Error / shift).toBeCloseTo(Math.sqrt((slope + bend) / (1 + slope)), 3);
  });

  test('for BBM the shape is compared with the exact wave of the measured height', async () => {
    const grid = { x: [-30, 30], n: 2048 };
    const shapeErrorOf = async (u) =>
      (await scalarsOf({ equation: { id: 'bbm' }, grid, initial: { u } })).shapeError;
    expect(await shapeErrorOf('2 sech(sqrt(0.75) (x - 0.4))^2')).toBeLessThan(1e-6);
    // Widening sech² by a share e moves it by e sqrt(π²/15), to first order.
    expect(await shapeErrorOf('2 sech(1.001 sqrt(0.75) x)^2')).toBeCloseTo(
      (0.001 * Math.PI) / Math.sqrt(15),
      5,
    );
  });

  test('the amplitude of a complex field is its largest nodal modulus', async () => {
    const scalars = await scalarsOf({ equation: { id: 'nls' }, initial: { u: 'i sech(x - 0.1)' } });
    expect(scalars.amplitude).toBeCloseTo(1 / Math.cosh(0.1), 12);
    expect(scalars.position).toBeCloseTo(0.1, 6);
  });
});
