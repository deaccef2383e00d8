import { WorkerLost } from '../../../workers/client';
import type { Description } from '../../experiment/desk/describe';
import { problemKey } from '../../experiment/problem-part';
import { desk } from '../state/desk';
import { editView, showFault, useExperiment } from '../state/experiment';
import { Playback } from './playback';
import { Session } from './session';
import { HEAVY_SECONDS, present, useRun } from './store';

/** A start that takes longer than this is given up for a newer edit. */
const PATIENCE_MS = 400;
const LONGEST_TICK_SECONDS = 0.1;

let playback: Playback | undefined;
/** The problem that was last loaded, or refused. */
let loadedKey: string | undefined;
let impatience: ReturnType<typeof setTimeout> | undefined;
let isStill = false;

const draftKey = (): string => problemKey(useExperiment.getState().draft);

function show(description: Description, next: Playback | undefined): void {
  playback?.retire();
  playback = next;
  present({
    description,
    isHeld: !next,
    info: next?.session.info,
    history: next?.history,
    frame: next?.history.last,
  });
}

async function loadDraft(isAskedFor: boolean): Promise<void> {
  const { draft, origin } = useExperiment.getState();
  const description = await desk.call((solver) => solver.describe(draft));
  if (origin !== 'edited' && !isAskedFor && description.estimatedSeconds > HEAVY_SECONDS) {
    useRun.setState({ playing: false });
    return show(description, undefined);
  }
  const { session, frame } = await Session.start(description.document, playback?.session);
  show(description, new Playback(session, frame));
  const { pausedAt } = draft.view ?? {};
  if (pausedAt === undefined) return;
  useRun.setState({ playing: false });
  seekTime(pausedAt);
}

/** Runs the draft. One load is under way at a time, and edits made meanwhile come to one more. */
async function load(isAskedFor = false): Promise<void> {
  if (useRun.getState().isLoading) {
    impatience ??= setTimeout(Session.cancel, PATIENCE_MS);
    return;
  }
  useRun.setState({ isLoading: true });
  for (let deaths = 0; loadedKey !== draftKey();) {
    loadedKey = draftKey();
    try {
      await loadDraft(isAskedFor);
    } catch (error) {
      if (error instanceof WorkerLost && !error.wasStopped && ++deaths < 2) loadedKey = undefined;
      else if (error instanceof WorkerLost && error.wasStopped && impatience) loadedKey = undefined;
      else if (loadedKey === draftKey()) showFault(error);
    }
    clearTimeout(impatience);
    impatience = undefined;
  }
  useRun.setState({ isLoading: false, progress: undefined });
}

function restart(isAskedFor: boolean): void {
  loadedKey = undefined;
  void load(isAskedFor);
}

export function play(): void {
  if (useExperiment.getState().draft.view?.pausedAt !== undefined) editView({ pausedAt: undefined });
  useRun.setState({ playing: true });
  if (useRun.getState().isHeld) restart(true);
  else if (playback?.isAtEnd) playback.seek(0);
}

export function pause(): void {
  useRun.setState({ playing: false });
  playback?.seek(useRun.getState().frame!.step);
}

export function togglePlaying(): void {
  const isLooping = useExperiment.getState().draft.view?.loop && playback?.history.last.status === 'done';
  if (useRun.getState().playing && (isLooping || !playback?.isAtEnd)) pause();
  else play();
}

export const reset = (): void => restart(true);
export const cancelLoading = (): void => Session.cancel();
export const seekStep = (step: number): void => playback?.seek(step);

export function seekTime(t: number): void {
  const { start, dt, steps } = useRun.getState().info!;
  seekStep(Math.max(0, Math.min(steps, Math.round((t - start) / dt))));
}

export function stepBy(direction: 1 | -1): void {
  pause();
  playback?.stepBy(direction);
}

/** Keeps the picture still, whatever the transport says: while a crest is held, or a view without the run is open. */
export function holdStill(isHeld: boolean): void {
  isStill = isHeld;
}

export function startPlayer(): void {
  useExperiment.subscribe((now, before) => {
    // Opening the same problem again, or mending an edit that was refused, starts it afresh too.
    if (now.origin !== 'edited' && now.past !== before.past && now.draft !== before.draft) restart(false);
    else if (now.draft !== before.draft && (draftKey() !== loadedKey || (before.fault && !now.fault)))
      restart(false);
  });
  void load();
  let previous = performance.now();
  const tick = (now: number): void => {
    requestAnimationFrame(tick);
    const { playing, isLoading } = useRun.getState();
    if (!isLoading)
      playback?.tick(
        Math.max(0, Math.min(LONGEST_TICK_SECONDS, (now - previous) / 1000)),
        playing && !isStill,
      );
    previous = now;
  };
  requestAnimationFrame(tick);
}
