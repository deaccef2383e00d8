import type { ReactNode } from 'react';
import { Guard } from '../shell/Guard';

interface Props {
  /** Names the card for a screen reader, and in the message if it fails. */
  name: string;
  /** The left and the right of the line above the plot. */
  legend?: ReactNode;
  tools?: ReactNode;
  /** Gives it its height. */
  className: string;
  children: ReactNode;
}

/** A card whose body a Chart fills. */
export function PlotCard({ name, legend, tools, className, children }: Props): ReactNode {
  return (
    <section aria-label={name} className={`card flex min-w-0 flex-col ${className}`}>
      <div className="flex min-h-10 flex-wrap items-center justify-between gap-x-3 px-3 pt-1.5 md:px-4">
        <div className="grow basis-24">{legend ?? <h2 className="text-sm font-medium">{name}</h2>}</div>
        {tools && <div className="ml-auto flex flex-wrap items-center justify-end gap-1.5">{tools}</div>}
      </div>
      <div className="relative mb-1 min-h-0 flex-1">
        <Guard name={name}>{children}</Guard>
      </div>
    </section>
  );
}
