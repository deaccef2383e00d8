import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../language/input-error';
import { LIMITS } from '../experiment/limits';
import { isLink, readLink } from '../experiment/link';
import { readExperimentFile } from '../experiment/files/experiment-file';

export function readBytes(path: string): Uint8Array {
  const stats = path === '-' ? undefined : statSync(path, { throwIfNoEntry: false });
  if (path !== '-' && !stats) throw new InputError(`There is no file "${path}".`);
  if (stats?.isDirectory()) throw new InputError(`"${path}" is a folder, not a file.`);
  if (stats && stats.size > LIMITS.fileBytes)
    throw new InputError(`"${path}" is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  return readFileSync(path === '-' ? 0 : path);
}

/** The document that a command's FILE stands for: a file, a link, or "-" for standard input. */
export async function readSource(source: string): Promise<unknown> {
  return source.includes('#') && isLink(source) ? readLink(source) : readExperimentFile(readBytes(source));
}
