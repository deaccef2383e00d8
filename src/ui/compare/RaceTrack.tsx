import { Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Lap } from '../../experiment/lab/race';
import { raceTable } from '../../experiment/lab/tables';
import type { Experiment } from '../../experiment/schema';
import { formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Segmented } from '../controls/Choices';
import { ExportTable } from '../controls/ExportTable';
import { asPower, cell, inSeconds } from '../controls/format';
import { Hint } from '../controls/Row';
import { Slider } from '../controls/Slider';
import { editLab } from '../lab/document';
import { TableCard } from '../controls/TableCard';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import { useExperiment } from '../state/experiment';
import { useMedia } from '../state/media';
import { EntrantName } from './EntrantName';
import { isOut, profileRange, profilesFigure } from './race-figures';

const [PLAYING_MS, LONGEST_LAP_MS] = [7000, 180];
const LAYOUTS = [
  { value: 'overlaid', label: 'Overlaid' },
  { value: 'stacked', label: 'Stacked' },
] as const;

function Standings({ laps, lap }: { laps: Lap[]; lap?: Lap }): ReactNode {
  const standings = lap?.standings ?? [];
  const invariants = Object.keys(standings[0]?.drifts ?? {});
  const final = laps.at(-1);
  return (
    <TableCard
      name={lap ? `Standings at t = ${formatNumber(lap.t)}` : 'Standings'}
      tools={<ExportTable name="race" table={lap && (() => raceTable(laps))} />}
      columns={['entrant', 'error', 'cost', ...invariants.map((name) => `${name} drift`), 'n', 'dt']}
      rows={standings.map(({ label, n, dt, status, error, errorBelow, drifts, seconds }, index) => [
        <EntrantName label={label} index={index} />,
        !isOut({ status }) ? (
          <span className="font-semibold">
            {errorBelow ? `< ${asPower(errorBelow)}` : cell(error, asPower)}
          </span>
        ) : (
          <span className="text-danger">{status}</span>
        ),
        inSeconds(seconds),
        ...invariants.map((name) => cell(drifts[name], asPower)),
        n,
        formatNumber(dt),
      ])}
    >
      {final?.reference.isExact === false && <Hint>The errors are against a {final.reference.label}.</Hint>}
      {final?.standings.map(
        ({ label, messages }, index) =>
          messages.length > 0 && (
            <Callout key={index} level="warning">
              {label}: {messages.join(' ')}
            </Callout>
          ),
      )}
      {final?.reference.failure && (
        <Callout level="warning">
          The refined run failed, so the errors end there. {final.reference.failure}
        </Callout>
      )}
    </TableCard>
  );
}

interface Props {
  problem: Experiment;
  laps: Lap[];
  /** More laps are on their way. */
  isGrowing: boolean;
  /** Stands between the profiles and the standings. */
  children: ReactNode;
}

/** Plays the laps of a race as they arrive. */
export function RaceTrack({ problem, laps, isGrowing, children }: Props): ReactNode {
  const layout = useExperiment(({ draft }) => draft.compare?.layout ?? 'overlaid');
  const [look, isCalm] = [useLook(), useMedia('(prefers-reduced-motion: reduce)')];
  const [{ index, wantsToPlay }, setPlace] = useState({ index: 0, wantsToPlay: !isCalm });
  // A new race starts from its first lap.
  if (laps.length === 0 && index > 0) setPlace({ index: 0, wantsToPlay });
  const [lap, last] = [laps[Math.min(index, laps.length - 1)] as Lap | undefined, laps.length - 1];
  const share = laps[1]?.progress ?? 1;
  const canAdvance = wantsToPlay && index < last;
  useEffect(() => {
    if (!canAdvance) return;
    const advance = (): void => setPlace((place) => ({ ...place, index: place.index + 1 }));
    const timer = setInterval(advance, Math.min(LONGEST_LAP_MS, PLAYING_MS * share));
    return () => clearInterval(timer);
  }, [canAdvance, share]);
  const isPlaying = canAdvance || (wantsToPlay && isGrowing);
  const toggle = (): void =>
    setPlace({ index: isPlaying || index < last ? index : 0, wantsToPlay: !isPlaying });

  const y = useMemo(() => profileRange(laps), [laps]);
  const domain = problem.grid.x;
  const figure = useMemo(() => {
    const x = lap ? extentOf(lap.standings.map(({ profile }) => profile.x)) : domain;
    return profilesFigure(lap, lap?.field ?? '', x, y, layout === 'stacked', look);
  }, [lap, domain, y, layout, look]);
  const legend = lap && [
    ...lap.standings.map(({ label }, entrant) => ({ label, colour: seriesColour(look, entrant) })),
    { label: lap.reference.isExact ? lap.reference.label : 'refined run', colour: look.ink, dashed: true },
  ];
  return (
    <>
      <PlotCard
        name="The entrants' waves"
        legend={legend && <Legend entries={legend} />}
        tools={
          <Segmented
            label="Layout"
            value={layout}
            options={LAYOUTS}
            onChange={(value) => editLab(({ compare }) => compare && (compare.layout = value))}
          />
        }
        className={layout === 'stacked' ? 'min-h-[26rem] flex-1' : 'min-h-[22rem] flex-1 md:min-h-72'}
      >
        <div className="absolute inset-0 flex flex-col">
          <div className="relative flex-1">
            <Chart
              label="The wave of each entrant, and the reference"
              testId="race-profiles"
              figure={figure}
            />
          </div>
          <div role="group" aria-label="Playback" className="flex items-center gap-3 px-3 pb-2 md:px-4">
            <Button
              kind="primary"
              icon={isPlaying ? Pause : Play}
              label={isPlaying ? 'Pause' : 'Play'}
              className="size-9 rounded-full! pointer-coarse:size-10"
              onClick={toggle}
            />
            <Slider
              label="Lap"
              integer
              value={index}
              range={[0, Math.round(1 / share)]}
              onChange={(value) =>
                setPlace({ index: Math.max(0, Math.min(value, last)), wantsToPlay: false })
              }
            />
            <span data-testid="time" className="min-w-[5.25rem] font-medium whitespace-nowrap tabular-nums">
              {lap && `t = ${formatNumber(lap.t, 3)}`}
            </span>
          </div>
        </div>
      </PlotCard>
      {children}
      <Standings laps={laps} lap={lap} />
    </>
  );
}
