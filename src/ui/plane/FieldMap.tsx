import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { onFrame, type Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import { pixelColours } from '../plots/colour-scale';
import { axis, baseLayout, framed, useLook, type Look } from '../plots/look';
import { colourKeys } from '../plots/on-screen';
import { PlotArea, type Extent } from '../plots/PlotArea';
import { useSize, type Size } from '../plots/use-size';
import { useView } from '../state/experiment';
import { colourRange, mappedValues, shareOfScale } from './colouring';

const MOST_PIXELS = 512;
/** A domain more slender than this is stretched, so that it does not shrink to a strip. */
const MOST_ASPECT = 3;

/** Centres axes of equal scale in the room that there is. */
function marginFor(
  { width, height }: Size,
  { x, y }: Extent,
  { l, r, t, b }: Look['margin'],
): Look['margin'] {
  const aspect = Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, (x[1] - x[0]) / (y[1] - y[0])));
  const [across, up] = [width - l - r, height - t - b];
  const [side, end] = [across - up * aspect, up - across / aspect].map((spare) =>
    Math.round(Math.max(0, spare) / 2),
  );
  return { l: l + side, r: r + side, t: t + end, b: b + end };
}

interface Props {
  info: RunInfo;
  /** What to draw in place of each frame on screen. Keep its identity between renders. */
  instead?(shown: Shown): Shown;
  /** What lies over the map. It fills the inside of the axes. */
  children?(extent: Extent): ReactNode;
}

/** A heat map of the first field. It is painted under Plotly's axes, as Plotly's own would halve the frame rate. */
export function FieldMap({ info, instead, children }: Props): ReactNode {
  const [look, part, range] = [useLook(), useView('part'), useView('range')];
  const [box, size] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { grid } = info.document;
  const extent = useMemo(() => ({ x: grid.x, y: grid.y! }), [grid]);
  const margin = useMemo(() => marginFor(size, extent, look.margin), [size, extent, look]);

  useEffect(() => {
    const colourOf = pixelColours(look);
    const [columns, rows] = [info.x.length, info.y!.length];
    const stride = Math.ceil(Math.max(columns, rows) / MOST_PIXELS);
    const image = new ImageData(Math.ceil(columns / stride), Math.ceil(rows / stride));
    const { width, height } = image;
    const pixels = new Uint32Array(image.data.buffer);
    const context = Object.assign(canvas.current!, { width, height }).getContext('2d')!;
    return onFrame((played) => {
      const shown = instead?.(played) ?? played;
      const { label, values } = mappedValues(shown, part);
      const scale = colourRange(shown, { part, range });
      const shareOf = shareOfScale(scale);
      colourKeys.set(context.canvas, { label, range: scale, shares: [shareOf(scale[0]), shareOf(scale[1])] });
      for (let row = 0; row < height; row++) {
        for (let j = 0; j < width; j++)
          pixels[(height - 1 - row) * width + j] = colourOf(shareOf(values[stride * (row * columns + j)]));
      }
      context.putImageData(image, 0, 0);
    });
  }, [info, instead, look, part, range]);

  const figure = useMemo(() => {
    const [xaxis, yaxis] = (['x', 'y'] as const).map((name) =>
      axis(look, name, { ...framed(look), range: extent[name] }),
    );
    return { traces: [], layout: { ...baseLayout(look), margin, xaxis, yaxis } };
  }, [look, margin, extent]);

  // A node is the middle of its pixel.
  const [across, up] = [100 / grid.n, 100 / grid.ny!];
  const placed = {
    left: `${-across / 2}%`,
    bottom: `${-up / 2}%`,
    width: `${across * info.x.length}%`,
    height: `${up * info.y!.length}%`,
  };
  return (
    <div ref={box} className="absolute inset-0">
      <PlotArea margin={margin} className="overflow-hidden">
        <canvas ref={canvas} data-testid="field" className="absolute max-w-none" style={placed} />
      </PlotArea>
      <Chart label="The field against x and y, as colours" figure={figure} />
      {children && <PlotArea margin={margin}>{children(extent)}</PlotArea>}
    </div>
  );
}
