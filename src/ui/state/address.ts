import { fragmentOf, readLink } from '../../experiment/link';
import { withProblemOf } from '../../experiment/problem-part';
import type { Experiment } from '../../experiment/schema';
import { useRun } from '../player/store';
import { openExperiment, useExperiment } from './experiment';

/** Browsers limit how often the address may change. */
const SETTLE_MS = 150;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastEntry: Experiment | undefined;
let lastPage: string | undefined;

/** The experiment on screen with every value written out: what a link or a file holds. */
export function shownExperiment(): Experiment {
  const { draft } = useExperiment.getState();
  const { info, description } = useRun.getState();
  return withProblemOf(info?.document ?? description?.document ?? draft, draft);
}

/** The document so that it opens paused at a time, or without one so that it plays. */
export const pausedAt = (document: Experiment, time: number | undefined): Experiment => ({
  ...document,
  view: { ...document.view, pausedAt: time },
});

export function linkOf(document: Experiment = shownExperiment()): string {
  return `${location.origin}${location.pathname}#${fragmentOf(document)}`;
}

function writeAddress(): void {
  const { draft, origin, past } = useExperiment.getState();
  const hash = `#${fragmentOf(shownExperiment())}`;
  // Each opening has its own predecessor in the undo list, which tells it from a later change of its view.
  const isNewEntry = (origin === 'opened' && past.at(-1) !== lastEntry) || draft.view?.page !== lastPage;
  lastPage = draft.view?.page;
  lastEntry = past.at(-1);
  if (hash !== location.hash) history[isNewEntry ? 'pushState' : 'replaceState'](null, '', hash);
}

function scheduleWrite(): void {
  clearTimeout(timer);
  // A link that did not open stays in the address bar, so that it is not lost.
  if (useRun.getState().description && !useExperiment.getState().fault)
    timer = setTimeout(writeAddress, SETTLE_MS);
}

export async function openAddress(): Promise<boolean> {
  clearTimeout(timer);
  const isOpen = await openExperiment(() => readLink(location.hash), 'restored');
  lastPage = useExperiment.getState().draft.view?.page;
  return isOpen;
}

/** Opens the experiment in the address, if there is one, and from then on keeps the two in step. */
export async function followAddress(): Promise<void> {
  if (location.hash.length > 1 && (await openAddress())) useExperiment.setState({ past: [] });
  addEventListener('hashchange', () => location.hash.length > 1 && void openAddress());
  useExperiment.subscribe(
    (now, before) => now.draft !== before.draft && !useRun.getState().isLoading && scheduleWrite(),
  );
  useRun.subscribe(
    (now, before) =>
      now.isLoading !== before.isLoading && (now.isLoading ? clearTimeout(timer) : scheduleWrite()),
  );
}
