import type { ReactNode } from 'react';

interface Props {
  name: string;
  tools?: ReactNode;
  columns: string[];
  /** The first cell of each names its row. */
  rows: ReactNode[][];
  /** Stands under the table. */
  children?: ReactNode;
}

export function TableCard({ name, tools, columns, rows, children }: Props): ReactNode {
  const padding = 'px-2 py-1 first:pl-3 last:pr-3 md:first:pl-4 md:last:pr-4';
  return (
    <section className="card min-w-0 shrink-0 pb-2">
      <div className="flex min-h-10 flex-wrap items-center gap-x-1.5 px-3 pt-1.5 md:px-4">
        <h2 className="flex-1 text-sm font-medium">{name}</h2>
        {tools}
      </div>
      <div
        role="region"
        aria-label={name}
        tabIndex={0}
        className="relative overflow-x-auto -outline-offset-2"
      >
        <table className="w-full text-right text-sm whitespace-nowrap tabular-nums">
          <thead className="text-xs text-muted normal-nums">
            <tr>
              {columns.map((title, column) => (
                <th key={column} scope="col" className={`font-normal first:text-left ${padding}`}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([head, ...cells], row) => (
              <tr key={row} className="border-t border-line/60">
                <th scope="row" className={`text-left font-normal ${padding}`}>
                  {head}
                </th>
                {cells.map((content, column) => (
                  <td key={column} className={padding}>
                    {content}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="flex flex-col gap-1.5 px-3 pt-2 pb-1 empty:hidden md:px-4">{children}</div>
    </section>
  );
}
