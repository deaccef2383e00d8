import { transfer } from 'comlink';
import type { Frame, RunInfo } from '../../src/experiment/frame';
import { compute as computeWith } from '../../src/experiment/result';
import { Run } from '../../src/experiment/run';
import type { Progress } from '../../src/problem/scheme';
import { onGpu } from '../gpu';

export const compute = (document: unknown, progress?: Progress): ReturnType<typeof computeWith> =>
  computeWith(document, progress, onGpu);

/** Asks for the frames at `after + stride`, `after + 2 stride` and so on, as many as fit in the time. */
export interface Slice {
  after: number;
  stride: number;
  count: number;
  milliseconds: number;
}

/** The page takes the fields without copying them. They are copied here, since a stepper may keep its own. */
function handedOver(frames: Frame[]): Frame[] {
  const copies = structuredClone(frames);
  const fields = copies.flatMap(({ state, exact = {} }) => [
    ...Object.values(state),
    ...Object.values(exact),
  ]);
  return transfer(copies, [
    ...new Set(fields.flatMap(({ re, im }) => (im ? [re.buffer, im.buffer] : re.buffer))),
  ]);
}

let current: { id: number; run: Run } | undefined;

/** The run before it stays if this one cannot start. */
export async function start(
  id: number,
  document: unknown,
  progress: Progress,
): Promise<{ info: RunInfo; frame: Frame }> {
  const run = await Run.start(document, { progress, onGpu });
  const frame = await run.frame();
  current?.run.dispose();
  current = { id, run };
  return { info: run.info, frame };
}

/** A run that was started again after its worker died first catches up with `after`, and gives no frames until then. */
export async function pull(id: number, { after, stride, count, milliseconds }: Slice): Promise<Frame[]> {
  if (current?.id !== id) return [];
  const { run } = current;
  const deadline = performance.now() + milliseconds;
  const frames: Frame[] = [];
  do {
    await run.advance(Math.max(after, run.step) + stride, deadline);
    if (run.step > after || run.status !== 'running') frames.push(await run.frame());
  } while (frames.length < count && run.status === 'running' && performance.now() < deadline);
  return handedOver(frames);
}
