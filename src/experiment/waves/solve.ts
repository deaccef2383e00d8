import { Run } from '../run';
import { waveIn, type FoundWave } from './found-wave';

/** Iterations times nodes. The limit is one of work, so that a slow device comes to the same answer. */
const USUAL_WORK = 5e6;
/** For the methods whose single steps are costly. */
const LONGEST_MS = 10_000;

/** The wave of a profile document, if its iteration soon reaches one and has no doubts about it. */
export async function solve(document: unknown, work = USUAL_WORK): Promise<FoundWave | undefined> {
  const run = await Run.start(document, { analyses: [] });
  await run.advance(Math.ceil(work / run.problem.grid.points), performance.now() + LONGEST_MS);
  const frame = await run.frame();
  return frame.status === 'done' && frame.notices.length === 0 ? waveIn(frame) : undefined;
}
