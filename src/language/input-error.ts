import { closest, distance } from 'fastest-levenshtein';

/** Offsets into a text: the first character, and one past the last. */
export type Span = [start: number, end: number];

/** Where a fault lies: the document's key and, in a formula, the text and the place in it. */
export interface Place {
  key?: string;
  text?: string;
  span?: Span;
}

/** A fault as plain data, which can cross from a worker to the page. */
export interface Fault extends Place {
  cause: string;
}

export function describeFault({ cause, key, span }: Fault): string {
  const place = [key, span && `character ${span[0] + 1}`].filter(Boolean).join(', ');
  return place ? `${place}: ${cause}` : cause;
}

/** Something that the user can mend, as opposed to a bug. */
export class InputError extends Error {
  readonly fault: Fault;

  constructor(cause: string, place: Place = {}) {
    super(describeFault({ cause, ...place }));
    this.name = 'InputError';
    this.fault = { cause, ...place };
  }
}

export function faultOf(error: unknown): Fault {
  if (error instanceof InputError) return error.fault;
  return { cause: error instanceof Error ? error.message : String(error) };
}

/** Runs `work`, and gives this place to any input error that has no key yet. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.fault.key) throw error;
    const { cause, ...own } = error.fault;
    throw new InputError(cause, { ...place, ...own, span: own.span ?? place.span });
  }
}

/** The end of a message about an unknown name: the nearest valid one, or else the valid ones. */
export function suggestion(name: string, valid: readonly string[], otherwise?: string): string {
  if (valid.length === 0) return '';
  // Two swapped letters count as two edits, which is too many for a short name.
  const letters = (word: string): string => [...word.slice(0, 100).toLowerCase()].sort().join('');
  const jumbled = valid.find((other) => letters(other) === letters(name));
  const nearest = jumbled ?? closest(name.slice(0, 100), valid);
  if (jumbled || distance(name.slice(0, 100), nearest) <= Math.ceil(name.length / 3))
    return ` Did you mean "${nearest}"?`;
  return otherwise ?? ` Valid here: ${valid.join(', ')}.`;
}

/** A number as a message or a label shows it. */
export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7)
    ? rounded.toExponential().replace('e+', 'e')
    : String(rounded);
}
