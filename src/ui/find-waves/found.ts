import { useMemo } from 'react';
import type { Frame } from '../../experiment/frame';
import type { Experiment } from '../../experiment/schema';
import { waveIn, type FoundWave } from '../../experiment/waves/found-wave';
import { useRun } from '../player/store';

/** A wave that the iteration on screen has converged to. */
export interface Found {
  document: Experiment;
  wave: FoundWave;
}

export function useFound(): Found | undefined {
  const document = useRun(({ info }) => (info?.document.task === 'profile' ? info.document : undefined));
  const last = useRun(({ history }) => (history?.last.status === 'done' ? history.last : undefined));
  return useMemo(() => document && last && { document, wave: waveIn(last) }, [document, last]);
}

/** What tells the waves of the family apart. */
export const keyOf = (frame?: Frame): 'speed' | 'mu' =>
  frame && !('speed' in frame.scalars) && 'mu' in frame.scalars ? 'mu' : 'speed';
