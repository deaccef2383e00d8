import type { LayoutAxis } from 'plotly.js';
import { useMemo, type ReactNode } from 'react';
import type { Frame } from '../../experiment/frame';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure } from '../plots/live-plot';
import { axis, baseLayout, decades, seriesColour, useLook, type Look } from '../plots/look';
import { escapeMarkup } from '../plots/plotly';
import { extentOf, SteadyRange } from '../plots/steady-range';

const MOST_POINTS = 240;
export const PANEL_EVERY_MS = 150;
/** A logarithmic axis has no place for zero. */
export const ROUND_OFF = 1e-16;

/** A number to follow through a run. */
export interface Series {
  label: string;
  /** Undefined where a frame has none. */
  valueAt(frame: Frame, first: Frame): number | undefined;
  /** Its place among the colours, if not its place in the list. */
  colour?: number;
  dashed?: boolean;
}

export const scalarSeries = ({ name, label }: { name: string; label: string }): Series => ({
  label,
  valueAt: ({ scalars }) => scalars[name],
});

export function PanelPlot({ children }: { children: ReactNode }): ReactNode {
  return <div className="relative -mx-2 h-[clamp(13rem,28vh,22rem)]">{children}</div>;
}

/** Leaves room for exponents beside the axis. */
export const panelLayout = (look: Look): Figure['layout'] => ({
  ...baseLayout(look),
  margin: { ...look.margin, l: 4.9 * look.fontSize },
});

interface Props {
  /** The title of the vertical axis. */
  title: string;
  /** Keep its identity between renders. */
  series: Series[];
  isLog?: boolean;
}

function inDecades(least: number, most: number): Partial<LayoutAxis> {
  const range = decades(least, most, 4);
  return { type: 'log', range, tick0: range[0], dtick: (range[1] - range[0]) / 4 };
}

function figureMaker({ title, series, isLog }: Props, look: Look): (shown: Shown) => Figure {
  const range = new SteadyRange();
  return ({ info, history, frame }) => {
    const frames = history.upTo(frame, MOST_POINTS);
    const x = frames.map(({ t }) => t);
    const curves = series.map(({ valueAt }) =>
      frames
        .map((other) => valueAt(other, frames[0]) ?? NaN)
        .map((value) => (isLog ? Math.max(ROUND_OFF, Math.abs(value)) : value)),
    );
    const [low, high] = extentOf(curves);
    const end = info.end === Infinity ? Math.max(16, 2 ** Math.ceil(Math.log2(history.last.step))) : info.end;
    return {
      traces: series.map(({ label, colour, dashed }, index) => ({
        x,
        y: curves[index],
        name: escapeMarkup(label),
        mode: 'lines',
        line: {
          color: seriesColour(look, colour ?? index),
          width: 0.75 * look.lineWidth,
          dash: dashed ? 'dot' : 'solid',
        },
      })),
      layout: {
        ...panelLayout(look),
        xaxis: axis(look, info.end === Infinity ? 'iteration' : 't', {
          range: [info.start, end],
          zeroline: false,
        }),
        yaxis: axis(
          look,
          title,
          isLog ? inDecades(low || ROUND_OFF, high || 1) : { range: range.fit([low, high], history.id) },
        ),
      },
    };
  };
}

/** Numbers against time, up to the frame on screen. */
export function SeriesChart({ title, series, isLog }: Props): ReactNode {
  const look = useLook();
  const figure = useMemo(() => figureMaker({ title, series, isLog }, look), [title, series, isLog, look]);
  return (
    <PanelPlot>
      <Chart label={`The ${title} through the run`} figure={figure} everyMs={PANEL_EVERY_MS} />
    </PanelPlot>
  );
}
