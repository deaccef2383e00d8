import { createReadStream } from 'node:fs';
import { checkFileSize } from '../experiment/files/decode-text';
import { readExperimentFile } from '../experiment/files/experiment-file';
import { isLink, readLink } from '../experiment/link';
import { InputError } from '../language/input-error';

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

/** The document that a command's FILE stands for: a file, a link, or "-" for standard input. */
export async function readSource(source: string): Promise<unknown> {
  if (source.includes('#') && isLink(source)) return readLink(source);
  return readExperimentFile(await readBytes(source));
}
