import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { diagnosticsCsv, historyCsv, profileCsv } from '../experiment/files/csv';
import { experimentJson } from '../experiment/files/experiment-file';
import { historyNpy, historyNpz } from '../experiment/files/npy';
import type { Frame, RunInfo } from '../experiment/frame';
import { InputError, within } from '../language/input-error';
import { fileFault } from './read-source';

type Writer = (info: RunInfo, frames: Frame[]) => string | Uint8Array | Iterable<string>;

/** By flag, and then by the ending of the file's name. */
const WRITERS = {
  profile: { '.csv': (info, frames) => profileCsv(info, frames.at(-1)!) },
  history: { '.csv': historyCsv, '.npy': historyNpy, '.npz': historyNpz },
  diagnostics: { '.csv': diagnosticsCsv },
  save: { '.json': ({ document }) => experimentJson(document) },
} satisfies Record<string, Record<string, Writer>>;

export type OutputFlags = Partial<Record<keyof typeof WRITERS, string>>;

function checkWritable(path: string): void {
  const target = existsSync(path) ? path : dirname(path);
  try {
    accessSync(target, constants.W_OK);
  } catch (error) {
    throw fileFault(error, target);
  }
  if (target === path && statSync(path).isDirectory())
    throw new InputError(`"${path}" is a folder, not a file.`);
}

/** Checks the flags before a run that may be long, and returns what writes the files after it. */
export function planOutputs(
  flags: OutputFlags,
  inputs: string[],
): (info: RunInfo, frames: Frame[]) => Promise<void> {
  const taken = inputs.map((path) => resolve(path));
  const outputs = Object.entries<Record<string, Writer>>(WRITERS).flatMap(([flag, writers]) => {
    const path = flags[flag as keyof OutputFlags];
    if (path === undefined) return [];
    return within({ key: `--${flag}` }, () => {
      const write = writers[extname(path).toLowerCase()];
      if (!write) throw new InputError(`The name must end in ${Object.keys(writers).join(' or ')}.`);
      if (taken.includes(resolve(path)))
        throw new InputError(`This command already uses "${path}". Choose another name.`);
      taken.push(resolve(path));
      checkWritable(path);
      return { path, write };
    });
  });
  return async (info, frames) => {
    for (const { path, write } of outputs)
      await writeFile(path, write(info, frames)).catch((error) => Promise.reject(fileFault(error, path)));
  };
}
