import type { Values } from '../math/values';
import type { Backend, Progress, Status } from '../problem/scheme';
import type { Frame, RunInfo } from './frame';
import { Run, type RunSettings } from './run';

export type FieldResult = number[] | { re: number[]; im: number[] };

/** What `soliton-lab run --json` prints. */
export interface Result {
  status: Status;
  t: number;
  x: number[];
  y?: number[];
  fields: Record<string, FieldResult>;
  scalars: Record<string, number>;
  /** Warnings, and what ended the run early. */
  messages: string[];
}

const plain = ({ re, im }: Values): FieldResult => (im ? { re: [...re], im: [...im] } : [...re]);

export function resultOf(info: RunInfo, frame: Frame): Result {
  const fields = Object.entries({ ...frame.state, ...frame.overlays });
  return {
    status: frame.status,
    t: frame.t,
    x: [...(frame.x ?? info.x)],
    ...(info.y && { y: [...info.y] }),
    fields: Object.fromEntries(fields.map(([name, values]) => [name, plain(values)])),
    scalars: frame.scalars,
    messages: [...info.notices, ...frame.notices].map(({ text }) => text).concat(frame.failure ?? []),
  };
}

const REPORT_EVERY_MS = 100;

/** Runs a document to its end. */
export async function runToEnd(
  input: unknown,
  progress?: Progress,
  onGpu?: RunSettings['onGpu'],
): Promise<{ info: RunInfo; frame: Frame }> {
  const run = await Run.start(input, { progress, onGpu });
  try {
    while (run.status === 'running') {
      await run.advance(Infinity, progress ? performance.now() + REPORT_EVERY_MS : Infinity);
      progress?.(run.step / run.info.steps, `step ${run.step}`);
    }
    return { info: run.info, frame: await run.frame() };
  } finally {
    run.dispose();
  }
}

export async function compute(
  input: unknown,
  progress?: Progress,
  onGpu?: RunSettings['onGpu'],
): Promise<Result & { backend: Backend }> {
  const { info, frame } = await runToEnd(input, progress, onGpu);
  return { ...resultOf(info, frame), backend: frame.backend };
}
