import { dot, maxAbs } from '../../math/values';
import type { Frame } from '../frame';
import { Run } from '../run';
import { contextOf } from './context';
import { waveIn, type FoundWave } from './found-wave';
import { methodsFor } from './methods';
import { solve } from './solve';

/** How one method fares. */
export interface Lane {
  label: string;
  steps: number[];
  residuals: number[];
  /** Spent in its steps alone. */
  milliseconds: number;
  outcome: 'running' | 'same wave' | 'another state' | 'collapsed to zero' | 'not converged' | 'stopped';
}

const LONGEST_MS = 5000;
const REPORT_MS = 150;
/** A trial run first, so that the times are not those of the compiler. */
const WARM_UP_WORK = 3e4;
/** The residual is read at every step at first, and then each time that the count has grown by this share. */
const GROWTH = 0.03;

/** The wave may have moved or turned over, so it is known by its speed or mu and its power. */
function outcomeOf(frame: Frame, wanted: FoundWave): Lane['outcome'] {
  if (frame.status === 'running') return 'running';
  const { value, field } = waveIn(frame);
  if (maxAbs(field) < 1e-6 * maxAbs(wanted.field)) return 'collapsed to zero';
  if (frame.status !== 'done') return 'not converged';
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * (Math.abs(b) + 1e-3);
  const isSame =
    isNear(value, wanted.value) && isNear(dot(field, field) / dot(wanted.field, wanted.field), 1);
  return isSame ? 'same wave' : 'another state';
}

/** Sends every method after one wave from the same guess, the document's own first. It yields the lanes so far. */
export async function* race(input: unknown, wave: FoundWave): AsyncGenerator<Lane[], Lane[], void> {
  const context = contextOf(input, wave);
  const own = context.document.scheme!;
  const methods = methodsFor(context);
  const first = methods.find(
    ({ scheme }) => scheme.id === own.id && scheme.options?.normalization === own.options?.normalization,
  )!;
  const lanes: Lane[] = [];
  for (const { label, scheme } of [
    { ...first, scheme: own },
    ...methods.filter((other) => other !== first),
  ]) {
    const document = { ...context.document, scheme };
    await solve(document, WARM_UP_WORK);
    const run = await Run.start(document, { analyses: [] });
    const lane: Lane = { label, steps: [], residuals: [], milliseconds: 0, outcome: 'running' };
    lanes.push(lane);
    for (let reported = performance.now(); ;) {
      const frame = await run.frame();
      // The runner does not count a step that failed, but the iterate may have taken it.
      lane.steps.push(frame.scalars.iterations);
      lane.residuals.push(frame.scalars.residual);
      lane.outcome = outcomeOf(frame, wave);
      if (lane.outcome === 'running' && lane.milliseconds > LONGEST_MS) lane.outcome = 'stopped';
      if (lane.outcome !== 'running') break;
      const started = performance.now();
      await run.advance(Math.floor(run.step * (1 + GROWTH)) + 1, started + REPORT_MS);
      lane.milliseconds += performance.now() - started;
      if (started - reported < REPORT_MS) continue;
      yield lanes;
      reported = performance.now();
    }
    yield lanes;
  }
  return lanes;
}
