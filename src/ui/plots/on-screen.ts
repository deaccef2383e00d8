import type { Shown } from '../player/store';
import type { LegendEntry } from './Legend';
import type { Figure } from './live-plot';
import type { Range } from './steady-range';

/** What the colours of a painted map mean: the values at the two ends, and their shares as `pixelColours` takes them. */
export interface ColourKey {
  label: string;
  range: Range;
  shares: Range;
}

/** What an exported picture is made from, by the element that shows it: a Chart, a Legend, or a canvas under a Chart. */
export const figures = new WeakMap<Element, Figure | ((shown: Shown) => Figure)>();
export const legends = new WeakMap<Element, LegendEntry[]>();
export const colourKeys = new WeakMap<Element, ColourKey>();

export const plotsOnScreen = (): HTMLElement[] =>
  [...document.querySelectorAll<HTMLElement>('main [role=img]')].filter(
    (plot) => figures.has(plot) && plot.clientWidth > 0 && plot.clientHeight > 0,
  );
