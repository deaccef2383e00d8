import { proxy } from 'comlink';
import { inPool } from '../../../workers/pool';
import type { Experiment } from '../../experiment/schema';
import type { Member } from '../../experiment/waves/family';
import { waveIn, type FoundWave } from '../../experiment/waves/found-wave';
import type { Lane } from '../../experiment/waves/race';
import { defineJob } from '../state/job';
import { useRun } from '../player/store';

export interface Family {
  /** The found wave first. */
  members: Member[];
  /** Why it ends where it does. */
  notes: string[];
}

/** A job is started only once its document has converged on screen, and the document decides the wave. */
const convergedWave = (): FoundWave => waveIn(useRun.getState().history!.last);

export const useFamily = defineJob<Experiment, Family>(async (document, { signal, report }) => {
  const wave = convergedWave();
  let members: Member[] = [];
  const onMember = proxy((member: Member) => {
    members = [...members, member];
    report({ value: { members, notes: [] }, progress: 0 });
  });
  const notes = await inPool((solver) => solver.traceFamily(document, wave, onMember), signal);
  return { members, notes };
});

export const useRace = defineJob<Experiment, Lane[]>((document, { signal, report }) => {
  const wave = convergedWave();
  const onLanes = proxy((value: Lane[]) => report({ value, progress: 0 }));
  return inPool((solver) => solver.raceMethods(document, wave, onLanes), signal);
});
