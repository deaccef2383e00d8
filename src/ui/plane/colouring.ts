import type { Frame, RunInfo } from '../../experiment/frame';
import type { View } from '../../experiment/view-schema';
import { maxAbs } from '../../math/values';
import type { Shown } from '../player/store';
import { extentOf, type Range } from '../plots/steady-range';
import { partsOf } from '../simulate/curves';

/** What the map shows of a frame: of a complex field the modulus, the real part or the phase. */
export function mappedValues(
  { info, frame }: Pick<Shown, 'info' | 'frame'>,
  part: View['part'],
): { label: string; values: Float64Array } {
  const parts = partsOf(info.fields.slice(0, 1), part);
  const { label, field, of } = parts[1] ?? parts[0];
  return { label, values: of(frame.state[field]) };
}

/** Round enough to read, and to stay the same from one frame to the next. */
function roundedUp(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size)) / 2;
  return Number((unit * Math.ceil(size / unit - 0.01)).toPrecision(2));
}

const sizes = new WeakMap<Frame, Partial<Record<string, number>>>();

/** Remembered, since every frame asks for that of the first. */
function sizeOf(info: RunInfo, frame: Frame, part: View['part'] = 'modulus'): number {
  const known = sizes.get(frame) ?? {};
  sizes.set(frame, known);
  return (known[part] ??= maxAbs(extentOf([mappedValues({ info, frame }, part).values])));
}

/**
 * The ends of the colour scale. In time they are fixed by the first frame, so that a colour keeps its meaning.
 * An iteration, and a run that starts from nothing, are scaled by the frame on screen.
 */
export function colourRange(shown: Shown, { part, range }: Pick<View, 'part' | 'range'>): Range {
  if (range) return range;
  const { info, history, frame } = shown;
  for (const source of info.document.time ? [history.frames[0], frame] : [frame]) {
    const size = sizeOf(info, source, part);
    const isModulus = info.fields[0].complex && (part ?? 'modulus') === 'modulus';
    if (size > 0) return [isModulus ? 0 : -roundedUp(size), roundedUp(size)];
  }
  return [-1, 1];
}

/** From -1 to 1, as the colours take it. Zero keeps the paper's colour if the range holds it. */
export function shareOfScale([low, high]: Range): (value: number) => number {
  const level = Math.max(low, Math.min(high, 0));
  const [below, above] = [level - low, high - level];
  const size = Math.max(below, above);
  return (value) => Math.max(-below, Math.min(above, value - level)) / size;
}
