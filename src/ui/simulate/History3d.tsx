import { useCallback, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { tabulate } from '../../math/values';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure, Trace } from '../plots/live-plot';
import { useLook } from '../plots/look';
import { NeedsWebGl, sceneLayout, surfaceTrace } from '../plots/scene';
import { extentOf } from '../plots/steady-range';
import { partsOf, xTitle } from './curves';
import { rowOf } from './map-painter';
import { useMapView } from './use-map-view';

const COLUMNS = 256;
const ROWS = { waterfall: 40, surface: 120 };

/** The history as lines behind each other or as a surface. It loads Plotly's 3D code, so it is loaded on demand. */
export default function History3d({ info, kind }: { info: RunInfo; kind: keyof typeof ROWS }): ReactNode {
  const [look, view] = [useLook(), useMapView(info)];
  const figure = useCallback(
    (shown: Shown): Figure => {
      const { start, end, steps, fields } = shown.info;
      const wanted = Array.from({ length: ROWS[kind] + 1 }, (_, row) =>
        Math.round((row * steps) / ROWS[kind]),
      );
      const frames = wanted
        .filter((step) => step <= shown.history.last.step)
        .map((step) => shown.history.at(step));
      const x = [...tabulate(COLUMNS, (j) => view.x[0] + ((view.x[1] - view.x[0]) * j) / (COLUMNS - 1))];
      const rows = frames.map((frame) => [...rowOf(shown, frame, view, COLUMNS)]);
      const range = view.range ?? extentOf(rows);
      // One trace with gaps draws much faster than one for each line.
      const joined = (valuesOf: (row: number) => number[]): (number | null)[] =>
        rows.flatMap((_, row) => [...valuesOf(row), null]);
      const lines: Trace = {
        type: 'scatter3d',
        mode: 'lines',
        x: joined(() => x),
        y: joined((row) => x.map(() => frames[row].t)),
        z: joined((row) => rows[row]),
        line: { color: look.series[0], width: look.lineWidth },
      };
      const axes = {
        x: { title: xTitle(view.frameSpeed), range: view.x },
        y: { title: 't', range: [start, end] },
        z: { title: partsOf(fields, view.part)[0].label, range },
      };
      return {
        traces: [
          kind === 'waterfall'
            ? lines
            : surfaceTrace(
                look,
                x,
                frames.map(({ t }) => t),
                rows,
                range,
              ),
        ],
        layout: sceneLayout(look, axes, { x: 2.1, y: 1.4, z: 0.55 }),
      };
    },
    [look, view, kind],
  );
  return (
    <NeedsWebGl>
      <Chart
        label={`The wave against x and t, as a ${kind}`}
        testId="history-3d"
        figure={figure}
        everyMs={400}
      />
    </NeedsWebGl>
  );
}
