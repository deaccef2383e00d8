import { Hourglass, RefreshCw } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { Experiment } from '../../../experiment/schema';
import { rowsOfPaper, rowsOfTable, type Table } from '../../../library/papers/paper';
import type { Sheet, SheetRow } from '../../../library/papers/sheet';
import { Button } from '../../controls/Button';
import { openPlaying } from '../open-playing';
import { recomputeRows, useRowStates } from './store';
import { Subscripted } from './Subscripted';
import { ValueRow } from './ValueRow';
import { VerdictBadge } from './VerdictBadge';

interface Props {
  sheet: Sheet;
  table: Table<SheetRow>;
}

/** A row that measures the initial state has nothing to play, so it opens the whole of its run. */
function runOf(sheet: Sheet, { experiment, run }: SheetRow): Experiment {
  const { time } = experiment;
  if (!time || time.end > (time.start ?? 0)) return experiment;
  const ends = rowsOfPaper(sheet).flatMap((row) => (row.run === run ? row.experiment.time!.end : []));
  return { ...experiment, time: { ...time, end: Math.max(...ends) } };
}

export function TableCard({ sheet, table }: Props): ReactNode {
  const { source, title, setup, verdict, note, variants } = table;
  const states = useRowStates(sheet.id);
  const heading = useId();
  const all = rowsOfTable(table);
  const quick = all.filter(({ isSlow }) => !isSlow);

  const open = (row: SheetRow, variant?: string): void => {
    const origin = `${sheet.authors}, "${sheet.title}": ${source}${variant ? ` (${variant})` : ''}.`;
    const notes = [setup, note, origin].filter(Boolean).join('\n\n');
    void openPlaying({ ...runOf(sheet, row), title: `${title}: ${row.label}`, notes });
  };
  // The rest of a slow run's rows cost nothing more, as far as this row's time.
  const compute = ({ run, experiment }: SheetRow): void =>
    recomputeRows(
      sheet.id,
      all.filter(
        (row) =>
          row.run === run &&
          !states[row.index] &&
          (row.experiment.time?.end ?? 0) <= (experiment.time?.end ?? 0),
      ),
    );

  return (
    <section aria-labelledby={heading} className="card overflow-hidden">
      <div className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-2 p-4 md:px-5">
        <h3 id={heading} className="leading-snug font-semibold">
          <span className="block text-xs font-medium tracking-wide text-muted uppercase">{source} </span>
          {title}
        </h3>
        <Button
          icon={quick.length > 0 ? RefreshCw : Hourglass}
          className="self-start"
          onClick={() => recomputeRows(sheet.id, quick.length > 0 ? quick : all)}
        >
          {quick.length > 0 ? 'Recompute' : 'Slow: run'}
        </Button>
        <p className="col-span-2 text-sm text-muted">
          <Subscripted text={setup} />
        </p>
        <div className="col-span-2 flex items-baseline gap-x-3 gap-y-1.5 text-sm max-md:flex-col">
          <VerdictBadge verdict={verdict} />
          {note && (
            <p>
              <Subscripted text={note} />
            </p>
          )}
        </div>
      </div>
      <table aria-labelledby={heading} className="w-full text-sm tabular-nums max-md:block md:table-fixed">
        <thead className="border-t border-line text-xs text-muted max-md:block">
          <tr className="grid-cols-3 *:py-2 *:font-medium max-md:grid max-md:px-4">
            <th className="pl-5 text-left max-md:sr-only">Run</th>
            <th className="text-left max-md:sr-only">Quantity</th>
            {['Published', 'Reference'].map((name) => (
              <th key={name} className="text-right whitespace-nowrap md:w-52">
                {name}
                <span aria-hidden className="inline-block w-22 pl-3 text-left font-normal max-md:hidden">
                  difference
                </span>
              </th>
            ))}
            <th className="text-right md:w-36 md:pr-5">Ours</th>
          </tr>
        </thead>
        {variants.map(({ name, rows }) => (
          <tbody key={name ?? ''} className="max-md:block">
            {name && (
              <tr className="border-t border-line bg-soft max-md:block">
                <th
                  colSpan={5}
                  scope="rowgroup"
                  className="px-4 py-1.5 text-left text-[0.8125rem] font-semibold max-md:block md:px-5"
                >
                  <Subscripted text={name} />
                </th>
              </tr>
            )}
            {rows.map((row, at) => (
              <ValueRow
                key={row.index}
                row={row}
                state={states[row.index]}
                startsLine={row.label !== rows[at - 1]?.label}
                onOpen={() => open(row, name)}
                onCompute={() => compute(row)}
              />
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
