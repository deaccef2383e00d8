import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { valuesAt } from '../../experiment/lab/sweep-plan';
import { sweepTable } from '../../experiment/lab/tables';
import { formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { ExportTable } from '../controls/ExportTable';
import { cell } from '../controls/format';
import { TableCard } from '../controls/TableCard';
import { nameOfKey } from './axes';
import { scalarOf, type Plotted, type Results } from './sweep-figure';

const PAGE_ROWS = 5;

interface Props extends Results {
  plotted: Plotted;
  onOpen(point: number): void;
}

/** The points a few at a time. It is also the way to open one by keyboard. */
export function PointsTable({ plan, rows, plotted, onOpen }: Props): ReactNode {
  const [wanted, setFirst] = useState(0);
  const first = wanted < plan.count ? wanted : 0;
  const points = Array.from({ length: Math.min(PAGE_ROWS, plan.count - first) }, (_, row) => first + row);
  const known = rows.filter((row) => !!row);
  const tools = (
    <>
      <Button
        kind="quiet"
        icon={ChevronLeft}
        label="Earlier points"
        disabled={first === 0}
        onClick={() => setFirst(first - PAGE_ROWS)}
      />
      <span className="text-sm text-muted tabular-nums">
        {first + 1}–{first + points.length} of {plan.count}
      </span>
      <Button
        kind="quiet"
        icon={ChevronRight}
        label="Later points"
        disabled={first + PAGE_ROWS >= plan.count}
        onClick={() => setFirst(first + PAGE_ROWS)}
      />
      <ExportTable name="sweep" table={known.length > 0 ? () => sweepTable(known) : undefined} />
    </>
  );
  return (
    <TableCard
      name="Points"
      tools={tools}
      columns={[...plan.axes.map(({ key }) => nameOfKey(key)), plotted.label, 'status', 'run']}
      rows={points.map((point) => {
        const row = rows[point];
        return [
          ...Object.values(valuesAt(plan, point)).map((value) => formatNumber(value, 6)),
          cell(scalarOf(row, plotted.scalar), (value) => formatNumber(value, 7)),
          <span
            title={row?.messages.join(' ')}
            className={row && row.status !== 'done' ? 'text-danger' : 'text-muted'}
          >
            {row?.status ?? '–'}
          </span>,
          <button
            type="button"
            aria-label={`Open point ${point + 1}`}
            className="link min-h-6"
            onClick={() => onOpen(point)}
          >
            Open
          </button>,
        ];
      })}
    />
  );
}
