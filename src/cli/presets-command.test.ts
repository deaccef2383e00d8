import { afterEach, expect, test, vi } from 'vitest';
import { compute } from '../experiment/result';
import { PRESETS } from '../library/presets';
import { presetsCommand } from './presets-command';
import { readSource } from './read-source';

afterEach(() => vi.restoreAllMocks());

async function presets(...args) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await presetsCommand.parseAsync(args, { from: 'user' });
  return log.mock.lastCall[0];
}

test('lists the presets by theme, or as documents that run', async () => {
  expect(await presets()).toMatch(/^Start here\n {2}overtaking +One soliton overtakes another\n/);
  const listed = JSON.parse(await presets('--json'));
  expect(listed.map(Object.keys)).toEqual(PRESETS.map(() => ['id', 'title', 'experiment']));
  const { experiment } = listed.find(({ id }) => id === 'blow-up');
  expect(await compute(experiment)).toMatchObject({ status: 'blow-up', t: expect.closeTo(3.71, 1) });
});

test('an id stands for its document, and a wrong one is named', async () => {
  expect(await readSource('undular-bore')).toMatchObject({ version: 1, title: 'An undular bore' });
  await expect(readSource('undular-boar')).rejects.toThrow(
    'no file or preset "undular-boar". Did you mean "undular-bore"?',
  );
  await expect(readSource('constructor')).rejects.toThrow('The command `presets` lists them.');
  await expect(readSource('./overtaking')).rejects.toThrow('no file or folder');
});
