import type { Member } from '../../experiment/waves/family';
import { panelLayout } from '../panels/SeriesChart';
import type { Figure } from '../plots/live-plot';
import { axis, seriesColour, type Look } from '../plots/look';
import type { Extent } from '../plots/PlotArea';
import { extentOf, type Range } from '../plots/steady-range';

export const MEASURES = ['amplitude', 'power', 'energy'] as const;
export type Measure = (typeof MEASURES)[number];

function padded(values: number[], share: number): Range {
  const [low, high] = extentOf([values]);
  const margin = share * (high - low || Math.abs(high) || 1);
  return [low - margin, high + margin];
}

/** One measure of the family against its speed or mu, with a ring round the wave on screen. */
export function familyFigure(
  members: Member[],
  marked: Member,
  titles: { key: string; measure: Measure },
  look: Look,
): { figure: Figure; extent: Extent } {
  const pointsOf = (some: Member[]): { x: number[]; y: number[] } => ({
    x: some.map(({ value }) => value),
    y: some.map((member) => member[titles.measure] ?? NaN),
  });
  const curve = pointsOf(members);
  const extent = { x: padded(curve.x, 0.04), y: padded(curve.y, 0.08) };
  const [colour, size] = [seriesColour(look, 0), look.lineWidth];
  const figure: Figure = {
    traces: [
      {
        ...curve,
        mode: 'lines+markers',
        line: { color: colour, width: 0.7 * size },
        marker: { size: 1.8 * size },
      },
      {
        ...pointsOf([marked]),
        mode: 'markers',
        marker: {
          color: look.paper,
          size: 4.5 * size,
          line: { color: seriesColour(look, 1), width: 1.2 * size },
        },
      },
    ],
    layout: {
      ...panelLayout(look),
      xaxis: axis(look, titles.key, { range: extent.x, zeroline: false }),
      yaxis: axis(look, titles.measure, { range: extent.y, nticks: 6 }),
    },
  };
  return { figure, extent };
}
