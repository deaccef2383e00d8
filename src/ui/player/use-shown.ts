import { useEffect, useState } from 'react';
import { throttled } from '../plots/throttled';
import { onFrame, type Shown } from './store';

/** The run on screen, for text that follows it. React renders it at most once in `everyMs`. */
export function useShown(everyMs = 200): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => followFrames(setShown, everyMs), [everyMs]);
  return shown;
}

/** Calls `draw` for the frames shown, at most once in `everyMs`, and always for the last. Returns what stops it. */
export function followFrames(draw: (shown: Shown) => void, everyMs: number): () => void {
  const drawing = throttled(draw, everyMs);
  const stop = onFrame(drawing.call);
  return () => {
    stop();
    drawing.cancel();
  };
}
