import type { Lap, Profile, Standing } from '../../experiment/lab/race';
import { logAxis } from '../plots/log-axis';
import { panelLayout, ROUND_OFF } from '../panels/SeriesChart';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, baseLayout, seriesColour, type Look } from '../plots/look';
import { escapeMarkup } from '../plots/plotly';
import { extentOf, type Range } from '../plots/steady-range';

const NO_PROFILE: Profile = { x: new Float64Array(0), y: new Float64Array(0) };
const GAP = 0.05;

export const isOut = ({ status }: Pick<Standing, 'status'>): boolean =>
  status !== 'running' && status !== 'done';

/** It follows the reference, so that an entrant that blows up leaves the plot and does not flatten the others. */
export function profileRange(laps: Lap[]): Range {
  const trusted = laps.flatMap(({ reference }) => reference.profile ?? []);
  const first = laps[0]?.standings.map(({ profile }) => profile) ?? [];
  const [low, high] = extentOf([...first, ...trusted].map(({ y }) => y));
  const size = high - low || Math.abs(high) || 1;
  return [low - 0.12 * size, high + 0.15 * size];
}

export function profilesFigure(
  lap: Lap | undefined,
  field: string,
  x: Range,
  y: Range,
  isStacked: boolean,
  look: Look,
): Figure {
  const standings = lap?.standings ?? [];
  const lanes = isStacked ? Math.max(1, standings.length) : 1;
  const suffix = (lane: number): string => (lane === 0 ? '' : String(lane + 1));
  const entrants = standings.map((standing, index): Trace => {
    const { profile, label } = standing;
    const colour = seriesColour(look, index);
    const isFaint = isOut(standing);
    return {
      ...profile,
      name: escapeMarkup(label),
      yaxis: `y${suffix(isStacked ? index : 0)}`,
      mode: 'lines',
      opacity: isFaint ? 0.2 : 1,
      line: { color: colour, width: isFaint ? 1 : look.lineWidth },
      ...(isStacked && !isFaint && { fill: 'tozeroy', fillcolor: `${colour}22` }),
    };
  });
  const references = Array.from({ length: lanes }, (_, lane): Trace => ({
    ...(lap?.reference.profile ?? NO_PROFILE),
    name: escapeMarkup(lap?.reference.label ?? ''),
    yaxis: `y${suffix(lane)}`,
    mode: 'lines',
    line: { color: look.ink, width: 0.5 * look.lineWidth, dash: 'dash', simplify: false },
  }));
  const height = (1 + GAP) / lanes;
  const axes = references.map((_, lane) => [
    `yaxis${suffix(lane)}`,
    axis(look, field, { range: y, domain: [Math.max(0, 1 + GAP - (lane + 1) * height), 1 - lane * height] }),
  ]);
  return {
    traces: [...entrants, ...references],
    layout: {
      ...baseLayout(look),
      ...Object.fromEntries(axes),
      xaxis: axis(look, 'x', { range: x, zeroline: false, anchor: 'free', position: 0 }),
    },
  };
}

type Reader = (standing: Standing) => number | undefined;

/**
 * A number of each entrant against time, on a logarithmic axis, and dotted where only a bound is known. The start is
 * left out, where it is zero. An entrant that blows up leaves by the top.
 */
export function historyFigure(
  laps: Lap[],
  title: string,
  [valueOf, boundOf]: [Reader, Reader?],
  span: Range,
  look: Look,
): Figure {
  const tracesOf = (read: Reader, dash: 'solid' | 'dot'): (Trace & { y: number[] })[] =>
    (laps[0]?.standings ?? []).map(({ label }, index) => {
      const standings = laps.slice(1).map((lap) => lap.standings[index]);
      return {
        x: standings.map(({ t }) => t),
        y: standings.map((standing) => Math.max(ROUND_OFF, read(standing) ?? NaN)),
        name: escapeMarkup(label),
        mode: 'lines',
        line: { color: seriesColour(look, index), width: 0.8 * look.lineWidth, dash },
      };
    });
  const values = tracesOf(valueOf, 'solid');
  const traces = [...values, ...(boundOf ? tracesOf(boundOf, 'dot') : [])];
  const surviving = values.filter((_, index) => !isOut(laps.at(-1)!.standings[index]));
  const ceiling = Math.max(1, extentOf(surviving.map(({ y }) => y))[1]);
  const shown = traces.flatMap(({ y }) => y.map((value) => Math.min(ceiling, value)));
  return {
    traces,
    layout: {
      ...panelLayout(look),
      xaxis: axis(look, 't', { range: span, zeroline: false }),
      yaxis: logAxis(look, title, shown),
    },
  };
}
