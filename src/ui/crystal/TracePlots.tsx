import { useMemo, type ReactNode } from 'react';
import type { Frame, RunInfo } from '../../experiment/frame';
import type { View } from '../../experiment/view-schema';
import type { Quantity } from '../../problem/problem';
import { Segmented } from '../controls/Choices';
import { logAxis } from '../plots/log-axis';
import { PANEL_EVERY_MS } from '../panels/SeriesChart';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure } from '../plots/live-plot';
import { axis, baseLayout, seriesColour, useLook, type Look } from '../plots/look';
import { escapeMarkup } from '../plots/plotly';
import { PlotCard } from '../plots/PlotCard';
import { extentOf, SteadyRange } from '../plots/steady-range';
import type { RivalRun } from '../rivals/use-rivals';
import { editView, useView } from '../state/experiment';
import { framesUpTo, rivalColour } from './rival-frames';

const MOST_POINTS = 400;
const SCALES = [
  { value: 'none', label: 'Linear' },
  { value: 'time', label: 'Log t' },
  { value: 'both', label: 'Log-log' },
] as const;

interface Props {
  info: RunInfo;
  /** These are drawn in place of the run on screen. */
  rivals?: RivalRun[];
}

function figureMaker(
  { name, label }: Quantity,
  rivals: Props['rivals'],
  logarithmic: View['logarithmic'],
  look: Look,
): (shown: Shown) => Figure {
  const steady = new SteadyRange();
  const isLog = logarithmic === 'both';
  const valuesOf = (frames: Frame[]): number[] =>
    frames.map(({ scalars }) => (isLog ? Math.abs(scalars[name]) || NaN : scalars[name]));
  return ({ info, history, frame }) => {
    const lines = rivals?.map(({ label: rival, record }, index) => ({
      name: rival,
      colour: rivalColour(look, index),
      frames: record?.frames ?? [],
    })) ?? [{ name: label, colour: seriesColour(look, 0), frames: history.upTo(frame, MOST_POINTS) }];
    const values = lines.flatMap(({ frames }) => valuesOf(frames));
    const span = info.end - info.start || 1;
    const origin = logarithmic ? info.start : 0;
    return {
      traces: lines.map(({ name: line, colour, frames }) => {
        const sofar = framesUpTo(frames, frame).slice(logarithmic ? 1 : 0);
        const style = { color: colour, width: 0.8 * look.lineWidth };
        return {
          x: sofar.map(({ t }) => t - origin),
          y: valuesOf(sofar),
          name: line,
          mode: 'lines',
          line: style,
        };
      }),
      layout: {
        ...baseLayout(look),
        title: {
          text: escapeMarkup(isLog && frame.scalars[name] < 0 ? `|${label}|` : label),
          font: { size: look.fontSize },
          x: 0.55,
          y: 1,
          yanchor: 'top',
          pad: { t: 0.6 * look.fontSize },
        },
        margin: { ...look.margin, l: 3.4 * look.fontSize, t: 2 * look.fontSize, b: 2.7 * look.fontSize },
        xaxis: logarithmic
          ? logAxis(look, origin ? 'time since the start' : 't', [Math.max(info.dt, span / 500), span])
          : axis(look, 't', { range: [info.start, info.start + span], zeroline: false, nticks: 5 }),
        yaxis: isLog
          ? logAxis(look, '', values)
          : axis(look, '', { range: steady.fit(extentOf([values]), history.id), nticks: 5 }),
      },
    };
  };
}

function TracePlot({ quantity, rivals }: { quantity: Quantity } & Pick<Props, 'rivals'>): ReactNode {
  const [look, logarithmic] = [useLook(), useView('logarithmic')];
  const figure = useMemo(
    () => figureMaker(quantity, rivals, logarithmic, look),
    [quantity, rivals, logarithmic, look],
  );
  return (
    <div className="relative">
      <Chart
        label={`${quantity.label} against time`}
        testId={quantity.name}
        figure={figure}
        everyMs={PANEL_EVERY_MS}
      />
    </div>
  );
}

/** One small plot against time for each quantity that the scheme traces. */
export function TracePlots({ info, rivals }: Props): ReactNode {
  const tools = (
    <Segmented
      label="Scale of the axes"
      value={useView('logarithmic') ?? 'none'}
      options={SCALES}
      onChange={(scale) => editView({ logarithmic: scale === 'none' ? undefined : scale })}
    />
  );
  const traced = info.quantities.filter(({ role }) => role === 'trace');
  return (
    <PlotCard name="At the front" tools={tools} className="min-h-[22rem] flex-[5]">
      <div className="absolute inset-0 mb-1 grid auto-rows-fr grid-cols-2">
        {traced.map((quantity) => (
          <TracePlot key={quantity.name} quantity={quantity} rivals={rivals} />
        ))}
      </div>
    </PlotCard>
  );
}
