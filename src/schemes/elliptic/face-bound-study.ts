import { resolveSettings } from '../../problem/settings';
import { cellsOf, fittedFaceBound, type Grading } from './decomposition';
import { localFaceBound } from './local-face-bound';
import { GRADING_OPTIONS } from './options';

export type FaceBoundRow = Record<'N' | 'published' | 'allFaces' | 'innerFaces', number>;

const SIZES = [7, 15, 31, 63, 127];

/** Anufriev and Korneev's Figure 1: a row for each N, the quickest first. */
export function* faceBoundStudy({
  q = GRADING_OPTIONS.q.default,
  n0 = GRADING_OPTIONS.n0.default,
}: Partial<Grading> = {}): Generator<FaceBoundRow> {
  const grading = resolveSettings(GRADING_OPTIONS, { q, n0 }, 'scheme.options');
  for (const N of SIZES) {
    const cells = cellsOf(N + 1, grading);
    const [allFaces, innerFaces] = [localFaceBound(cells, 'all'), localFaceBound(cells, 'inner')];
    yield { N, published: fittedFaceBound(N), allFaces, innerFaces };
  }
}
