import type { ReactNode } from 'react';
import { legends } from './on-screen';

export interface LegendEntry {
  label: string;
  colour: string;
  dashed?: boolean;
  isArea?: boolean;
  /** Its present value, as text. */
  value?: string;
}

export function Swatch({ colour, dashed, isArea }: Omit<LegendEntry, 'label' | 'value'>): ReactNode {
  return (
    <span
      aria-hidden
      className={`inline-block w-4 shrink-0 ${isArea ? 'border-t-[12px]' : 'border-t-[3px]'}`}
      style={{ borderColor: colour, borderStyle: dashed ? 'dotted' : 'solid' }}
    />
  );
}

/** In the page's own text rather than Plotly's, so that it wraps, and a screen reader can read it. */
export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  return (
    <ul
      ref={(list) => void (list && legends.set(list, entries))}
      className="flex flex-wrap items-center gap-x-3 gap-y-0.5 text-xs text-muted md:gap-x-4 md:text-sm"
    >
      {entries.map(({ label, value, ...swatch }) => (
        <li key={label} className="flex items-center gap-1.5">
          <Swatch {...swatch} />
          {label}
          {value && <span className="text-ink tabular-nums">{value}</span>}
        </li>
      ))}
    </ul>
  );
}
