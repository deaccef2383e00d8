import { useCallback, type ReactNode } from 'react';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure } from '../plots/live-plot';
import { useLook } from '../plots/look';
import { NeedsWebGl, sceneLayout, surfaceTrace } from '../plots/scene';
import { useView } from '../state/experiment';
import { colourRange, mappedValues } from './colouring';

const MOST_NODES = 96;

const picked = (count: number): number[] => {
  const stride = Math.ceil(count / MOST_NODES);
  return Array.from({ length: Math.ceil(count / stride) }, (_, j) => j * stride);
};

/** The first field as a surface. It loads Plotly's 3D code, so it is loaded on demand. */
export default function FieldSurface(): ReactNode {
  const [look, part, range] = [useLook(), useView('part'), useView('range')];
  const figure = useCallback(
    (shown: Shown): Figure => {
      const { x, document } = shown.info;
      const y = shown.info.y!;
      const { label, values } = mappedValues(shown, part);
      const [columns, rows] = [picked(x.length), picked(y.length)];
      const z = rows.map((row) => columns.map((j) => values[row * x.length + j]));
      const scale = colourRange(shown, { part, range });
      // The axis grows in doublings, so that a wave that outgrows the colours is not cut off.
      const highest = Math.max(...z.map((row) => Math.max(...row)));
      const top =
        scale[1] > 0 ? scale[1] * 2 ** Math.max(0, Math.ceil(Math.log2(highest / scale[1]) || 0)) : scale[1];
      const axes = {
        x: { title: 'x', range: document.grid.x },
        y: { title: 'y', range: document.grid.y! },
        z: { title: label, range: [scale[0], top] },
      };
      return {
        traces: [
          surfaceTrace(
            look,
            columns.map((j) => x[j]),
            rows.map((row) => y[row]),
            z,
            scale,
          ),
        ],
        layout: sceneLayout(look, axes, { x: 1.3, y: 1.3, z: 0.6 }),
      };
    },
    [look, part, range],
  );
  return (
    <NeedsWebGl>
      <Chart label="The field against x and y, as a surface" testId="surface" figure={figure} everyMs={60} />
    </NeedsWebGl>
  );
}
