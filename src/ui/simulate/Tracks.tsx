import { useCallback, type ReactNode } from 'react';
import { mod } from '../../math/values';
import { trackerOf } from '../panels/tracked';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure } from '../plots/live-plot';
import { seriesColour, useLook, type Look } from '../plots/look';

/** Never the first colour, which is the map's own. */
export const trackColour = (look: Look, id: number): string =>
  seriesColour(look, 1 + mod(id - 1, look.series.length - 1));

/** The map's axes, with the path of each crest drawn in them. */
export default function Tracks({
  layout,
  frameSpeed = 0,
}: {
  layout: Figure['layout'];
  frameSpeed?: number;
}): ReactNode {
  const look = useLook();
  const figure = useCallback(
    (shown: Shown): Figure => {
      const { start, periodic, document } = shown.info;
      const [from, to] = document.grid.x;
      const traces = trackerOf(shown)
        .tracks()
        .map(({ id, t, x }) => {
          const moved = x
            .map((place, j) => place - frameSpeed * (t[j] - start))
            .map((place) => (periodic ? from + mod(place - from, to - from) : place));
          const broken = moved.map((place, j) =>
            Math.abs(place - moved[j - 1]) > (to - from) / 2 ? NaN : place,
          );
          return {
            x: broken,
            y: t,
            name: `wave ${id}`,
            mode: 'lines' as const,
            line: { color: trackColour(look, id), width: 0.7 * look.lineWidth },
          };
        });
      return { traces, layout };
    },
    [layout, frameSpeed, look],
  );
  return (
    <Chart
      label="The wave against x and t as colours, with the track of each crest"
      testId="tracks"
      figure={figure}
      everyMs={150}
    />
  );
}
