import type { ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { useShown } from '../player/use-shown';
import { Swatch } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';
import type { Series } from './SeriesChart';

export interface Column {
  title: string;
  /** One for each row. The first column's give the rows their labels and colours. */
  series: Series[];
  format?(value: number): string;
}

/** The present values of some series. It is also their legend. */
export function Readings({ columns }: { columns: Column[] }): ReactNode {
  const [shown, look] = [useShown(300), useLook()];
  const text = ({ series, format = (value) => formatNumber(value, 7) }: Column, row: number): string => {
    const value = shown && series[row].valueAt(shown.frame, shown.history.frames[0]);
    return value === undefined || Number.isNaN(value) ? '–' : format(value);
  };
  return (
    <table className="w-full table-fixed text-sm tabular-nums">
      <thead className={columns.length > 1 ? 'text-xs text-muted' : 'sr-only'}>
        <tr>
          <th scope="col" className="w-[42%]">
            <span className="sr-only">quantity</span>
          </th>
          {columns.map(({ title }) => (
            <th key={title} scope="col" className="text-right font-normal">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {columns[0].series.map(({ label, colour, dashed }, row) => (
          <tr key={row}>
            <th scope="row" className="py-0.5 text-left font-normal">
              <span className="flex items-center gap-1.5 wrap-anywhere">
                <Swatch colour={seriesColour(look, colour ?? row)} dashed={dashed} />
                {label}
              </span>
            </th>
            {columns.map((column) => (
              <td key={column.title} className="text-right whitespace-nowrap">
                {text(column, row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
