import type { LayoutAxis } from 'plotly.js';
import { formatNumber } from '../../language/input-error';
import { axis, decades, type Look } from './look';
import { extentOf } from './steady-range';

/** Ticks for positive values: powers of ten, and some between them where the values span few of them. */
export function logTicks(least: number, most: number): { tickvals: number[]; ticktext: string[] } {
  const [low, high] = decades(least, most, 1);
  const stride = Math.ceil((high - low) / 6);
  const powers = Array.from({ length: high - low + 1 }, (_, j) => low + j).filter(
    (power) => power % stride === 0,
  );
  if (most / least > 300)
    return {
      tickvals: powers.map((power) => 10 ** power),
      ticktext: powers.map((power) => `10<sup>${power}</sup>`.replace('-', '−')),
    };
  const leads = most / least > 30 ? [1, 3] : most / least > 4 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8];
  const tickvals = powers.flatMap((power) => leads.map((lead) => lead * 10 ** power));
  return { tickvals, ticktext: tickvals.map((value) => formatNumber(value)) };
}

/** A logarithmic axis that holds the positive ones of these values. */
export function logAxis(look: Look, title: string, values: number[]): Partial<LayoutAxis> {
  const positive = values.filter((value) => value > 0);
  const [least, most] = positive.length > 0 ? extentOf([positive]) : [1e-4, 1];
  const room = Math.max(1.5, (most / least) ** 0.06);
  const range = [least / room, most * room];
  return axis(look, title, { type: 'log', range: range.map(Math.log10), ...logTicks(range[0], range[1]) });
}
