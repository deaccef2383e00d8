import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import type { Layout } from 'plotly.js';
import type { Range } from './steady-range';

/** The ranges of a plot's axes. */
export interface Extent {
  x: Range;
  y: Range;
}

/** Covers exactly the inside of a Chart's axes, for what is drawn under it or dragged over it. */
export function PlotArea({
  margin,
  className = '',
  ...rest
}: ComponentProps<'div'> & { margin: Layout['margin'] }): ReactNode {
  return (
    <div
      className={`absolute ${className}`}
      style={{ left: margin.l, right: margin.r, top: margin.t, bottom: margin.b }}
      {...rest}
    />
  );
}

/** Where a pointer is, in the units of the axes, and kept within them. */
export function placeOf(
  { clientX, clientY }: MouseEvent,
  area: Element,
  { x, y }: Extent,
): { x: number; y: number } {
  const { left, bottom, width, height } = area.getBoundingClientRect();
  const along = ([from, to]: Range, share: number): number =>
    from + (to - from) * Math.max(0, Math.min(1, share));
  return { x: along(x, (clientX - left) / width), y: along(y, (bottom - clientY) / height) };
}

export const shareOf = (value: number, [from, to]: Range): number => (value - from) / (to - from);
