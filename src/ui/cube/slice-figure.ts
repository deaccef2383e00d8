import type { Frame } from '../../experiment/frame';
import { maxAbs } from '../../math/values';
import type { Shown } from '../player/store';
import { divergingStops } from '../plots/colour-scale';
import '../plots/heatmap';
import type { Figure } from '../plots/live-plot';
import { axis, baseLayout, seriesColour, type Look } from '../plots/look';
import { extentOf } from '../plots/steady-range';

export const planeColour = (look: Look): string => seriesColour(look, 1);

/** The places of the decomposition's planes, which are the same on every axis. */
export const planesOf = ({ marks }: Frame): number[] =>
  marks.flatMap((mark) => (mark.kind === 'line' && mark.axis === 'x' ? mark.at : []));

/** The colours reach the largest value in the cube, so that slices can be compared. */
export function sliceFigure({ info, frame }: Shown, look: Look): Figure {
  const { name } = info.fields[0];
  const values = frame.state[name].re;
  const width = info.x.length;
  const size = Math.max(frame.scalars.uMax ?? 0, maxAbs(values)) || 1;
  const isSigned = extentOf([values])[0] < -0.01 * size;
  const stops = isSigned ? divergingStops(look) : look.above;
  const side = {
    range: [0, 1],
    constrain: 'domain' as const,
    showgrid: false,
    zeroline: false,
    showline: true,
    mirror: true,
    linecolor: look.zero,
    dtick: 0.25,
  };
  const line = { color: planeColour(look), width: 0.5 * look.lineWidth };
  return {
    traces: [
      {
        type: 'heatmap',
        name,
        x: info.x,
        y: info.y,
        z: Array.from(info.y ?? [0], (_, row) => [...values.subarray(row * width, (row + 1) * width)]),
        zsmooth: 'best',
        zmin: isSigned ? -size : 0,
        zmax: size,
        colorscale: stops.map((colour, index): [number, string] => [index / (stops.length - 1), colour]),
        colorbar: {
          thickness: 10,
          outlinewidth: 0,
          ypad: 0,
          nticks: 6,
          exponentformat: 'power',
          tickfont: { color: look.muted, size: look.fontSize - 1 },
        },
      },
    ],
    layout: {
      ...baseLayout(look),
      margin: {
        ...look.margin,

        r: 5 * look.fontSize,
        autoexpand: false,
      } as Look['margin'],
      xaxis: axis(look, 'x', { ...side, constraintoward: 'right' }),
      yaxis: axis(look, 'y', { ...side, scaleanchor: 'x' }),
      shapes: planesOf(frame).flatMap((at) => [
        { type: 'line' as const, line, x0: at, x1: at, y0: 0, y1: 1 },
        { type: 'line' as const, line, x0: 0, x1: 1, y0: at, y1: at },
      ]),
    },
  };
}
