import { describe } from '../../src/experiment/desk/describe';
import { recordRun } from '../../src/experiment/files/record';
import type { Frame, RunInfo } from '../../src/experiment/frame';
import { checkExperiment } from '../../src/experiment/gate';
import type { Experiment } from '../../src/experiment/schema';
import { faultOf } from '../../src/language/input-error';
import type { Progress } from '../../src/problem/scheme';
import type { Grading } from '../../src/schemes/elliptic/decomposition';
import type { FaceBoundRow } from '../../src/schemes/elliptic/face-bound-study';

const MOST_FRAMES = 501;
const MOST_VALUES = 2 ** 22;

export interface RivalPlan {
  label: string;
  document: Experiment;
  /** A rough figure for its run. Absent if it cannot run, for the reason in `refusal`. */
  seconds?: number;
  refusal?: string;
}

export function planRivals(input: Experiment): RivalPlan[] {
  const { document: own, scheme, options } = checkExperiment(input);
  return (scheme.rivals?.(options) ?? []).map(({ label, scheme: entry }) => {
    const document = { ...own, scheme: entry };
    try {
      return { label, document, seconds: describe(document).estimatedSeconds };
    } catch (error) {
      return { label, document, refusal: faultOf(error).cause };
    }
  });
}

/** A whole run at once. Of an iteration it keeps only the scalars. */
export function recordRival(
  document: Experiment,
  progress: Progress,
): Promise<{ info: RunInfo; frames: Frame[] }> {
  const count = Math.max(2, Math.min(MOST_FRAMES, Math.floor(MOST_VALUES / document.grid.n)));
  return recordRun(document, { count, keepsStates: !!document.time, progress });
}

export async function studyFaces(
  grading: Partial<Grading>,
  onRow: (row: FaceBoundRow) => unknown,
): Promise<void> {
  const { faceBoundStudy } = await import('../../src/schemes/elliptic/face-bound-study');
  for (const row of faceBoundStudy(grading)) await onRow(row);
}
