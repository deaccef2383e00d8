import { describe, expect, test } from 'vitest';
import { entrantWith, withRival } from './entrants';
import { race, type Lap } from './race';
import { commonLaps } from './race-plan';
import { raceTable } from './tables';
import { finish } from './timed-run';

const SOLITON = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-25, 25], n: 128 },
  initial: { waves: [{ speed: 1, at: 0 }] },
  time: { end: 1, dt: 0.01 },
};

async function lapsOf(entrants, changes = {}) {
  const laps: Lap[] = [];
  const document = {
    ...SOLITON,
    compare: { entrants },
    ...changes,
  };
  await finish(race(document), (lap) => lap && laps.push(lap));
  return laps;
}
const LEAPFROG = { scheme: { id: 'zabusky-kruskal' } };

describe('a race', () => {
  test('keeps entrants with different steps at the same times', async () => {
    const laps = await lapsOf([{}, { ...LEAPFROG, dt: 0.0037 }]);
    for (const { t, standings } of laps)
      for (const standing of standings) expect(standing.t).toBeCloseTo(t, 12);
    const {
      standings: [fourier, leapfrog],
      reference,
      t,
    } = laps.at(-1)!;
    expect([t, reference.label]).toEqual([1, 'exact wave']);
    expect(leapfrog.dt).toBeLessThanOrEqual(0.0037);
    expect(fourier.error).toBeLessThan(leapfrog.error! / 100);
    expect(leapfrog.drifts.mass).toBeLessThan(1e-13);
    expect(leapfrog.drifts.energy).toBeGreaterThan(1e-8);
  });

  test('finds the same errors against a refined run, also between its nodes', async () => {
    const entrants = [LEAPFROG, { ...LEAPFROG, n: 100 }];
    const exact = (await lapsOf(entrants)).at(-1)!;
    const refined = (
      await lapsOf(entrants, {
        initial: { u: 'sech(x/2)^2/2 + 0.000001' },
        equation: { text: 'u_t + 6u u_x + u_xxx = 0' },
      })
    ).at(-1)!;
    expect(refined.reference.label).toMatch(/^refined run \(ETDRK4, n = 256/);
    expect(refined.standings.map(({ label }) => label)).toEqual([
      'Zabusky-Kruskal, n = 128',
      'Zabusky-Kruskal, n = 100',
    ]);
    refined.standings.forEach(({ error }, index) =>
      expect(error! / exact.standings[index].error!).toBeCloseTo(1, 3),
    );
  });

  test('goes on when an entrant blows up, whose rows then end', async () => {
    const laps = await lapsOf([{}, { ...LEAPFROG, n: 256 }]);
    const [winner, loser] = laps.at(-1)!.standings;
    expect([winner.status, loser.status, loser.error]).toEqual(['done', 'blow-up', undefined]);
    expect(loser.messages.at(-1)).toMatch(/stability limit/);
    expect(raceTable(laps).rows.filter((row) => row.includes('blow-up'))).toHaveLength(1);
  });

  test('names the entrant that cannot run', async () => {
    await expect(lapsOf([{}, { scheme: { id: 'gem' } }])).rejects.toThrow(
      /^compare.entrants.1: .*cannot solve/,
    );
    await expect(lapsOf([{}])).rejects.toThrow(/2 to 4 entrants/);
  });

  test('changes no step if the counts have a large common divisor', () => {
    expect(commonLaps([7000, 350])).toBe(175);
    expect(commonLaps([3, 1000])).toBe(3);
  });
});

test('a rival comes from another family with a stable step, and must take the shared boundary', async () => {
  const document = { ...SOLITON, time: { end: 1, dt: 0.1 } };
  expect(await withRival(document)).toMatchObject([{ scheme: { id: 'etdrk4' } }, { ...LEAPFROG, dt: 0.01 }]);
  const bounded = { ...document, ...LEAPFROG, boundary: 'zero' };
  await expect(entrantWith(bounded, {}, { id: 'etdrk4' })).rejects.toThrow(/share the boundary/);
});
