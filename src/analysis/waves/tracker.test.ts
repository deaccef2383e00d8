import { describe, expect, test } from 'vitest';
import { Run } from '../../experiment/run';
import { CrestTracker } from './tracker';

async function track(equation, initial, end, dt, { frames = 150, half = 40, n = 512 } = {}) {
  const run = await Run.start({
    version: 1,
    equation,
    grid: { x: [-half, half], n },
    initial,
    time: { end, dt },
  });
  const tracker = new CrestTracker(structuredClone(run.info.waves!));
  let frame = await run.frame();
  for (tracker.add(frame); run.status === 'running'; tracker.add((frame = await run.frame())))
    await run.advance(run.step + Math.ceil(run.info.steps / frames));
  return { rows: tracker.table(), tracks: tracker.tracks(), scalars: frame.scalars };
}

const pair = (fast, slow, more = {}) => ({
  waves: [
    { speed: fast, at: -25, ...more },
    { speed: slow, at: -8 },
  ],
});
const expectWithin = (share, value, wanted) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);

describe('the tracker', () => {
  test.each([
    ['merge into one crest', 4, 1, 12, 150],
    ['trade places without meeting', 4, 2.56, 24, 150],
    ['are seen in few frames', 4, 1, 12, 25],
  ])('gives the KdV shifts within one per cent when the solitons %s', async (_, fast, slow, end, frames) => {
    const { rows } = await track({ id: 'kdv' }, pair(fast, slow), end, 0.002, { frames });
    const [k1, k2] = [Math.sqrt(fast), Math.sqrt(slow)];
    const logarithm = 2 * Math.log((k1 + k2) / (k1 - k2));
    const solitary = rows.filter((row) => row.isSolitary);
    expect(solitary.map(({ id, born }) => [id, born])).toEqual([
      [1, 0],
      [2, 0],
    ]);
    [
      [fast, logarithm / k1],
      [slow, -logarithm / k2],
    ].forEach(([speed, shift], index) => {
      const { collisions, ...row } = solitary[index];
      expect(collisions.map(({ partners }) => partners)).toEqual([[2 - index]]);
      expectWithin(0.01, collisions[0].shift, shift);
      expectWithin(0.002, collisions[0].theoryShift, shift);
      expectWithin(0.001, row.speed, speed);
      expectWithin(0.001, row.theorySpeed, speed);
      expectWithin(0.001, row.height, speed / 2);
    });
  });

  test.each([
    ['mKdV solitons of opposite sign', { id: 'mkdv' }, pair(2, 0.6, { factor: '-1' }), 26],
    [
      'NLS solitons',
      { id: 'nls' },
      {
        waves: [
          { speed: 2, at: -14, mu: 2 },
          { speed: -1, at: 12 },
        ],
      },
      17,
    ],
    [
      'equal NLS solitons',
      { id: 'nls' },
      {
        waves: [
          { speed: 2, at: -14 },
          { speed: -2, at: 14 },
        ],
      },
      14,
    ],
    [
      'a typed KdV with waves of depression',
      { text: '2w_t + w_x = 3(w^2)_x - 2w_xxx' },
      { w: '-4 sech(x + 25)^2 - sech((x + 8)/2)^2' },
      12,
    ],
  ])('agrees with theory for %s', async (_, equation, initial, end) => {
    const { rows } = await track(equation, initial, end, 0.002);
    expect(rows.filter((row) => row.isSolitary)).toHaveLength(2);
    for (const { collisions, speed, theorySpeed } of rows.slice(0, 2)) {
      expect(collisions).toHaveLength(1);
      expectWithin(0.01, collisions[0].shift, collisions[0].theoryShift);
      expectWithin(0.002, speed, theorySpeed);
    }
  });

  test('follows a wave across the wrap, and breaks its track there', async () => {
    const { rows, tracks, scalars } = await track({ id: 'kdv' }, { waves: [{ speed: 4, at: 30 }] }, 5, 0.002);
    expect(rows).toHaveLength(1);
    expect(rows[0].x).toBeCloseTo(-30, 3);
    expect(tracks[0].x.filter(Number.isNaN)).toHaveLength(1);
    expect(scalars.radiation).toBeLessThan(1e-5);
  });

  test('dates a soliton that is born from a hump', async () => {
    const { rows } = await track({ id: 'kdv' }, { u: '6 sech(x + 10)^2' }, 1.5, 0.0002, { half: 20 });
    expect(rows.map(({ height }) => Number(height.toFixed(2)))).toEqual([8, 2]);
    expect(rows[0].born).toBe(0);
    expect(rows[1].born).toBeGreaterThan(0);
    expect(rows[1].born).toBeLessThan(0.1);
  });

  test('an inelastic collision has a shift and leaves radiation, but has no theory', async () => {
    const { rows, scalars } = await track({ id: 'bbm' }, pair(3, 1.5), 22, 0.01, { n: 1024 });
    expect(rows[0].collisions[0].shift).toBeGreaterThan(0);
    expect(rows[1].collisions[0].shift).toBeLessThan(0);
    expect(rows[0].collisions[0].theoryShift).toBeUndefined();
    expect(scalars.radiation).toBeGreaterThan(1e-4);
  });

  test('radiation is the part of the field outside the waves', async () => {
    const initial = { waves: [{ speed: 4, at: 10 }], u: '0.01 exp(-(x + 20)^2)' };
    const { scalars } = await track({ id: 'kdv' }, initial, 0, 1);
    expect(scalars.radiation).toBeCloseTo(0.01, 8);
    expectWithin(0.001, scalars.radiationShare, (1e-4 * Math.sqrt(Math.PI / 2)) / (16 / 3));
  });
});
