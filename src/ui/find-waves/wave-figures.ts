import type { RunInfo } from '../../experiment/frame';
import { indexOfMaxAbs, maxAbs, tabulate } from '../../math/values';
import { ROUND_OFF } from '../panels/SeriesChart';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, baseLayout, decades, seriesColour, type Look } from '../plots/look';
import type { Range } from '../plots/steady-range';
import { thinned, type Curve } from '../plots/thinning';

const MOST_POINTS = 2200;

/** The field on a line, or in the plane its cuts through the crest along x and y, against the distance from it. */
function cutsOf({ x, y }: RunInfo, field: Float64Array): Curve[] {
  if (!y) return [{ x, y: field }];
  const crest = indexOfMaxAbs(field);
  const [column, row] = [crest % x.length, Math.floor(crest / x.length)];
  return [
    { x: x.map((place) => place - x[column]), y: field.subarray(row * x.length, (row + 1) * x.length) },
    { x: y.map((place) => place - y[row]), y: tabulate(y.length, (j) => field[j * x.length + column]) },
  ];
}

const lineOf = (curve: Curve, index: number, look: Look): Trace => ({
  ...thinned(curve, MOST_POINTS),
  mode: 'lines',
  line: { color: seriesColour(look, index), width: look.lineWidth, simplify: false },
});

const tailsTitle = ({ fields: [{ name }] }: RunInfo, level: number): string =>
  level ? `|${name} − background|` : `|${name}|`;

/** The modulus on a logarithmic scale, where an exponential tail is a straight line and each sign change a dip. */
export function tailsFigure(info: RunInfo, field: Float64Array, level: number, look: Look): Figure {
  const sizes = field.map((value) => Math.max(ROUND_OFF, Math.abs(value - level)));
  const cuts = cutsOf(info, sizes);
  const least = Math.min(...cuts.map(({ y }) => y.reduce((low, size) => Math.min(low, size))));
  const reach = Math.ceil(Math.max(...cuts.map(({ x }) => maxAbs(x))));
  return {
    traces: cuts.map((cut, index) => lineOf(cut, index, { ...look, lineWidth: 0.7 * look.lineWidth })),
    layout: {
      ...baseLayout(look),
      margin: { ...look.margin, l: 4.9 * look.fontSize },
      xaxis: axis(look, info.y ? 'distance from the crest' : 'x', {
        range: info.y ? [-reach, reach] : info.document.grid.x,
        zeroline: false,
      }),
      yaxis: axis(look, tailsTitle(info, level), {
        type: 'log',
        range: decades(least, maxAbs(sizes), 1),
        nticks: 7,
      }),
    },
  };
}

export function lineFigure(info: RunInfo, field: Float64Array, range: Range, look: Look): Figure {
  const fill = { fill: 'tozeroy', fillcolor: `${seriesColour(look, 0)}22` } as const;
  return {
    traces: [{ ...lineOf({ x: info.x, y: field }, 0, look), ...fill }],
    layout: {
      ...baseLayout(look),
      xaxis: axis(look, 'x', { range: info.document.grid.x, zeroline: false }),
      yaxis: axis(look, info.fields[0].name, { range }),
    },
  };
}
