import { experimentJson } from '../../experiment/files/experiment-file';
import type { Experiment } from '../../experiment/schema';
import { useRun } from '../player/store';
import { download } from '../share/download';
import { shownExperiment } from '../state/address';

const MOST_LETTERS = 60;

/** Any text as a part of a file's name that every system takes. */
export const stemOf = (text: string): string =>
  [...(text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['experiment']).join('-')]
    .slice(0, MOST_LETTERS)
    .join('');

export const nameOf = ({ title, equation }: Experiment = shownExperiment()): string =>
  stemOf(title || equation.id || '');

export const saveExperiment = (document = shownExperiment()): void =>
  download(`${nameOf(document)}.json`, experimentJson(document), 'application/json');

/** The frame on screen. */
export async function saveProfile(): Promise<void> {
  const { info, frame } = useRun.getState();
  const { profileCsv } = await import('../../experiment/files/csv');
  download(`${nameOf()}-profile.csv`, profileCsv(info!, frame!), 'text/csv');
}
