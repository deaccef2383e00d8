import type { TablePreview } from '../../src/experiment/files/preview';
import { recordRun } from '../../src/experiment/files/record';
import type { Progress } from '../../src/problem/scheme';
import { onGpu } from '../gpu';

export type RecordKind = 'history.csv' | 'history.npy' | 'history.npz' | 'diagnostics.csv';

export const previewTable = async (
  experiment: unknown,
  content: Uint8Array | string,
): Promise<TablePreview> =>
  (await import('../../src/experiment/files/preview')).previewTable(experiment, content);

/** Runs a document to its end, and writes what the command line would. */
export async function recordFile(
  document: unknown,
  kind: RecordKind,
  count: number,
  progress: Progress,
): Promise<{ file: Blob; failure?: string }> {
  const [{ diagnosticsCsv, historyCsv }, { historyNpy, historyNpz }] = await Promise.all([
    import('../../src/experiment/files/csv'),
    import('../../src/experiment/files/npy'),
  ]);
  const keepsStates = kind !== 'diagnostics.csv';
  const { info, frames } = await recordRun(document, { count, keepsStates, progress, onGpu });
  const writers: Record<RecordKind, () => BlobPart[]> = {
    'history.csv': () => Array.from(historyCsv(info, frames), (piece) => new Blob([piece])),
    'history.npy': () => [historyNpy(info, frames)],
    'history.npz': () => [historyNpz(info, frames)],
    'diagnostics.csv': () => [diagnosticsCsv(info, frames)],
  };
  return { file: new Blob(writers[kind]()), failure: frames.at(-1)!.failure };
}
