import { Flag } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import type { Lane } from '../../experiment/waves/race';
import { Button } from '../controls/Button';
import { asPower } from '../controls/format';
import { logAxis } from '../plots/log-axis';
import { panelLayout, ROUND_OFF } from '../panels/SeriesChart';
import type { Shown } from '../player/store';
import { useShown } from '../player/use-shown';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import type { Figure, Trace } from '../plots/live-plot';
import { axis, decades, seriesColour, useLook, type Look } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import { editView, useView } from '../state/experiment';

const MOST_POINTS = 400;
const EVERY_MS = 80;

/** Methods may differ a thousandfold in their counts, so a race has a logarithmic axis for those too. */
function residualFigure({ history, frame }: Shown, rivals: Lane[], look: Look): Figure {
  const frames = history.upTo(frame, MOST_POINTS);
  const own = {
    label: 'residual',
    steps: frames.map(({ step }) => step),
    residuals: frames.map(({ scalars }) => scalars.residual),
  };
  const curves = [own, ...rivals].map(({ label, steps, residuals }) => ({
    name: label,
    x: steps.map((step) => (step === 0 && rivals.length > 0 ? NaN : step)),
    y: residuals.map((residual) => Math.max(ROUND_OFF, residual)),
  }));
  const [low, high] = extentOf([...curves.map(({ y }) => y), [history.last.scalars.residual]]);
  const most = Math.max(10, history.last.step, ...rivals.map(({ steps }) => steps.at(-1)!));
  const lines = curves.map((curve, index): Trace => ({
    ...curve,
    mode: 'lines',
    line: { color: seriesColour(look, index), width: (index === 0 ? 1 : 0.7) * look.lineWidth },
  }));
  const head: Trace = {
    x: curves[0].x.slice(-1),
    y: curves[0].y.slice(-1),
    mode: 'markers',
    cliponaxis: false,
    marker: { color: seriesColour(look, 0), size: 3.5 * look.lineWidth },
  };
  const xaxis =
    rivals.length > 0
      ? logAxis(look, 'iteration', [1, most])
      : axis(look, 'iteration', { range: [0, 2 ** Math.ceil(Math.log2(most))], zeroline: false });
  return {
    traces: [...lines, head],
    layout: {
      ...panelLayout(look),
      xaxis,
      yaxis: axis(look, 'residual', {
        type: 'log',
        range: decades(Math.max(low, ROUND_OFF), high || 1, 4),
        nticks: 6,
      }),
    },
  };
}

function Title({ lanes }: { lanes?: Lane[] }): ReactNode {
  const [residual, look] = [useShown()?.frame.scalars.residual, useLook()];
  const entries = lanes?.map(({ label }, index) => ({ label, colour: seriesColour(look, index) }));
  return (
    <>
      <h2 className="text-sm font-medium">
        Residual{' '}
        <span className="ml-1 font-normal text-muted tabular-nums">
          {residual !== undefined && asPower(residual)}
        </span>
      </h2>
      {/* On a wide screen the table of the race stands beside the plot, and is its legend. */}
      <div className="xl:hidden">{entries && <Legend entries={entries} />}</div>
    </>
  );
}

/** The residual of the iteration on screen, and in a race those of the other methods. */
export function ResidualCard({ lanes }: { lanes?: Lane[] }): ReactNode {
  const [look, isRacing] = [useLook(), useView('rivals') ?? false];
  const figure = useCallback(
    (shown: Shown) => residualFigure(shown, lanes?.slice(1) ?? [], look),
    [lanes, look],
  );
  const tools = (
    <Button
      kind="quiet"
      icon={Flag}
      aria-pressed={isRacing}
      title="Once this method has found the wave, every other looks for it from the same guess"
      onClick={() => editView({ rivals: !isRacing || undefined })}
    >
      Race
    </Button>
  );
  return (
    <PlotCard name="Residual" className="min-h-72" legend={<Title lanes={lanes} />} tools={tools}>
      <Chart
        label="The residual against the iteration"
        testId="residual"
        figure={figure}
        everyMs={EVERY_MS}
      />
    </PlotCard>
  );
}
