import { useMemo, type ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { Callout } from '../controls/Callout';
import { History } from '../player/history';
import type { Shown } from '../player/store';
import { useShown } from '../player/use-shown';
import { Chart } from '../plots/Chart';
import { Legend, Swatch } from '../plots/Legend';
import type { Figure } from '../plots/live-plot';
import { useLook } from '../plots/look';
import { bandLegend } from '../plots/marks';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import { RivalStatus } from '../rivals/RivalStatus';
import type { RivalRun, Rivals } from '../rivals/use-rivals';
import { laboratoryOf } from '../simulate/curves';
import { ProfileFigure } from '../simulate/profile-figure';
import { useView } from '../state/experiment';
import { framesUpTo, rivalColour } from './rival-frames';

/** Two plots and their traces share the time that one has otherwise. */
const EVERY_MS = 50;

/** Axes that hold every rival from start to end, so that the plots can be compared. */
function commonAxes(runs: RivalRun[]): Record<'zoom' | 'range', [number, number]> {
  const frames = runs.flatMap(({ record }) => record?.frames.filter(({ failure }) => !failure) ?? []);
  const [low, high] = extentOf(frames.map(({ state }) => Object.values(state)[0].re));
  const room = 0.15 * (high - low || 1);
  const ends = runs.flatMap(({ record }) => record?.frames.findLast(({ failure }) => !failure) ?? []);
  return { zoom: extentOf(ends.map(laboratoryOf)), range: [low - room, high + room] };
}

function RivalProfile({ runs, index }: { runs: RivalRun[]; index: number }): ReactNode {
  const [look, zoom, range] = [useLook(), useView('zoom'), useView('range')];
  const figure = useMemo(() => {
    const { info, frames } = runs[index].record!;
    const axes = commonAxes(runs);
    const view = { zoom: zoom ?? axes.zoom, range: range ?? axes.range, showsStart: false };
    const [maker, history] = [new ProfileFigure(), new History(frames[0])];
    const tinted = { ...look, series: look.series.with(0, rivalColour(look, index)) };
    return (shown: Shown): Figure =>
      maker.of({ info, history, frame: framesUpTo(frames, shown.frame).at(-1)! }, view, tinted).figure;
  }, [runs, index, look, zoom, range]);
  return (
    <Chart
      label={`${runs[index].label}: u against x`}
      testId={`rival-${index}`}
      figure={figure}
      everyMs={EVERY_MS}
    />
  );
}

function Heading({ run: { label, record }, index }: { run: RivalRun; index: number }): ReactNode {
  const [look, shown] = [useLook(), useShown(300)];
  const frame = shown && record && framesUpTo(record.frames, shown.frame).at(-1);
  return (
    <div className="flex flex-wrap items-center gap-x-3 px-3 pt-1 text-sm md:px-4">
      <h3 className="flex flex-1 items-center gap-1.5 font-medium">
        <Swatch colour={rivalColour(look, index)} />
        {label}
      </h3>
      {frame && (
        <p data-testid={`balance-${index}`} className="text-muted tabular-nums">
          solute balance <span className="text-ink">{formatNumber(frame.scalars.soluteDefect, 3)}</span>
        </p>
      )}
      {frame?.failure && <Callout level="error">{frame.failure}</Callout>}
    </div>
  );
}

function BandLegend(): ReactNode {
  const [look, shown] = [useLook(), useShown(1000)];
  return <Legend entries={bandLegend(shown?.frame.marks ?? [], look)} />;
}

/** The rivals' profiles beside each other, at the time of the run on screen. */
export function RivalProfiles({
  rivals,
  className,
  tools,
}: {
  rivals: Rivals;
  className: string;
  tools: ReactNode;
}): ReactNode {
  const { runs, job } = rivals;
  return (
    <PlotCard
      name="Side by side"
      className={`max-md:min-h-[27rem]! ${className}`}
      legend={<BandLegend />}
      tools={tools}
    >
      {job.fault && <Callout level="error">{job.fault.cause}</Callout>}
      <div className="absolute inset-0 flex max-md:flex-col">
        {runs.map((run, index) => (
          <div key={run.label} className="flex min-h-0 min-w-0 flex-1 flex-col">
            <Heading run={run} index={index} />
            <div className="relative flex flex-1 flex-col justify-center px-6">
              {run.record ? (
                <RivalProfile runs={runs} index={index} />
              ) : (
                <RivalStatus run={run} rivals={rivals} />
              )}
            </div>
          </div>
        ))}
      </div>
    </PlotCard>
  );
}
