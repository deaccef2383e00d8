import type { StabilityDiagram } from '../../src/analysis/stability/diagram';
import type { RunCheck } from '../../src/experiment/lab/check-run';
import type { Lap } from '../../src/experiment/lab/race';
import type { Study } from '../../src/experiment/lab/study';
import type { Outcome, SweepPlan } from '../../src/experiment/lab/sweep-plan';
import type { EntrantEntry } from '../../src/experiment/lab-schema';
import type { Experiment } from '../../src/experiment/schema';
import type { SchemeEntry } from '../../src/problem/document';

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

export async function race(document: unknown, onLap: (lap: Lap) => void): Promise<void> {
  const { finish, race } = await lab();
  return finish(race(document), (lap) => lap && onLap(lap));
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
