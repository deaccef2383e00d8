import { formatNumber, InputError } from '../../language/input-error';
import type { Frame, RunInfo } from '../frame';
import { Run, type RunSettings } from '../run';

const REPORT_EVERY_MS = 100;
const MOST_BYTES = 2 ** 30;

export interface Recording extends Pick<RunSettings, 'progress' | 'onGpu'> {
  /** At most this many frames, the first and the last among them. */
  count: number;
  /** Otherwise the frames before the last hold their scalars alone. */
  keepsStates: boolean;
}

function checkRoom({ state }: Frame, count: number): void {
  const bytes = Object.values(state).reduce((sum, { re, im }) => sum + re.byteLength * (im ? 2 : 1), 0);
  if (bytes * count > MOST_BYTES)
    throw new InputError(
      `A history may take ${formatNumber(MOST_BYTES / 2 ** 30)} GB, which is ${Math.floor(MOST_BYTES / bytes)} frames on this grid.`,
    );
}

/** Runs a document to its end, and keeps frames that are evenly spread over it. */
export async function recordRun(
  document: unknown,
  { count, keepsStates, progress, onGpu }: Recording,
): Promise<{ info: RunInfo; frames: Frame[] }> {
  const run = await Run.start(document, { progress, onGpu });
  try {
    const { steps } = run.info;
    let frames: Frame[] = [];
    let frame = await run.frame();
    if (keepsStates) checkRoom(frame, Math.min(count, steps + 1));
    let stride = Number.isFinite(steps) ? Math.max(1, steps / (count - 1)) : 1;
    while (run.status === 'running') {
      const { state, x, exact, overlays, spectrum, ...light } = frame;
      frames.push(keepsStates ? { ...light, state, x } : { ...light, state: {} });
      // An iteration has no known end, so its record is thinned whenever it is full.
      if (frames.length === count) {
        frames = frames.filter((_, index) => index % 2 === 0);
        stride *= 2;
      }
      const until = Math.round(frames.length * stride);
      while (run.status === 'running' && run.step < until) {
        await run.advance(until, progress ? performance.now() + REPORT_EVERY_MS : Infinity);
        progress?.(run.step / steps, `step ${run.step}`);
      }
      frame = await run.frame();
    }
    return { info: run.info, frames: [...frames.filter(({ step }) => step < frame.step), frame] };
  } finally {
    run.dispose();
  }
}
