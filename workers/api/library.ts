import { EQUATIONS } from '../../src/equations';
import type { Outcome } from '../../src/library/papers/recompute';
import type { PaperEntry, Sheet } from '../../src/library/papers/sheet';
import type { Names } from '../../src/library/presets/search';
import { SCHEMES } from '../../src/schemes';

export async function listPapers(): Promise<PaperEntry[]> {
  const [{ PAPER_LIST }, { entryOf }] = await Promise.all([
    import('../../src/library/papers'),
    import('../../src/library/papers/sheet'),
  ]);
  return PAPER_LIST.map(entryOf);
}

export async function paperSheet(id: string): Promise<Sheet> {
  const [{ findPaper }, { sheetOf }] = await Promise.all([
    import('../../src/library/papers'),
    import('../../src/library/papers/sheet'),
  ]);
  return sheetOf(findPaper(id));
}

/** Tells each outcome as soon as it is known, and returns them all. */
export async function recomputeRows(
  id: string,
  indices: number[],
  onOutcome: (index: number, outcome: Outcome) => void,
  onProgress: (fraction: number) => void,
): Promise<Outcome[]> {
  const [{ findPaper }, { rowsOfPaper }, { recompute }] = await Promise.all([
    import('../../src/library/papers'),
    import('../../src/library/papers/paper'),
    import('../../src/library/papers/recompute'),
  ]);
  const all = rowsOfPaper(findPaper(id));
  return recompute(
    indices.map((index) => all[index]),
    {
      onOutcome: (row, outcome) => onOutcome(all.indexOf(row), outcome),
      onProgress: (fraction) => onProgress(fraction),
    },
  );
}

const byId = (list: readonly { id: string; name: string }[]): Record<string, string> =>
  Object.fromEntries(list.map(({ id, name }) => [id, name]));

export const catalogueNames = (): Names => ({
  equations: { ...byId(EQUATIONS), typed: 'Typed equation' },
  schemes: byId(SCHEMES),
});
