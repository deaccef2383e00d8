import { Command } from 'commander';
import { describeDifference, describeOutcome, markOf, relativeDifference } from '../library/papers/compare';
import { isSlow, rowsOfPaper, VERDICTS, type Paper, type Table } from '../library/papers/paper';
import { recompute, type Outcome } from '../library/papers/recompute';
import { entryOf, equationsOf, sheetOf, type SheetRow } from '../library/papers/sheet';
import { printJson, table } from './print';
import { withProgressBar } from './progress-bar';

/** A row that was not run has none of the three. */
interface ComputedRow extends SheetRow {
  ours?: Outcome;
  fromPublished?: number;
  fromReference?: number;
}

const HEADING = ['run', 'quantity', 'published', 'reference', 'ours', 'vs published', 'vs reference'];

async function computedTables(paper: Paper, withSlow: boolean): Promise<Table<ComputedRow>[]> {
  const all = rowsOfPaper(paper);
  const rows = all.filter((row) => withSlow || !isSlow(paper, row));
  const outcomes = await withProgressBar((progress) => {
    let count = 0;
    return recompute(rows, {
      onOutcome: () => progress?.(++count / rows.length, `${count} of ${rows.length} rows`),
    });
  });
  const computed = (row: SheetRow): ComputedRow => {
    const ours: Outcome | undefined = outcomes[rows.indexOf(all[row.index])];
    if (!ours) return row;
    const [fromPublished, fromReference] = [row.published, row.reference].map((value) =>
      relativeDifference(ours, value),
    );
    return { ...row, ours, fromPublished, fromReference };
  };
  return sheetOf(paper).tables.map((each) => ({
    ...each,
    variants: each.variants.map(({ name, rows }) => ({ name, rows: rows.map(computed) })),
  }));
}

function cellsOf(row: ComputedRow): string[] {
  const { label, quantity, published = '-', reference = '-', ours, fromPublished, fromReference } = row;
  return [
    label,
    quantity,
    published,
    reference,
    ours ? describeOutcome(ours, row) : 'not run',
    ...[fromPublished, fromReference].map((difference) =>
      difference === undefined ? '' : describeDifference(difference),
    ),
    !ours ? 'slow' : 'error' in ours ? ours.error : markOf(row),
  ];
}

function tableText({ source, title, setup, verdict, note, variants }: Table<ComputedRow>): string {
  return [
    `${source}: ${title}\n${setup}\n${VERDICTS[verdict]}.${note ? ` ${note}` : ''}`,
    ...variants.map(({ name, rows }) => (name ? `[${name}]\n` : '') + table([HEADING, ...rows.map(cellsOf)])),
  ].join('\n\n');
}

function paperText(paper: Paper, tables: Table<ComputedRow>[]): string {
  const { authors, title, venue } = entryOf(paper);
  const skipped = rowsOfPaper({ tables }).filter(({ ours }) => !ours).length;
  return [
    [authors, `"${title}"`, venue].filter(Boolean).join(', '),
    equationsOf(paper)
      .map(({ text, name }) => text ?? name)
      .join('\n'),
    paper.method,
    ...tables.map(tableText),
    ...(skipped ? [`Slow rows not run: ${skipped}. Add --slow to run them.`] : []),
  ].join('\n\n');
}

export const papersCommand = new Command('papers')
  .description('list the papers, or recompute the tables of one')
  .argument('[id]', 'a paper from the list')
  .option('--slow', 'also run the rows that take long')
  .option('--json', 'print JSON, with the experiment of every row')
  .action(async (id: string | undefined, { slow = false, json }: { slow?: boolean; json?: boolean }) => {
    const { findPaper, PAPER_LIST } = await import('../library/papers');
    if (id === undefined) {
      if (json) return printJson(PAPER_LIST.map(entryOf));
      return console.log(table(PAPER_LIST.map((paper) => [paper.id, paper.topic, VERDICTS[paper.verdict]])));
    }
    const paper = findPaper(id);
    const tables = await computedTables(paper, slow);
    if (json) printJson({ ...sheetOf(paper), tables });
    else console.log(paperText(paper, tables));
    if (rowsOfPaper({ tables }).some(({ ours }) => ours && 'error' in ours)) process.exitCode = 1;
  });
