import { useCallback, type ReactNode } from 'react';
import type { Frame } from '../../experiment/frame';
import { maxAbs } from '../../math/values';
import { Hint } from '../controls/Row';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, useLook } from '../plots/look';
import { PANEL_EVERY_MS, panelLayout, PanelPlot } from './SeriesChart';

const DECADES = 18;

export function SpectrumPanel(): ReactNode {
  const look = useLook();
  const figure = useCallback(
    ({ info: { wavenumbers }, history, frame }: Shown): Figure => {
      const [first] = history.frames;
      const top =
        2 *
        Math.ceil(
          Math.log10(Math.max(maxAbs(first.spectrum ?? []), maxAbs(frame.spectrum ?? [])) || 1) / 2 + 0.1,
        );
      const trace = ({ spectrum = new Float32Array(0) }: Frame, name: string, color: string): Trace => ({
        x: wavenumbers,
        y: spectrum.map((modulus) => Math.max(modulus, 10 ** (top - DECADES - 1))),
        name,
        mode: 'lines',
        line: { color, width: 0.7 * look.lineWidth },
      });
      return {
        traces: [trace(first, 'at the start', look.zero), trace(frame, 'now', look.series[0])],
        layout: {
          ...panelLayout(look),
          xaxis: axis(look, 'wavenumber', { range: [0, wavenumbers.at(-1)], zeroline: false }),
          yaxis: axis(look, 'coefficient', { type: 'log', range: [top - DECADES, top], nticks: 6 }),
        },
      };
    },
    [look],
  );
  return (
    <>
      <PanelPlot>
        <Chart
          label="The size of the Fourier coefficients against the wavenumber"
          figure={figure}
          everyMs={PANEL_EVERY_MS}
        />
      </PanelPlot>
      <Legend
        entries={[
          { label: 'now', colour: look.series[0] },
          { label: 'at the start', colour: look.zero },
        ]}
      />
      <Hint>The grid resolves the wave while the coefficients fall steadily to the right.</Hint>
    </>
  );
}
