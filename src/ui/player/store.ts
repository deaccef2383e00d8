import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Description } from '../../experiment/desk/describe';
import type { Frame, RunInfo } from '../../experiment/frame';
import type { History } from './history';

/** Work that would take longer than this waits to be asked for. */
export const HEAVY_SECONDS = 60;

/** The run on screen. `info`, `history` and `frame` always belong together. */
export interface Shown {
  info: RunInfo;
  history: History;
  frame: Frame;
}

export interface RunState extends Partial<Shown> {
  /** Of the last draft that passed the gate. */
  description?: Description;
  /** What the user wants. The picture also stands still at the end, and while a crest is held. */
  playing: boolean;
  isLoading: boolean;
  /** The run is heavy, and waits to be asked for. */
  isHeld: boolean;
  progress?: { fraction: number; label: string };
}

export const useRun = create<RunState>(() => ({
  playing: !matchMedia('(prefers-reduced-motion: reduce)').matches,
  isLoading: false,
  isHeld: false,
}));

const drawers = new Set<() => void>();

/** Calls `draw` now and for every frame shown, outside React. Returns what stops it. */
export function onFrame(draw: (shown: Shown) => void): () => void {
  let drawn: Frame | undefined;
  const drawer = (): void => {
    const state = useRun.getState();
    if (!state.frame || state.frame === drawn) return;
    drawn = state.frame;
    draw(state as Shown);
  };
  drawer();
  drawers.add(drawer);
  return () => drawers.delete(drawer);
}

/** Puts a frame, or a whole new run, on screen. React goes first, so that no plot gets a run that it is not for. */
export function present(next: Partial<RunState>): void {
  flushSync(() => useRun.setState(next));
  for (const drawer of drawers) {
    try {
      drawer();
    } catch (error) {
      reportError(error);
    }
  }
}
