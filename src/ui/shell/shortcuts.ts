import { reset, stepBy, togglePlaying } from '../player/player';
import { redo, undo } from '../state/experiment';
import { togglePresenter, usePreferences } from '../state/preferences';
import { pickFile, share, showHelp, showSaved } from './actions';

export interface Shortcut {
  /** As `keyOf` spells them. Ctrl stands for the command key too. */
  keys: string[];
  does: string;
  run(): void;
}

export const PLAYBACK_SHORTCUTS: Shortcut[] = [
  { keys: ['Space', 'K'], does: 'Play or pause', run: togglePlaying },
  { keys: ['→', '.'], does: 'Step forward', run: () => stepBy(1) },
  { keys: ['←', ','], does: 'Step back', run: () => stepBy(-1) },
  { keys: ['R'], does: 'Reset', run: reset },
];

export const PAGE_SHORTCUTS: Shortcut[] = [
  { keys: ['Ctrl+Z'], does: 'Undo', run: undo },
  { keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], does: 'Redo', run: redo },
  { keys: ['S'], does: 'Share', run: share },
  { keys: ['Ctrl+S'], does: 'Save in this browser', run: showSaved },
  { keys: ['Ctrl+O'], does: 'Open a file', run: pickFile },
  { keys: ['P'], does: 'Presenter mode', run: togglePresenter },
  { keys: ['?'], does: 'Help', run: showHelp },
];

const NAMES: Record<string, string> = { ' ': 'Space', ArrowRight: '→', ArrowLeft: '←' };
const TEXT_FIELDS = 'textarea, input:not([type=range], [type=checkbox])';
const OVERLAYS = '[role=dialog], [role=menu], [role=listbox]';

/** Whether keys and pastes belong to the element that has the focus. */
export const takesInput = (target: EventTarget | null, more = TEXT_FIELDS): boolean =>
  target instanceof Element && !!target.closest(`${TEXT_FIELDS}, ${OVERLAYS}, ${more}`);

function keyOf({ key = '', ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = NAMES[key] ?? key.toUpperCase();
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${name}` : name;
}

/** The controls that have a use of their own for a key. */
function ownersOf(key: string): string | undefined {
  if (key.startsWith('Ctrl')) return undefined;
  const lists = 'select, [role=combobox]';
  if (key === 'Space') return `${lists}, button, summary, [type=checkbox]`;
  return '←→'.includes(key) ? `${lists}, input, [tabindex]` : lists;
}

/** Returns what stops listening. */
export function listenFor(shortcuts: Shortcut[]): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    const shortcut = shortcuts.find(({ keys }) => keys.includes(key));
    if (!shortcut || event.altKey || event.defaultPrevented || takesInput(event.target, ownersOf(key)))
      return;
    if (!key.startsWith('Ctrl') && !usePreferences.getState().singleKeys) return;
    event.preventDefault();
    if (!event.repeat || !/^(Space|[A-Z?])$/.test(key)) shortcut.run();
  };
  addEventListener('keydown', onKey);
  return () => removeEventListener('keydown', onKey);
}
