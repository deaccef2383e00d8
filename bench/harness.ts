import { spawnSync } from 'node:child_process';
import { Run } from '../src/experiment/run';

/** One line of the report. */
export interface Row {
  name: string;
  value: number;
  unit: string;
  /** What the project aims for. A miss is reported, and fails nothing. */
  atMost?: number;
  atLeast?: number;
}

export interface Report {
  row(row: Row): void;
  /** Says why something was not measured. */
  skip(reason: string): void;
}

/** Each file in suites/ exports one of these as `suite`. */
export interface Suite {
  title: string;
  /** It takes minutes, so it runs only when it is named. */
  isLong?: boolean;
  run(report: Report): Promise<void>;
}

/** A clock for work that is too long to run undisturbed. It stands still while other programs have the processor. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The least time of several repeats, in milliseconds: other load on the machine can only add to it. */
export async function bestOf(
  repeats: number,
  work: () => unknown,
  now: () => number = () => performance.now(),
): Promise<number> {
  let best = Infinity;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const started = now();
    await work();
    best = Math.min(best, now() - started);
  }
  return best;
}

/** Microseconds a step through the real runner. The document must last for 10 times `steps` steps. */
export async function microsecondsPerStep(document: unknown, steps: number): Promise<number> {
  const run = await Run.start(document, { analyses: [] });
  const milliseconds = await bestOf(10, () => run.advance(run.step + steps), cpuMilliseconds);
  if (run.step !== 10 * steps) throw new Error(`The run stopped at step ${run.step} as ${run.status}.`);
  return (1000 * milliseconds) / steps;
}

/** The JSON that a baseline program prints, or undefined if it cannot run here. */
export function baseline<T>(command: string, ...args: (string | number)[]): T | undefined {
  const { status, stdout } = spawnSync(command, args.map(String), { encoding: 'utf8' });
  return status === 0 ? (JSON.parse(stdout) as T) : undefined;
}
