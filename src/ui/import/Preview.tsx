import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { TablePreview } from '../../experiment/files/preview';
import { ColourBar } from '../plane/ColourBar';
import { shareOfScale } from '../plane/colouring';
import { Chart } from '../plots/Chart';
import { pixelColours } from '../plots/colour-scale';
import { Legend } from '../plots/Legend';
import { axis, baseLayout, framed, seriesColour, useLook } from '../plots/look';
import { PlotArea } from '../plots/PlotArea';
import { PlotCard } from '../plots/PlotCard';
import { escapeMarkup } from '../plots/plotly';
import { extentOf } from '../plots/steady-range';

function LinePreview({ x, curves, document }: TablePreview): ReactNode {
  const look = useLook();
  const figure = useMemo(() => {
    const traces = curves.map(({ label, values }, index) => ({
      x,
      y: values,
      name: escapeMarkup(label),
      mode: 'lines' as const,
      line: { color: seriesColour(look, index), width: look.lineWidth },
    }));
    const xaxis = axis(look, 'x', { range: document.grid.x, zeroline: false });
    const yaxis = axis(look, curves.map(({ label }) => label).join(', '));
    return { traces, layout: { ...baseLayout(look), xaxis, yaxis } };
  }, [x, curves, document, look]);
  const entries = curves.map(({ label }, index) => ({ label, colour: seriesColour(look, index) }));
  return (
    <PlotCard name="Preview" className="h-60" tools={<Legend entries={entries} />}>
      <Chart label="The imported data against x" testId="preview" figure={figure} />
    </PlotCard>
  );
}

function PlanePreview({ x, curves: [{ label, values }], document }: TablePreview): ReactNode {
  const look = useLook();
  const canvas = useRef<HTMLCanvasElement>(null);
  const range = useMemo(() => extentOf([values, [0]]), [values]);
  useEffect(() => {
    const [colourOf, shareOf] = [pixelColours(look), shareOfScale(range)];
    const pixels = Uint32Array.from(values, (value) => colourOf(shareOf(value) || 0));
    const image = new ImageData(new Uint8ClampedArray(pixels.buffer), x.length);
    const { width, height } = image;
    Object.assign(canvas.current!, { width, height }).getContext('2d')!.putImageData(image, 0, 0);
  }, [x, values, range, look]);
  const figure = useMemo(() => {
    const [xaxis, yaxis] = (['x', 'y'] as const).map((name) =>
      axis(look, name, { ...framed(look), range: document.grid[name] }),
    );
    return { traces: [], layout: { ...baseLayout(look), xaxis, yaxis } };
  }, [document, look]);
  return (
    <PlotCard name="Preview" className="h-72" tools={<ColourBar label={label} range={range} />}>
      <PlotArea margin={look.margin}>
        <canvas ref={canvas} className="size-full -scale-y-100" />
      </PlotArea>
      <Chart label="The imported data against x and y, as colours" testId="preview" figure={figure} />
    </PlotCard>
  );
}

export const Preview = ({ preview }: { preview: TablePreview }): ReactNode =>
  preview.document.grid.y ? <PlanePreview {...preview} /> : <LinePreview {...preview} />;
