import { InputError } from '../../language/input-error';

/** Each experiment has a key of its own, so that neither a damaged one nor a second tab can hurt the rest. */
const PREFIX = 'soliton-lab.saved.';
const VERSION = 1;

export interface Saved {
  name: string;
  /** What storage holds. */
  text: string;
  savedAt?: number;
  /** It has yet to pass the gate. */
  document?: object;
  /** Why there is no document. */
  problem?: string;
}

function read(name: string, text: string): Saved {
  try {
    const { version, savedAt, document } = JSON.parse(text);
    if (version > VERSION) return { name, text, problem: 'Saved by a newer Soliton Lab. Reload to open it.' };
    if (version === VERSION && Number.isFinite(savedAt) && document instanceof Object)
      return { name, text, savedAt, document };
  } catch {
    // It is listed as damaged.
  }
  return { name, text, problem: 'This entry is damaged.' };
}

function withStorage<T>(work: (storage: Storage) => T): T {
  try {
    return work(localStorage);
  } catch (error) {
    throw new InputError(
      (error as Error).name === 'QuotaExceededError'
        ? "The browser's storage is full, so nothing was changed. Delete an experiment, or save this one as a file."
        : 'The browser blocks storage for this page. Save the experiment as a file, or keep its link.',
    );
  }
}

/** The latest first. */
export const listSaved = (): Saved[] =>
  withStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => read(key.slice(PREFIX.length), storage.getItem(key) ?? ''))
      .sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0)),
  );

/** A write that fails leaves the entry as it was. */
export const putBack = ({ name, text }: Saved): void =>
  withStorage((storage) => storage.setItem(PREFIX + name, text));

export const save = (name: string, document: object): void =>
  putBack({ name, text: JSON.stringify({ version: VERSION, savedAt: Date.now(), document }) });

export const remove = (name: string): void => withStorage((storage) => storage.removeItem(PREFIX + name));
