import type { StabilityDiagram } from '../../src/analysis/stability/diagram';
import type { RunCheck } from '../../src/experiment/lab/check-run';
import type { Lap } from '../../src/experiment/lab/race';
import type { Study } from '../../src/experiment/lab/study';
import type { Outcome, SweepPlan } from '../../src/experiment/lab/sweep-plan';
import type { EntrantEntry } from '../../src/experiment/lab-schema';
import type { Experiment } from '../../src/experiment/schema';
import type { SchemeEntry } from '../../src/problem/document';

const BATCH_MS = 150;

const lab = (): Promise<typeof import('../../src/experiment/lab')> => import('../../src/experiment/lab');

export const stability = async (document: unknown): Promise<StabilityDiagram> =>
  (await lab()).stabilityOf(document);

export async function checkRun(
  document: unknown,
  onProgress?: (fraction: number) => void,
): Promise<RunCheck> {
  const { finish, checkRun } = await lab();
  return finish(checkRun(document), onProgress);
}

/** The laps go out in batches, so that the race does not wait for the page after each. */
export async function race(document: unknown, onLaps: (laps: Lap[]) => unknown): Promise<void> {
  const batch: Lap[] = [];
  let sentAt = -Infinity;
  for await (const lap of (await lab()).race(document)) {
    if (lap) batch.push(lap);
    if (batch.length === 0 || performance.now() < sentAt + BATCH_MS) continue;
    await onLaps(batch.splice(0));
    sentAt = performance.now();
  }
  if (batch.length > 0) await onLaps(batch);
}

export async function study(document: unknown, onProgress: (sofar: Study) => void): Promise<Study> {
  const { finish, convergenceStudy } = await lab();
  return finish(convergenceStudy(document), onProgress);
}

export const planSweep = async (document: unknown): Promise<SweepPlan> => (await lab()).planSweep(document);

export const sweepPoint = async (document: unknown): Promise<Outcome> => (await lab()).sweepPoint(document);

export const entrantWith = async (
  document: Experiment,
  entrant: EntrantEntry,
  scheme: SchemeEntry,
): Promise<EntrantEntry> => (await lab()).entrantWith(document, entrant, scheme);

export const withRival = async (document: Experiment): Promise<EntrantEntry[]> =>
  (await lab()).withRival(document);
