import { lazy, type ReactNode } from 'react';
import { Segmented } from '../controls/Choices';
import { PlotCard } from '../plots/PlotCard';
import { editView, useView } from '../state/experiment';
import { ProfilePlot } from './ProfilePlot';
import { SpaceTimeMap } from './SpaceTimeMap';
import type { StageProps } from './stages';

const History3d = lazy(() => import('./History3d'));

const KINDS = [
  { value: 'map', label: 'Map' },
  { value: 'waterfall', label: 'Waterfall' },
  { value: 'surface', label: 'Surface' },
] as const;

/** A run on a line: the profile, and its history beneath it on the same x axis. */
export function LineStage({ info }: StageProps): ReactNode {
  const kind = useView('history') ?? 'map';
  const tools = (
    <Segmented
      label="View of the history"
      value={kind}
      options={KINDS}
      onChange={(history) => editView({ history })}
    />
  );
  return (
    <>
      <ProfilePlot info={info} className="min-h-44 flex-[5] max-md:min-h-[max(15rem,36dvh)]" />
      <PlotCard
        name="History"
        tools={tools}
        className={kind === 'map' ? 'min-h-48 flex-[4] md:min-h-36' : 'min-h-80 flex-[7] md:min-h-56'}
      >
        {kind === 'map' ? <SpaceTimeMap info={info} /> : <History3d info={info} kind={kind} />}
      </PlotCard>
    </>
  );
}
