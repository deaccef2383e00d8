import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  describeDifference,
  describeOutcome,
  markOf,
  relativeDifference,
  sharesDigits,
  TOLERANCE,
} from '../../../library/papers/compare';
import type { Outcome } from '../../../library/papers/recompute';
import type { SheetRow } from '../../../library/papers/sheet';
import { isPending, outcomeIn, type RowState } from './store';

interface Props {
  row: SheetRow;
  state?: RowState;
  /** It is the first row of its run's label. The others repeat that for screen readers alone. */
  startsLine: boolean;
  onOpen(): void;
  onCompute(): void;
}

/** Three longer numbers fit across a phone only in smaller type. */
const PHONE_CHARACTERS = 10;

const withMinus = (text: string): string => text.replace(/^-/, '−');

/** A stored value, and how far ours is from it. */
function Stored({
  value,
  outcome,
  isRoundOff,
}: {
  value?: string;
  outcome?: Outcome;
  isRoundOff: boolean;
}): ReactNode {
  const difference = outcome && relativeDifference(outcome, value);
  const isFar = Math.abs(difference ?? 0) > TOLERANCE && !isRoundOff && !sharesDigits(outcome!, value!);
  return (
    <td className="text-right">
      <div className="flex items-baseline justify-end whitespace-nowrap max-md:flex-col max-md:items-end">
        <span className={value ? '' : 'text-muted'}>{value ? withMinus(value) : '–'}</span>
        <span className="shrink-0 text-xs md:w-22 md:pl-2 md:text-left">
          {difference !== undefined && (
            <span
              title="Ours, relative to this value"
              className={`rounded py-px ${isFar ? 'bg-warn-soft px-1 font-medium text-warn' : 'text-muted md:px-1'}`}
            >
              <span className="sr-only"> ours differs by </span>
              {withMinus(describeDifference(difference))}
            </span>
          )}
        </span>
      </div>
    </td>
  );
}

function Ours({ row, state, onCompute }: Pick<Props, 'row' | 'state' | 'onCompute'>): ReactNode {
  if (isPending(state)) {
    const fraction = state === 'waiting' ? 0 : state.fraction;
    return (
      <span
        role="progressbar"
        aria-label={state === 'waiting' ? 'Waiting' : 'Computing'}
        aria-valuenow={Math.round(100 * fraction)}
        className={`inline-block h-1.5 w-16 overflow-hidden rounded-full bg-line align-middle ${state === 'waiting' ? '' : 'motion-safe:animate-pulse'}`}
      >
        <span
          className="block h-full bg-accent transition-[width]"
          style={{ width: state === 'waiting' ? 0 : `${Math.max(10, 100 * fraction)}%` }}
        />
      </span>
    );
  }
  if (state && 'error' in state) return <span className="text-xs text-danger">{state.error}</span>;
  if (state)
    return (
      <span className="font-semibold whitespace-nowrap text-accent">
        {withMinus(describeOutcome(state, row))}
      </span>
    );
  if (!row.isSlow) return <span className="text-xs text-muted">not computed</span>;
  return (
    <button
      type="button"
      onClick={(event) => {
        event.stopPropagation();
        onCompute();
      }}
      className="-my-1 inline-flex min-h-6 items-center gap-1 rounded-md border border-line bg-paper px-1.5 text-xs text-muted hover:border-accent hover:text-accent pointer-coarse:min-h-8"
    >
      <Hourglass aria-hidden className="size-3" />
      Slow: run
    </button>
  );
}

export function ValueRow({ row, state, startsLine, onOpen, onCompute }: Props): ReactNode {
  const { label, quantity, published, reference, isRoundOff } = row;
  const outcome = outcomeIn(state);
  const isLong = [published, reference].some((value = '') => value.length > PHONE_CHARACTERS);
  return (
    <tr
      // Selecting a number to copy it is no request to leave the page.
      onClick={() => !getSelection()?.toString() && onOpen()}
      className={`group cursor-pointer grid-cols-3 items-baseline border-line hover:bg-soft/60 max-md:grid max-md:px-4 max-md:py-1.5 md:*:py-1.5 ${startsLine ? 'border-t' : ''} ${isLong ? 'max-sm:text-[0.6875rem] max-sm:tracking-tight' : ''}`}
    >
      <th
        scope="row"
        className={`col-span-3 text-left text-sm font-medium md:pr-3 md:pl-5 ${startsLine ? '' : 'max-md:sr-only'}`}
      >
        <span className={startsLine ? '' : 'sr-only'}>{label}</span>
      </th>
      <td className="col-span-3 max-md:text-xs">
        <button
          type="button"
          title="Open this run"
          className="text-left text-muted underline-offset-2 group-hover:text-accent group-hover:underline"
        >
          {quantity}
        </button>
        {markOf(row) && (
          <span className="ml-2 rounded bg-soft px-1 py-px text-xs whitespace-nowrap text-muted">
            {markOf(row)}
          </span>
        )}
      </td>
      <Stored value={published} outcome={outcome} isRoundOff={isRoundOff} />
      <Stored value={reference} outcome={outcome} isRoundOff={isRoundOff} />
      <td className="text-right md:pr-5">
        <Ours row={row} state={state} onCompute={onCompute} />
      </td>
    </tr>
  );
}
