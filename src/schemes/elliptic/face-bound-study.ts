import { resolveSettings } from '../../problem/settings';
import { cellsOf, fittedFaceBound, type Grading } from './decomposition';
import { GRADING_OPTIONS } from './options';

export type FaceBoundRow = Record<'N' | 'published' | 'allFaces' | 'innerFaces', number>;

/** What a plot needs to draw rows of numbers, as plain data. */
export interface StudyDescription<Key extends string = string> {
  id: string;
  title: string;
  summary: string;
  /** The id of the equation that it belongs to. */
  equation: string;
  x: { key: Key; label: string; scale: 'linear' | 'log'; values: number[] };
  y: { label: string; scale: 'linear' | 'log' };
  series: { key: Key; label: string; style: 'line' | 'markers' }[];
}

export const FACE_BOUND_STUDY: StudyDescription<keyof FaceBoundRow> = {
  id: 'face-bound',
  title: 'How good is the face preconditioner?',
  summary:
    'The largest 1/λ of the preconditioned faces of a single cell grows only like a power of ln N. This is Figure 1 of Anufriev and Korneev.',
  equation: 'degenerate-elliptic',
  x: { key: 'N', label: 'unknowns a side, N', scale: 'log', values: [7, 15, 31, 63, 127] },
  y: { label: 'largest 1/λ', scale: 'linear' },
  series: [
    { key: 'published', label: 'published fit, 1 + 0.8 (ln N)^1.75', style: 'line' },
    { key: 'allFaces', label: 'all six faces', style: 'markers' },
    { key: 'innerFaces', label: 'without outer faces', style: 'markers' },
  ],
};

/** Yields a row for each N of the description, the quickest first. It takes `q` and `n0` from a scheme's options. */
export async function* faceBoundStudy({
  q = GRADING_OPTIONS.q.default,
  n0 = GRADING_OPTIONS.n0.default,
}: Partial<Grading> = {}): AsyncGenerator<FaceBoundRow> {
  const grading = resolveSettings(GRADING_OPTIONS, { q, n0 }, 'scheme.options');
  const { localFaceBound } = await import('./local-face-bound');
  for (const N of FACE_BOUND_STUDY.x.values) {
    const cells = cellsOf(N + 1, grading);
    const [allFaces, innerFaces] = [localFaceBound(cells, 'all'), localFaceBound(cells, 'inner')];
    yield { N, published: fittedFaceBound(N), allFaces, innerFaces };
  }
}
