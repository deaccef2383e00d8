import { createReadStream, existsSync } from 'node:fs';
import { checkFileSize } from '../experiment/files/decode-text';
import { readExperimentFile } from '../experiment/files/experiment-file';
import { isLink, readLink } from '../experiment/link';
import { InputError, suggestion } from '../language/input-error';
import { documentOf } from '../library/presets/preset';

/** Says in plain words why the system would not read or write a file. */
export function fileFault(error: unknown, path: string): unknown {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const causes: Record<string, string> = {
    ENOENT: `There is no file or folder "${path}".`,
    EISDIR: `"${path}" is a folder, not a file.`,
    EACCES: `There is no permission to use "${path}".`,
  };
  return new InputError(causes[code!] ?? message);
}

/** A file, or standard input for "-". A pipe has no size to check beforehand. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of path === '-' ? process.stdin : createReadStream(path)) {
      checkFileSize((size += piece.length));
      pieces.push(piece);
    }
  } catch (error) {
    throw fileFault(error, path);
  }
  return Buffer.concat(pieces);
}

export const SOURCE_HELP = 'an experiment file, a link, the id of a preset, or - for standard input';

/** A word that could be an id, and not a path. */
const BARE_NAME = /^[a-z0-9][a-z0-9-]*$/i;

async function readPreset(id: string): Promise<unknown> {
  const { PRESETS, presetOf } = await import('../library/presets');
  const preset = presetOf(id);
  if (preset) return documentOf(preset);
  const ids = PRESETS.map((other) => other.id);
  const hint = suggestion(id, ids, ' The command `presets` lists them.');
  throw new InputError(`There is no file or preset "${id}".${hint}`);
}

/** The document that a command's FILE stands for. A file goes before a preset of the same name. */
export async function readSource(source: string): Promise<unknown> {
  if (source.includes('#') && isLink(source)) return readLink(source);
  if (BARE_NAME.test(source) && !existsSync(source)) return readPreset(source);
  return readExperimentFile(await readBytes(source));
}
