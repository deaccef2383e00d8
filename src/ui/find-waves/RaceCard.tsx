import type { ReactNode } from 'react';
import type { Lane } from '../../experiment/waves/race';
import { Callout } from '../controls/Callout';
import { inSeconds } from '../controls/format';
import { Hint } from '../controls/Row';
import type { Job } from '../state/job';
import { TableCard } from '../controls/TableCard';
import { Swatch } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';

/** What each method of a race needed. */
export function RaceCard({ race: { value: lanes, fault, status } }: { race: Job<Lane[]> }): ReactNode {
  const look = useLook();
  if (fault) return <Callout level="error">The race failed. {fault.cause}</Callout>;
  if (!lanes) return null;
  const rows = lanes.map(({ label, steps, milliseconds, outcome }, index) => [
    <>
      <span className="flex items-center gap-1.5 whitespace-normal">
        <Swatch colour={seriesColour(look, index)} />
        {label}
      </span>
      {outcome !== 'same wave' && (
        <span className={`block pl-5.5 text-xs ${outcome === 'running' ? 'text-muted' : 'text-warn'}`}>
          {outcome}
        </span>
      )}
    </>,
    steps.at(-1),
    inSeconds(milliseconds / 1000),
  ]);
  return (
    <TableCard name="Race" columns={['method', 'steps', 'time']} rows={rows}>
      {status === 'done' && lanes.length === 1 && <Hint>No other method applies to this problem.</Hint>}
    </TableCard>
  );
}
