import type { Layout } from 'plotly.js';
import type { Mark } from '../../problem/problem';
import type { Look } from './look';
import { escapeMarkup } from './plotly';

/** A frame's marks as Plotly's shapes. */
export function shapesOf(marks: Mark[], look: Look): Layout['shapes'] {
  const labelled = (text: string | undefined, more: object): object =>
    text
      ? { label: { text: escapeMarkup(text), font: { size: look.fontSize - 2, color: look.muted }, ...more } }
      : {};
  return marks.map((mark) => {
    if (mark.kind === 'band') {
      const band = {
        x0: mark.from,
        x1: mark.to,
        y0: 0,
        y1: 1,
        fillcolor: look.muted,
        opacity: 0.15,
        line: { width: 0 },
      };
      return {
        type: 'rect',
        yref: 'paper',
        layer: 'below',
        ...band,
        ...labelled(mark.label, { textposition: 'top center' }),
      };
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
