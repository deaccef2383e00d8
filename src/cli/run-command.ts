import { Command } from 'commander';
import { resultOf, runToEnd } from '../experiment/result';
import { printJson } from './print';
import { withProgressBar } from './progress-bar';
import { readSource } from './read-source';
import { summaryOf } from './summary';

export const runCommand = new Command('run')
  .description('run an experiment to its end')
  .argument('<file>', 'an experiment file, a link, or - for standard input')
  .option('--json', 'print the final state as one JSON object')
  .action(async (file: string, { json }: { json?: boolean }) => {
    const document = await readSource(file);
    const started = performance.now();
    const { info, frame } = await withProgressBar((progress) => runToEnd(document, progress));
    if (json) printJson(resultOf(info, frame));
    else console.log(summaryOf(info, frame, (performance.now() - started) / 1000));
  });
