import { InputError } from '../../language/input-error';
import { isLink, readLink } from '../link';
import { decodeText } from './decode-text';

const isJson = (text: string): boolean => text.trimStart().startsWith('{');

/** Whether a dropped file or a paste is for `readExperimentFile`. Anything else may be a table. */
export function holdsExperiment(content: Uint8Array | string): boolean {
  const text = decodeText(content);
  return isJson(text) || isLink(text);
}

/** V8 places a fault by its offset, or else by quoting the ten characters on each side of it. */
function jsonFault(text: string, message: string): InputError {
  const [, cause = message, offset, isCut, excerpt] =
    /^(.*?)(?:(?: in JSON)? at position (\d+)|, (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$)/s.exec(
      message,
    ) ?? [];
  const at = offset ? Number(offset) : isCut ? text.indexOf(excerpt) + 10 : undefined;
  const place = at === undefined ? '' : ` at line ${text.slice(0, at).split('\n').length}`;
  return new InputError(`This file is not valid JSON${place}: ${cause}.`);
}

/** The document in a file that holds JSON or a link. It has yet to pass the gate. */
export function readExperimentFile(content: Uint8Array | string): unknown {
  const text = decodeText(content);
  if (text.trim() === '') throw new InputError('This file is empty.');
  if (!isJson(text) && isLink(text)) return readLink(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw jsonFault(text, (error as Error).message);
  }
}

/** Indented JSON, with each list of numbers on one line. */
export function experimentJson(document: object): string {
  // Only the layout holds a raw line break, so this cannot match within a string.
  const compact = JSON.stringify(document, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (list) =>
    list.replace(/\s/g, '').replaceAll(',', ', '),
  );
  return `${compact}\n`;
}
