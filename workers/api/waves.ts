import type { Change } from '../../src/experiment/desk/change';
import type { Experiment } from '../../src/experiment/schema';
import type { Member } from '../../src/experiment/waves/family';
import type { FoundWave } from '../../src/experiment/waves/found-wave';
import type { Launch } from '../../src/experiment/waves/launch';
import type { Lane } from '../../src/experiment/waves/race';

const waves = (): Promise<typeof import('../../src/experiment/waves')> =>
  import('../../src/experiment/waves');

export const asSearch = async (given: Experiment): Promise<Change> => (await waves()).asSearch(given);

export const asEvolution = async (given: Experiment): Promise<Change> => (await waves()).asEvolution(given);

export const launch = async (document: unknown, wave: FoundWave, how: Launch): Promise<Experiment> =>
  (await waves()).launch(document, wave, how);

/** Returns why the family ends where it does, if it ends early. */
export async function traceFamily(
  document: unknown,
  wave: FoundWave,
  onMember: (member: Member) => unknown,
): Promise<string[]> {
  const family = (await waves()).familyOf(document, wave);
  for (;;) {
    const { done, value } = family.next();
    if (done) return value;
    await onMember(value);
  }
}

export async function raceMethods(
  document: unknown,
  wave: FoundWave,
  onLanes: (lanes: Lane[]) => unknown,
): Promise<Lane[]> {
  const { finish, race } = await waves();
  return finish(race(document, wave), onLanes);
}
