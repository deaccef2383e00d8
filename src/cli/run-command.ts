import { Command } from 'commander';
import { importTable, type ImportedTable } from '../experiment/files/import-table';
import { recordRun } from '../experiment/files/record';
import { resultOf, runToEnd } from '../experiment/result';
import { InputError, within } from '../language/input-error';
import { printJson } from './print';
import { withProgressBar } from './progress-bar';
import { readBytes, readSource, SOURCE_HELP } from './read-source';
import { summaryOf } from './summary';
import { planOutputs, type OutputFlags } from './write-outputs';

const MOST_FRAMES = 100_000;

interface Flags extends OutputFlags {
  json?: boolean;
  initial?: string;
  frames: string;
}

function frameCount({ frames }: Flags): number {
  const count = /^\d+$/.test(frames) ? Number(frames) : NaN;
  if (!(count >= 2 && count <= MOST_FRAMES))
    throw new InputError(`This must be a whole number from 2 to ${MOST_FRAMES}.`, { key: '--frames' });
  return count;
}

async function withInitial(document: unknown, path: string): Promise<ImportedTable> {
  const bytes = await readBytes(path);
  return within({ key: path === '-' ? '--initial' : path }, () => importTable(document, bytes));
}

async function run(file: string, flags: Flags): Promise<void> {
  const { initial, json, history, diagnostics } = flags;
  if (file === '-' && initial === '-')
    throw new InputError('Standard input already holds the experiment.', { key: '--initial' });
  const count = frameCount(flags);
  const writeOutputs = planOutputs(flags, [file, initial ?? file]);
  const source = await readSource(file);
  const table = initial === undefined ? undefined : await withInitial(source, initial);
  const started = performance.now();
  const document = table?.document ?? source;
  const { info, frames } = await withProgressBar(async (progress) => {
    if (history || diagnostics) return recordRun(document, { count, keepsStates: !!history, progress });
    const { info, frame } = await runToEnd(document, progress);
    return { info, frames: [frame] };
  });
  const seconds = (performance.now() - started) / 1000;
  info.notices.unshift(...(table?.notices ?? []));
  await writeOutputs(info, frames);
  if (json) printJson(resultOf(info, frames.at(-1)!));
  else console.log(summaryOf(info, frames.at(-1)!, seconds));
}

export const runCommand = new Command('run')
  .description('run an experiment to its end')
  .argument('<file>', SOURCE_HELP)
  .option('--initial <table>', 'take the initial data from a CSV, TSV or text table')
  .option('--json', 'print the final state as one JSON object')
  .option('--profile <file>', 'write the final state (.csv)')
  .option('--history <file>', 'write the state at each frame (.csv, .npy or .npz)')
  .option('--diagnostics <file>', 'write the scalars at each frame (.csv)')
  .option('--frames <count>', 'how many frames those two hold at most', '101')
  .option('--save <file>', 'write the experiment, with every value that decides its result (.json)')
  .action(run);
