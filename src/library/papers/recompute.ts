import { timeGridOf } from '../../experiment/gate';
import { resultOf, type Result } from '../../experiment/result';
import { Run } from '../../experiment/run';
import type { Experiment } from '../../experiment/schema';
import { faultOf } from '../../language/input-error';
import type { Status } from '../../problem/scheme';
import { samplesOf, type Quantity, type Row } from './paper';

/** What a row came to: its number, the way its run ended without one, or what went wrong. */
export type Outcome = { value: number } | { status: Status | 'bounded'; t: number } | { error: string };

export interface Listener {
  onOutcome?(row: Row, outcome: Outcome): void;
  /** How far the present run has come, from 0 to 1. An iteration stays at 0. */
  onProgress?(fraction: number): void;
}

const REPORT_EVERY_MS = 200;

/** Experiments with one key differ only in where they stop, so the longest passes through the others' ends. */
function runKey(experiment: Experiment): string {
  const { start, dt } = timeGridOf(experiment);
  return JSON.stringify({ ...experiment, time: [start, dt.toPrecision(11)] });
}

export function groupByRun<T extends { experiment: Experiment }>(items: T[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = runKey(item.experiment);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}

const outcomeOf = (value: number): Outcome =>
  Number.isFinite(value) ? { value } : { error: 'The run gave no such value.' };

/** A place in a run where a row takes one of its samples. */
interface Stop {
  row: Row;
  experiment: Experiment;
  step: number;
  /** Gives the row's outcome once that is known. */
  take(result: Result, wasReached: boolean): Outcome | undefined;
}

function stopsOf(row: Row, quantity: Quantity<unknown>): Stop[] {
  const experiments = samplesOf(row);
  const samples: unknown[] = [];
  let missing = experiments.length;
  return experiments.map((experiment, index) => ({
    row,
    experiment,
    step: timeGridOf(experiment).steps,
    take(result, wasReached) {
      const { status, t } = result;
      if (quantity.needsFailure && wasReached) return { status: 'bounded', t };
      if (!quantity.needsFailure && !wasReached) return { status, t };
      samples[index] = quantity.read(result, experiment);
      if (--missing > 0) return undefined;
      return outcomeOf(quantity.combine?.(samples, experiments) ?? (samples[0] as number));
    },
  }));
}

/** Takes one run through its stops, which are in order. */
async function visit(
  stops: Stop[],
  settle: (row: Row, outcome: Outcome) => void,
  onProgress: Listener['onProgress'],
): Promise<void> {
  const run = await Run.start(stops.at(-1)!.experiment);
  let nextReport = performance.now() + REPORT_EVERY_MS;
  let latest: { step: number; result: Result } | undefined;
  try {
    for (const { row, step, take } of stops) {
      while (run.status === 'running' && run.step < step) {
        await run.advance(step, nextReport);
        if (performance.now() < nextReport) continue;
        onProgress?.(run.step / run.info.steps);
        nextReport = performance.now() + REPORT_EVERY_MS;
      }
      if (latest?.step !== step) latest = { step, result: resultOf(run.info, await run.frame()) };
      const outcome = take(latest.result, run.status === 'done' || run.step === step);
      if (outcome) settle(row, outcome);
    }
  } finally {
    run.dispose();
  }
}

/** Computes rows, with one run for all that share it. A run that cannot start spoils only its own rows. */
export async function recompute(rows: Row[], { onOutcome, onProgress }: Listener = {}): Promise<Outcome[]> {
  const outcomes = new Map<Row, Outcome>();
  const settle = (row: Row, outcome: Outcome): void => {
    if (outcomes.has(row)) return;
    outcomes.set(row, outcome);
    onOutcome?.(row, outcome);
  };
  const stops = rows.flatMap((row) => {
    if ('read' in row.quantity) return stopsOf(row, row.quantity);
    settle(row, outcomeOf(row.quantity.calculate(row.experiment)));
    return [];
  });
  for (const group of groupByRun(stops)) {
    // An iteration has infinitely many steps, and the difference of two such is NaN.
    group.sort((a, b) => a.step - b.step || 0);
    await visit(group, settle, onProgress).catch((error) => {
      for (const { row } of group) settle(row, { error: faultOf(error).cause });
    });
  }
  return rows.map((row) => outcomes.get(row)!);
}
