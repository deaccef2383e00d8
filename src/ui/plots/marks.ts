import type { Layout } from 'plotly.js';
import type { Mark } from '../../problem/problem';
import type { LegendEntry } from './Legend';
import { seriesColour, type Look } from './look';
import { escapeMarkup } from './plotly';

const bandColour = (colour: number, look: Look): string => `${seriesColour(look, colour)}55`;

/** A band may be too thin to hold its name. */
export const bandLegend = (marks: Mark[], look: Look): LegendEntry[] =>
  marks.flatMap((mark) =>
    mark.kind === 'band' ? { label: mark.label, colour: bandColour(mark.colour, look), isArea: true } : [],
  );

/** A frame's marks as Plotly's shapes. */
export function shapesOf(marks: Mark[], look: Look): Layout['shapes'] {
  const labelled = (text: string | undefined, more: object): object =>
    text
      ? { label: { text: escapeMarkup(text), font: { size: look.fontSize - 2, color: look.muted }, ...more } }
      : {};
  return marks.map((mark) => {
    if (mark.kind === 'band') {
      const band = { x0: mark.from, x1: mark.to, y0: 0, y1: 1, fillcolor: bandColour(mark.colour, look) };
      return { type: 'rect', yref: 'paper', layer: 'below', line: { width: 0 }, ...band };
    }
    const place =
      mark.axis === 'x'
        ? { yref: 'paper' as const, x0: mark.at, x1: mark.at, y0: 0, y1: 1 }
        : { xref: 'paper' as const, x0: 0, x1: 1, y0: mark.at, y1: mark.at };
    return {
      type: 'line',
      layer: 'below',
      line: { color: look.muted, width: 1, dash: 'dot' },
      ...place,
      ...labelled(mark.label, { textposition: 'end', yanchor: 'bottom' }),
    };
  });
}
