import { useEffect, useState } from 'react';
import { throttled } from '../plots/throttled';
import { onFrame, useRun, type Shown } from './store';

/** The run on screen, for text that follows it. React renders it at most once in `everyMs`. */
export function useShown(everyMs = 200): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  const info = useRun((state) => state.info);
  useEffect(() => followFrames(setShown, everyMs), [everyMs]);
  // A new run shows at once.
  return !info ? undefined : shown?.info === info ? shown : (useRun.getState() as Shown);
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
