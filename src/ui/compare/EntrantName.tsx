import type { ReactNode } from 'react';
import { Swatch } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';

/** An entrant in a table, with the colour of its curves. */
export function EntrantName({ label, index }: { label: string; index: number }): ReactNode {
  return (
    <span className="flex items-center gap-1.5 whitespace-normal normal-nums">
      <Swatch colour={seriesColour(useLook(), index)} />
      {label}
    </span>
  );
}
