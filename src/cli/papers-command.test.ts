import { afterEach, expect, test, vi } from 'vitest';
import { measure } from '../experiment/measure';
import { compute } from '../experiment/result';
import { rowsOfPaper } from '../library/papers/paper';
import { papersCommand } from './papers-command';

afterEach(() => vi.restoreAllMocks());

async function papers(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await papersCommand.parseAsync(args, { from: 'user' });
  return log.mock.lastCall[0];
}

test('lists the papers, and names an unknown one', async () => {
  expect((await papers()).split('\n')).toHaveLength(22);
  expect(JSON.parse(await papers('--json'))[1]).toMatchObject({ id: 'bbm', verdict: 'reproduces' });
  await expect(papers('bmm')).rejects.toThrow('Did you mean "bbm"?');
});

test('prints our values beside the published ones, and none for a slow row', async () => {
  const text = await papers('gardner-ostrovsky');
  expect(text).toMatch(/maximum +0\.0466146 +0\.0466115 +0\.0466115 +-0\.0066 %/);
  expect(text).toMatch(/t = 2400 +I2 +4\.62693 +5\.829 +not run +slow/);
  expect(text).toContain('Add --slow');
});

test('gives in JSON the experiment that yields each value', async () => {
  const rows = rowsOfPaper(JSON.parse(await papers('gardner-ostrovsky', '--json')));
  const { experiment, ours, fromPublished } = rows.find(({ quantity }) => quantity === 'minimum');
  expect(measure({ measure: 'min' }, await compute(experiment), experiment)).toBe(ours.value);
  expect(fromPublished).toBeCloseTo(ours.value / -0.114332 - 1, 12);
  expect(rows.filter((row) => row.isSlow === 'ours' in row)).toEqual([]);
});
