import { FileDown, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import { experimentJson } from '../../experiment/files/experiment-file';
import { faultOf } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { Hint } from '../controls/Row';
import { saveExperiment, stemOf } from '../export/files';
import { useRun } from '../player/store';
import { download } from '../share/download';
import { closeDialog } from '../shell/dialogs';
import { shownExperiment } from '../state/address';
import { openExperiment } from '../state/experiment';
import { listSaved, putBack, remove, save, type Saved } from './shelf';

interface Shelf {
  entries: Saved[];
  /** What the last change did, and the entry that it displaced. */
  done?: string;
  displaced?: Saved;
  cause?: string;
}

/** Makes a change, and reads what storage then holds. */
function shelfAfter(change?: () => Partial<Shelf>, entries: Saved[] = []): Shelf {
  try {
    return { ...change?.(), entries: listSaved() };
  } catch (error) {
    return { entries, cause: faultOf(error).cause };
  }
}

function Entry({ entry, onDelete }: { entry: Saved; onDelete(): void }): ReactNode {
  const { name, text, savedAt, document, problem } = entry;
  const open = (): void => {
    closeDialog();
    void openExperiment(() => document);
  };
  const saveFile = (): void =>
    download(`${stemOf(name)}.json`, document ? experimentJson(document) : text, 'application/json');
  return (
    <li className="flex items-center gap-1 p-1">
      <button
        type="button"
        disabled={!document}
        onClick={open}
        className="min-w-0 flex-1 rounded-md px-2 py-1 text-left text-sm enabled:hover:bg-accent-soft"
      >
        <span className="block truncate font-medium">{name}</span>{' '}
        <span className={`text-xs ${problem ? 'text-danger' : 'text-muted'}`}>
          {problem ??
            new Date(savedAt!).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
        </span>
      </button>
      <Button kind="quiet" icon={FileDown} label={`Save ${name} as a file`} onClick={saveFile} />
      <Button kind="quiet" icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  );
}

export default function SavedDialog(): ReactNode {
  const [{ entries, done, displaced, cause }, setShelf] = useState(() => shelfAfter());
  const [typed, setTyped] = useState(
    () => shownExperiment().title ?? useRun.getState().description?.equation.name ?? '',
  );
  useEffect(() => {
    const follow = (): void => setShelf(shelfAfter());
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, []);
  const name = typed.trim();
  const namesake = entries.find((entry) => entry.name === name);
  const change = (act: () => void, outcome: Partial<Shelf>): void =>
    setShelf(shelfAfter(() => (act(), outcome), entries));
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const outcome = { done: `${namesake ? 'Replaced' : 'Saved'} "${name}".`, displaced: namesake };
    change(() => save(name, shownExperiment()), outcome);
  };
  const undo = displaced && (
    <Button onClick={() => change(() => putBack(displaced), { done: `"${displaced.name}" is back.` })}>
      Undo
    </Button>
  );

  return (
    <Dialog title="Saved experiments" onClose={closeDialog}>
      <form onSubmit={submit} className="flex gap-2">
        <input
          aria-label="Name"
          placeholder="A name for the experiment on screen"
          autoFocus
          maxLength={200}
          className="field flex-1"
          value={typed}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button kind="primary" type="submit" disabled={!name} className="w-20">
          {namesake ? 'Replace' : 'Save'}
        </Button>
      </form>
      <div role="status" className="empty:hidden">
        {cause && (
          <Callout level="error" actions={<Button onClick={() => saveExperiment()}>Save the file</Button>}>
            {cause}
          </Callout>
        )}
        {done && (
          <Callout level="info" actions={undo}>
            {done}
          </Callout>
        )}
      </div>
      {entries.length > 0 ? (
        <ul className="max-h-80 divide-y divide-line overflow-y-auto rounded-lg border border-line">
          {entries.map((entry) => (
            <Entry
              key={entry.name}
              entry={entry}
              onDelete={() =>
                change(() => remove(entry.name), { done: `Deleted "${entry.name}".`, displaced: entry })
              }
            />
          ))}
        </ul>
      ) : (
        <p className="rounded-lg bg-soft p-6 text-center text-sm text-muted">Nothing is saved yet.</p>
      )}
      <Hint>They stay in this browser until its data are cleared. A link or a file lasts longer.</Hint>
    </Dialog>
  );
}
