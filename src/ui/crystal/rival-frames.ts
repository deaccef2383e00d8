import type { Frame } from '../../experiment/frame';
import { seriesColour, type Look } from '../plots/look';

/** The last rival takes the usual colour. Green and orange belong to the crystal and its shell. */
export const rivalColour = (look: Look, index: number): string => seriesColour(look, index === 0 ? 3 : 0);

/** The frames of a record up to the one on screen. */
export const framesUpTo = (frames: Frame[], { step }: Frame): Frame[] =>
  frames.filter((frame) => frame.step <= step);
