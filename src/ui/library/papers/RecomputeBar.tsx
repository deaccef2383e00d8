import { Hourglass, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { agrees, isCheckable, TOLERANCE } from '../../../library/papers/compare';
import { rowsOfPaper } from '../../../library/papers/paper';
import type { Sheet, SheetRow } from '../../../library/papers/sheet';
import { Button } from '../../controls/Button';
import { cancel, isPending, outcomeIn, recomputeRows, useRowStates, type RowStates } from './store';

function summaryOf(rows: SheetRow[], states: RowStates): string {
  const done = rows.filter(({ index }) => outcomeIn(states[index]));
  if (done.length === 0) return `${rows.length} rows. Click one to open its run.`;
  const checked = done.filter(isCheckable);
  const close = checked.filter(({ index, reference }) => agrees(outcomeIn(states[index])!, reference!));
  return `${done.length} of ${rows.length} rows computed. Within ${100 * TOLERANCE} % of the reference: ${close.length} of ${checked.length}.`;
}

/** Recomputes the whole paper, and stays in view so that it can be cancelled from anywhere. */
export function RecomputeBar({ sheet }: { sheet: Sheet }): ReactNode {
  const states = useRowStates(sheet.id);
  const rows = rowsOfPaper(sheet);
  const pending = rows.filter(({ index }) => isPending(states[index])).length;
  const asked = rows.filter(({ index }) => states[index]).length;
  const slow = rows.filter(({ isSlow, index }) => isSlow && !states[index]);
  const quick = rows.filter(({ isSlow }) => !isSlow);
  return (
    <div className="card sticky -top-2 md:-top-3 z-10 flex flex-wrap items-center gap-x-3 gap-y-1.5 overflow-hidden px-3 py-2 shadow-sm md:px-4">
      <Button
        kind={pending ? 'plain' : 'primary'}
        icon={pending ? Square : Play}
        className="min-w-36!"
        onClick={() => (pending ? cancel(sheet.id) : recomputeRows(sheet.id, quick))}
      >
        {pending ? 'Cancel' : 'Recompute all'}
      </Button>
      {slow.length > 0 && (
        <Button
          icon={Hourglass}
          title="These take from seconds to minutes."
          onClick={() => recomputeRows(sheet.id, slow)}
        >
          <span>
            <span className="max-sm:sr-only">Run </span>
            {slow.length} slow {slow.length === 1 ? 'row' : 'rows'}
          </span>
        </Button>
      )}
      <p
        role="status"
        aria-busy={pending > 0}
        className="flex-1 basis-64 text-[0.8125rem] text-muted tabular-nums md:text-right md:text-sm"
      >
        {pending ? `Computing: ${asked - pending} of ${asked} rows done.` : summaryOf(rows, states)}
      </p>
      {pending > 0 && (
        <div
          className="absolute bottom-0 left-0 h-0.5 bg-accent transition-[width]"
          style={{ width: `${100 * (1 - pending / asked)}%` }}
        />
      )}
    </div>
  );
}
