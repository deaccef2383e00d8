import type { Analysis } from '../../analysis/probe';
import type { Frame, RunInfo } from '../frame';
import { Run } from '../run';
import type { Sighting } from './difference';

/** Long work yields this often, so that its caller can show progress or stop it. */
const SLICE_MS = 100;

/** Work in slices: it yields how far it has come, from 0 to 1. */
export type Sliced<T> = AsyncGenerator<number, T, void>;

/** Steps a run up to a step, and returns the seconds that the stepping took. */
export async function* timedAdvance(run: Run, until = Infinity): Sliced<number> {
  let milliseconds = 0;
  for (;;) {
    const started = performance.now();
    await run.advance(until, started + SLICE_MS);
    milliseconds += performance.now() - started;
    if (run.status !== 'running' || run.step >= until) return milliseconds / 1000;
    yield run.step / run.info.steps;
  }
}

export interface Timed extends Sighting {
  seconds: number;
}

export async function* timedRun(document: unknown, analyses?: readonly Analysis[]): Sliced<Timed> {
  const run = await Run.start(document, { analyses });
  try {
    const seconds = yield* timedAdvance(run);
    return { info: run.info, frame: await run.frame(), seconds };
  } finally {
    run.dispose();
  }
}

/** Passes on each slice of the work as a report of another kind. */
export async function* reporting<T, Report>(
  work: Sliced<T>,
  report: (fraction: number) => Report,
): AsyncGenerator<Report, T, void> {
  for (;;) {
    const { done, value } = await work.next();
    if (done) return value;
    yield report(value);
  }
}

/** Does sliced work to its end. It waits for each report to be taken, so that reports do not pile up. */
export async function finish<T, Report>(
  work: AsyncGenerator<Report, T, void>,
  onReport?: (report: Report) => unknown,
): Promise<T> {
  for (;;) {
    const { done, value } = await work.next();
    if (done) return value;
    await onReport?.(value);
  }
}

/** By invariant: how far it has moved from its first value, relative to its scale. */
export function driftsOf({ quantities }: RunInfo, first: Frame, now: Frame): Record<string, number> {
  const drifts = quantities
    .filter(({ role }) => role === 'invariant')
    .map(({ name, scale }): [string, number] => [
      name,
      Math.abs(now.scalars[name] - first.scalars[name]) / (scale ?? Math.abs(first.scalars[name])),
    ]);
  return Object.fromEntries(drifts.filter(([, drift]) => Number.isFinite(drift)));
}

/** What is doubtful about a run, and last what ended it early. */
export const warningsOf = ({ info, frame }: Sighting): string[] =>
  [...info.notices, ...frame.notices]
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
    .concat(frame.failure ?? []);
