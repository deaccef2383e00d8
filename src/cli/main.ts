import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../language/input-error';
import { labCommands } from './lab-commands';
import { linkCommand } from './link-command';
import { papersCommand } from './papers-command';
import { presetsCommand } from './presets-command';
import { printable } from './print';
import { runCommand } from './run-command';
import { serveCommand } from './serve-command';
import { serveSweepPoints } from './sweep-threads';

const BAD_INPUT = 2;

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (!(error instanceof InputError)) throw error;
  const { text, span } = error.fault;
  console.error(printable(`Error: ${error.message}`));
  if (text && span && text.length < 200)
    console.error(
      printable(`  ${text}\n  ${' '.repeat(span[0])}${'^'.repeat(Math.max(1, span[1] - span[0]))}`),
    );
  return BAD_INPUT;
}

const program = new Command('soliton-lab')
  .description('A playground for nonlinear waves.')
  .version(version)
  .exitOverride();
for (const command of [serveCommand, runCommand, linkCommand, presetsCommand, papersCommand, ...labCommands])
  program.addCommand(command.exitOverride());

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit(0));

const args = process.argv.slice(2);
const wantsServer = args.length === 0 || args[0].startsWith('--port');
if (!isMainThread) serveSweepPoints();
else
  program
    .parseAsync(wantsServer ? ['serve', ...args] : args, { from: 'user' })
    .catch((error) => (process.exitCode = report(error)));
