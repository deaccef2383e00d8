import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { AxisEntry, StudyEntry } from '../experiment/lab-schema';
import { convergenceStudy, USUAL_STUDY } from '../experiment/lab/study';
import type { SweepRow } from '../experiment/lab/sweep-plan';
import { planSweep } from '../experiment/lab/sweep-point';
import { runSweep } from '../experiment/lab/sweep-pool';
import { studyTable, sweepTable, type Table } from '../experiment/lab/tables';
import { finish } from '../experiment/lab/timed-run';
import { readShape } from '../experiment/schema';
import { formatNumber } from '../language/input-error';
import { printable, printJson, table } from './print';
import { withProgressBar } from './progress-bar';
import { readSource, SOURCE_HELP } from './read-source';
import { hireThread } from './sweep-threads';

const MOST_WORKERS = 256;

function printTable({ columns, rows }: Table, digits: number, messages: string[]): void {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatNumber(cell, digits) : (cell ?? '-'))),
  );
  console.log([table([columns, ...cells]), ...messages.map(printable)].join('\n'));
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

function withAxis(text: string, axes: AxisEntry[] = []): AxisEntry[] {
  const [, key, ...parts] = /^([^=]+)=([^:]+):([^:]+):([^:]+)(:log)?$/.exec(text) ?? [];
  const [from, to, count] = parts.map(Number);
  if (!Number.isFinite(from + to + count))
    throw new InvalidArgumentError('Write KEY=FROM:TO:COUNT, as in equation.params.mu=0.5:2:4.');
  return [...axes, { key, from, to, count, ...(parts[3] && { log: true }) }];
}

const convergeCommand = new Command('converge')
  .description('measure the order of convergence')
  .argument('<file>', SOURCE_HELP)
  .addOption(
    new Option('--vary <what>', 'halve dt or double n at each level (default: dt)').choices(['dt', 'n']),
  )
  .option('--levels <count>', `the number of levels (default: ${USUAL_STUDY.levels})`, wholeNumber)
  .option('--refined', 'measure against the next finer run, even if there is an exact solution')
  .option('--json', 'print the study as one JSON object')
  .action(async (file: string, { json, ...given }: Partial<StudyEntry> & { json?: boolean }) => {
    const document = readShape(await readSource(file));
    const work = convergenceStudy({ ...document, study: { ...USUAL_STUDY, ...document.study, ...given } });
    const { progress, ...study } = await withProgressBar((show) =>
      finish(work, (sofar) => show?.(sofar.progress, `level ${sofar.rows.length + 1}`)),
    );
    if (json) return printJson(study);
    printTable(studyTable([study]), 4, study.messages);
  });

const sweepCommand = new Command('sweep')
  .description('run an experiment over a range of one number or two, on all cores')
  .argument('<file>', SOURCE_HELP)
  .option(
    '--vary <key=from:to:count>',
    'a number to vary; give it twice for two; add :log for equal ratios',
    withAxis,
  )
  .option('--workers <count>', 'the number of threads', wholeNumber, availableParallelism())
  .option('--json', 'print the rows as one JSON object')
  .action(
    async (
      file: string,
      { vary, workers, json }: { vary?: AxisEntry[]; workers: number; json?: boolean },
    ) => {
      const document = readShape(await readSource(file));
      const plan = planSweep(vary ? { ...document, sweep: { ...document.sweep, vary } } : document);
      const rows: SweepRow[] = [];
      let finished = 0;
      await withProgressBar((show) =>
        runSweep(plan, { size: Math.min(workers, MOST_WORKERS), hire: hireThread }, (point, row) => {
          rows[point] = row;
          show?.(++finished / plan.count, `${finished} of ${plan.count} points`);
        }),
      );
      if (json) printJson({ rows });
      else printTable(sweepTable(rows), 6, []);
    },
  );

export const labCommands: Command[] = [convergeCommand, sweepCommand];
