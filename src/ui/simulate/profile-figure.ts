import type { View } from '../../experiment/view-schema';
import type { Values } from '../../math/values';
import type { Shown } from '../player/store';
import type { LegendEntry } from '../plots/Legend';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, baseLayout, seriesColour, type Look } from '../plots/look';
import { shapesOf } from '../plots/marks';
import type { Extent } from '../plots/PlotArea';
import { escapeMarkup } from '../plots/plotly';
import { extentOf, SteadyRange } from '../plots/steady-range';
import { thinned } from '../plots/thinning';
import { curveOf, domainOf, laboratoryOf, partsOf, xTitle, type Part } from './curves';

const MOST_POINTS = 2200;

export type ProfileView = Pick<View, 'part' | 'frameSpeed' | 'range' | 'zoom'> & { showsStart: boolean };

interface Line extends LegendEntry {
  role: 'field' | 'comparison' | 'start';
  part: Part;
  /** Absent while there is nothing to draw, as after the exact solution has ceased to apply. */
  values?: Values;
}

/** Everything that the profile plot draws, in the order of its legend. */
export function linesOf({ info, frame, history }: Shown, view: ProfileView, look: Look): Line[] {
  const parts = partsOf(info.fields, view.part).filter(({ field }) => Object.hasOwn(frame.state, field));
  const lines = parts.map((part, index): Line => ({
    role: 'field',
    part,
    label: part.label,
    colour: seriesColour(look, index),
    values: frame.state[part.field],
  }));
  const firstParts = parts.filter((part, index) => part.field !== parts[index - 1]?.field);
  const comparison = { role: 'comparison', dashed: true } as const;
  if (info.exactLabel)
    lines.push(
      ...firstParts.map((part) => ({
        ...comparison,
        part,
        label: info.exactLabel!,
        colour: look.ink,
        values: frame.exact?.[part.field],
      })),
    );
  for (const [label, values] of Object.entries(frame.overlays ?? {}))
    lines.push({ ...comparison, part: parts[0], label, values, colour: seriesColour(look, lines.length) });
  if (view.showsStart)
    lines.push({
      role: 'start',
      part: parts[0],
      label: info.document.time ? 'at the start' : 'first guess',
      colour: look.zero,
      values: history.frames[0].state[parts[0].field],
    });
  return lines;
}

function styleOf({ role, colour }: Line, index: number, isLattice: boolean, { lineWidth }: Look): Trace {
  if (role !== 'field')
    return {
      mode: 'lines',
      line: {
        color: colour,
        width: 0.6 * lineWidth,
        dash: role === 'start' ? 'solid' : 'dash',
        simplify: false,
      },
    };
  if (isLattice)
    return {
      mode: 'lines+markers',
      marker: { color: colour, size: 2.4 * lineWidth },
      line: { color: `${colour}66`, width: 1 },
    };
  const line = { color: colour, width: index === 0 ? lineWidth : 0.75 * lineWidth };
  return index === 0
    ? { mode: 'lines', line, fill: 'tozeroy', fillcolor: `${colour}22` }
    : { mode: 'lines', line };
}

/** Makes the figure of the state at each frame, on axes that stay put. */
export class ProfileFigure {
  private readonly range = new SteadyRange();
  /** While a pointer drags in the plot, the axes must not move under it. */
  private isLocked = false;
  private lastStep = 0;

  lock(isLocked: boolean): void {
    this.isLocked = isLocked;
  }

  of(shown: Shown, view: ProfileView, look: Look): { figure: Figure; extent: Extent } {
    const { info, frame, history } = shown;
    const lines = linesOf(shown, view, look);
    const none = new Float64Array(0);
    const curves = lines.map(({ role, part, values }) =>
      values
        ? curveOf(part.of(values), info, role === 'start' ? history.frames[0] : frame, view.frameSpeed)
        : { x: none, y: none },
    );
    const x = view.zoom ?? (frame.offset === undefined ? domainOf(info, frame) : laboratoryOf(frame));
    const [from, to] = domainOf(info, frame);
    const most = (MOST_POINTS * (to - from)) / (x[1] - x[0]);
    const levels = frame.marks.flatMap((mark) => (mark.kind === 'line' && mark.axis === 'y' ? mark.at : []));
    const span = extentOf([
      ...curves.filter((_, index) => lines[index].role === 'field').map(({ y }) => y),
      levels,
    ]);
    // An early iterate may overshoot by far, so for an iteration the range shrinks again.
    const run = `${history.id} ${view.part} ${info.document.time ? '' : frame.step}`;
    if (frame.step < this.lastStep && !this.isLocked) this.range.dropIfDwarfing(span);
    this.lastStep = frame.step;
    const y = view.range ?? this.range.fit(span, run, this.isLocked);
    const traces = lines.map((line, index) => ({
      ...thinned(curves[index], most),
      name: escapeMarkup(line.label),
      ...styleOf(line, index, info.isLattice, look),
    }));
    const fields = lines.filter(({ role }) => role === 'field');
    const layout = {
      ...baseLayout(look),
      dragmode: matchMedia('(pointer: fine)').matches && ('zoom' as const),
      xaxis: axis(look, info.isLattice && !view.frameSpeed ? 'site' : xTitle(view.frameSpeed), {
        range: x,
        zeroline: false,
      }),
      yaxis: axis(look, fields.map(({ label }) => label).join(', '), { range: y, fixedrange: true }),
      shapes: shapesOf(frame.marks, look),
    };
    // The faint start goes under everything else.
    return {
      figure: { traces: view.showsStart ? [traces.at(-1)!, ...traces.slice(0, -1)] : traces, layout },
      extent: { x, y },
    };
  }
}
