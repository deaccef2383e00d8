import type { LayoutAxis } from 'plotly.js';
import type { SweepPlan, SweepRow } from '../../experiment/lab/sweep-plan';
import { formatNumber } from '../../language/input-error';
import { logAxis, logTicks } from '../plots/log-axis';
import { panelLayout } from '../panels/SeriesChart';
import '../plots/heatmap';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, type Look } from '../plots/look';
import { escapeMarkup } from '../plots/plotly';
import { extentOf } from '../plots/steady-range';
import { nameOfKey } from './axes';

export interface Results {
  plan: SweepPlan;
  /** By point. Those that have not come in are missing. */
  rows: (SweepRow | undefined)[];
}

export interface Plotted {
  scalar: string;
  label: string;
  isLog: boolean;
}

/** A run that failed has no result but the time of its failure. */
export function scalarOf(row: SweepRow | undefined, scalar: string): number | undefined {
  const isResult = row?.status === 'done' || scalar === 'blowUpTime';
  return row && isResult && Object.hasOwn(row.scalars, scalar) ? row.scalars[scalar] : undefined;
}

function hoverText(row: SweepRow | undefined, { scalar, label }: Plotted): string {
  if (!row) return '';
  const value = scalarOf(row, scalar);
  const place = Object.entries(row.values).map(([key, at]) => `${nameOfKey(key)} = ${formatNumber(at)}`);
  const result = value === undefined ? row.status : `${label} = ${formatNumber(value, 6)}`;
  return [...place, result].map(escapeMarkup).join('<br>');
}

/** Reaches half a step beyond the ends, as the cells of a map do. */
function sweptAxis({ key, values, log }: SweepPlan['axes'][number], look: Look): Partial<LayoutAxis> {
  const [least, most] = extentOf([values]);
  const isLog = log && least > 0;
  const [low, high] = isLog ? [least, most].map(Math.log10) : [least, most];
  const half = (high - low) / (2 * (values.length - 1)) || 0.5;
  return axis(look, nameOfKey(key), {
    range: [low - half, high + half],
    zeroline: false,
    ...(isLog && { type: 'log', ...logTicks(least, most) }),
  });
}

/** Each trace holds the number of its points in `customdata`, for a click to open. */
export function sweepFigure({ plan, rows }: Results, plotted: Plotted, look: Look): Figure {
  const { scalar, label, isLog } = plotted;
  const [first, second] = plan.axes;
  const points = Array.from({ length: plan.count }, (_, point) => point);
  const heights = points.map((point) => {
    const value = scalarOf(rows[point], scalar) ?? NaN;
    return isLog ? Math.abs(value) || NaN : value;
  });
  const dots = (chosen: number[]): Trace => ({
    x: chosen.map((point) => rows[point]!.values[first.key]),
    customdata: chosen,
    text: chosen.map((point) => hoverText(rows[point], plotted)),
    hoverinfo: 'text',
  });
  const lacking = points.filter((point) => rows[point] && Number.isNaN(heights[point]));
  const marks = (['× failed', '○ no value'] as const).map((name): Trace => {
    const chosen = lacking.filter((point) => (rows[point]!.status === 'done') === (name === '○ no value'));
    const size = Math.max(3, Math.min(4 * look.lineWidth, 300 / first.values.length));
    return {
      ...dots(chosen),
      y: chosen.map((point) => (second ? rows[point]!.values[second.key] : 0.04)),
      yaxis: second ? 'y' : 'y2',
      name,
      mode: 'markers',
      marker:
        name === '× failed'
          ? { symbol: 'x', size, color: look.series[1] }
          : { symbol: 'circle-open', size: 0.7 * size, color: look.muted },
    };
  });
  const layout: Figure['layout'] = {
    ...panelLayout(look),
    hovermode: 'closest',
    hoverlabel: { bgcolor: look.paper, bordercolor: look.zero, font: { color: look.ink } },
    xaxis: sweptAxis(first, look),
  };

  if (!second) {
    const known = points.filter((point) => rows[point]);
    const curve: Trace = {
      ...dots(known),
      y: known.map((point) => heights[point]),
      name: escapeMarkup(label),
      mode: 'lines+markers',
      line: { color: look.series[0], width: look.lineWidth },
      marker: { size: (plan.count > 100 ? 1.6 : 3.6) * look.lineWidth },
    };
    const yaxis = { ...(isLog ? logAxis(look, label, heights) : axis(look, label)), automargin: true };
    return {
      traces: [curve, ...marks],
      layout: { ...layout, yaxis, yaxis2: { overlaying: 'y', range: [0, 1], visible: false } },
    };
  }

  const cells = <T>(of: (point: number) => T): T[][] =>
    second.values.map((_, row) => first.values.map((__, column) => of(column * second.values.length + row)));
  const [least, most] = extentOf([heights]);
  const ticks = isLog && least > 0 ? logTicks(least, most) : undefined;
  const stops = look.above.slice(1);
  const map = {
    type: 'heatmap',
    x: first.values,
    y: second.values,
    z: cells((point) => (isLog ? Math.log10(heights[point]) : heights[point])),
    customdata: cells((point) => point),
    text: cells((point) => hoverText(rows[point], plotted)),
    hoverinfo: 'text',
    hoverongaps: false,
    showscale: heights.some(Number.isFinite),
    name: escapeMarkup(label),
    colorscale: stops.map((colour, index) => [index / (stops.length - 1), colour]),
    colorbar: {
      thickness: 12,
      outlinewidth: 0,
      ypad: 0,
      exponentformat: 'power',
      tickfont: { color: look.muted, size: look.fontSize - 1 },
      ...(ticks && { ...ticks, tickvals: ticks.tickvals.map(Math.log10) }),
    },
  } as unknown as Trace;
  return {
    traces: [map, ...marks],
    layout: {
      ...layout,
      xaxis: { ...layout.xaxis, showgrid: false },
      yaxis: { ...sweptAxis(second, look), showgrid: false },
    },
  };
}
