import { InputError } from '../../language/input-error';
import { isLink, readLink } from '../link';

/** The document in a file that holds JSON or a link. It has yet to pass the gate. */
export function readExperimentFile(bytes: Uint8Array): unknown {
  const text = new TextDecoder().decode(bytes).trim();
  if (!text.startsWith('{') && isLink(text)) return readLink(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`This file is not valid JSON: ${(error as Error).message}`);
  }
}
