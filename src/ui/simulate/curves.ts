import type { Frame, RunInfo } from '../../experiment/frame';
import type { View } from '../../experiment/view-schema';
import { GREEK } from '../../language/vocabulary';
import { heights, maxAbs, mod, tabulate, type Values } from '../../math/values';
import type { Range } from '../plots/steady-range';
import type { Curve } from '../plots/thinning';

/** Something real to draw of a field. */
export interface Part {
  field: string;
  label: string;
  of(values: Values): Float64Array;
}

/** Below this share of the largest modulus the phase is round-off, and is left out. */
const FAINT = 1e-6;

function phases(values: Values): Float64Array {
  const moduli = heights(values);
  const least = FAINT * moduli.reduce((most, value) => Math.max(most, value), 0);
  return values.re.map((re, j) => (moduli[j] > least ? Math.atan2(values.im?.[j] ?? 0, re) : NaN));
}

/** The curves that a run's fields give, the main one first. */
export function partsOf(fields: RunInfo['fields'], part: View['part'] = 'modulus'): Part[] {
  return fields.flatMap(({ name: field, complex }): Part[] => {
    const symbol = [...GREEK].find(([, spelt]) => spelt === field)?.[0] ?? field;
    if (!complex) return [{ field, label: symbol, of: heights }];
    if (part === 'phase') return [{ field, label: `arg ${symbol}`, of: phases }];
    const modulus = { field, label: `|${symbol}|`, of: heights };
    if (part === 'modulus') return [modulus];
    return [
      modulus,
      { field, label: `Re ${symbol}`, of: ({ re }) => re },
      { field, label: `Im ${symbol}`, of: ({ re, im }) => im ?? new Float64Array(re.length) },
    ];
  });
}

/** Nodal values at the places where an observer sees them who moves with `frameSpeed`. */
export function curveOf(y: Float64Array, info: RunInfo, frame: Frame, frameSpeed = 0): Curve {
  const nodes = frame.x ?? info.x;
  const shift = frameSpeed * (frame.t - info.start) - (frame.offset ?? 0);
  if (!info.periodic || frame.x) return { x: shift ? nodes.map((place) => place - shift) : nodes, y };
  const h = nodes[1] - nodes[0];
  const first = Math.floor(shift / h);
  // The curve goes round once and a little more, so that it reaches both edges of the plot.
  const count = nodes.length + (info.isLattice ? 0 : 2);
  return {
    x: tabulate(count, (j) => nodes[0] + (first + j) * h - shift),
    y: tabulate(count, (j) => y[mod(first + j, nodes.length)]),
  };
}

/** What the x axis covers: the domain, or where a moving grid now is. */
export function domainOf(info: RunInfo, { x, offset = 0 }: Frame): Range {
  return x ? [x[0] + offset, x[x.length - 1] + offset] : info.document.grid.x;
}

/** The share of the largest departure from the far value that is worth seeing. */
const DISTURBED = 0.1;

/** For a grid that rides on a front: from where it began to beyond the disturbed part, in steps of a factor 2. */
export function laboratoryOf({ x, offset = 0, state }: Frame): Range {
  const values = heights(Object.values(state)[0]);
  const departures = values.map((value) => Math.abs(value - values.at(-1)!));
  const least = DISTURBED * maxAbs(departures);
  const [from, length] = [x![0], x!.at(-1)! - x![0]];
  const reach =
    offset +
    x![
      Math.max(
        0,
        departures.findLastIndex((size) => size > least),
      )
    ] -
    from;
  return [from, from + length * 2 ** Math.ceil(Math.log2(Math.max(0.5, reach / length)))];
}

export function xTitle(frameSpeed = 0): string {
  if (!frameSpeed) return 'x';
  const speed = Math.abs(frameSpeed);
  const shift = speed === 1 ? 't' : `${speed} t`;
  return `x ${frameSpeed > 0 ? '−' : '+'} ${shift}`;
}
