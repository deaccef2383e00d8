import { useMemo, type ReactNode } from 'react';
import type { Table } from '../../experiment/lab/tables';
import { formatNumber } from '../../language/input-error';
import { Callout } from '../controls/Callout';
import { ExportTable } from '../controls/ExportTable';
import { logAxis } from '../plots/log-axis';
import { panelLayout, PANEL_EVERY_MS } from '../panels/SeriesChart';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import { Swatch } from '../plots/Legend';
import type { Figure, Trace } from '../plots/live-plot';
import { seriesColour, useLook, type Look } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { RivalStatus } from '../rivals/RivalStatus';
import { useRivals, type RivalRun, type Rivals } from '../rivals/use-rivals';
import type { StageProps } from '../simulate/stages';
import { withoutSlice } from './slice';

/** The two solvers on the coarse mesh nearly coincide, so the later one is broken to let the other show. */
const styleOf = (look: Look, index: number): { colour: string; dashed: boolean } => ({
  colour: seriesColour(look, [5, 3, 1, 0][index]),
  dashed: index === 3,
});

function figureMaker(runs: RivalRun[], look: Look): (shown: Shown) => Figure {
  const lines = runs.map(({ label, record }, index) => {
    const frames = record?.frames.filter(({ step }) => step > 0) ?? [];
    const { colour, dashed } = styleOf(look, index);
    return {
      x: frames.map(({ step }) => step),
      y: frames.map(({ scalars }) => scalars.residual),
      name: label,
      mode: 'lines',
      line: { color: colour, width: 0.8 * look.lineWidth, dash: dashed ? 'dot' : 'solid' },
    } satisfies Trace;
  });
  const layout = {
    ...panelLayout(look),
    xaxis: logAxis(look, 'iteration', [1, 20, ...lines.flatMap(({ x }) => x)]),
    yaxis: logAxis(look, 'relative residual', [1, 1e-4, ...lines.flatMap(({ y }) => y)]),
  };
  const marker = { color: look.ink, size: 4 * look.lineWidth, line: { color: look.paper, width: 2 } };
  return ({ frame: { step, scalars } }) => ({
    traces: [...lines, { x: [step], y: [scalars.residual], name: 'on screen', mode: 'markers', marker }],
    layout,
  });
}

const tableOf = (runs: RivalRun[]): Table => ({
  columns: ['scheme', 'iteration', 'residual', 'condition'],
  rows: runs.flatMap(
    ({ document, record }) =>
      record?.frames.map(({ step, scalars }) => [
        document.scheme!.id,
        step,
        scalars.residual,
        scalars.condition,
      ]) ?? [],
  ),
});

function Standings({ rivals, own }: { rivals: Rivals; own: string }): ReactNode {
  const look = useLook();
  return (
    <table data-testid="solvers" className="w-full text-right text-sm tabular-nums">
      <thead className="text-xs text-muted">
        <tr className="*:font-normal">
          <th scope="col" className="text-left">
            solver
          </th>
          <th scope="col">iterations</th>
          <th scope="col" title="An estimate from below, by the Lanczos matrix">
            condition
          </th>
        </tr>
      </thead>
      <tbody>
        {rivals.runs.map((run, index) => {
          const last = run.record?.frames.at(-1);
          return (
            <tr
              key={run.label}
              className={`h-9 border-t border-line/60 ${run.document.scheme!.id === own ? 'font-semibold' : ''}`}
            >
              <th scope="row" className="pr-2 text-left [font-weight:inherit]">
                <span className="flex items-center gap-1.5">
                  <Swatch {...styleOf(look, index)} />
                  {run.label}
                </span>
              </th>
              {last ? (
                <>
                  <td title={last.failure}>{last.failure ? `over ${last.step}` : last.step}</td>
                  <td>{formatNumber(last.scalars.condition, 3)}</td>
                </>
              ) : (
                <td colSpan={2} className="font-normal">
                  <RivalStatus run={run} rivals={rivals} />
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** The residuals of every solver on the present system, with a dot at the iteration on screen. */
export function SolverRace({ info: { document } }: StageProps): ReactNode {
  const [look, rivals] = [useLook(), useRivals(withoutSlice(document))];
  const { value, status, fault } = rivals.job;
  const figure = useMemo(() => figureMaker(value ?? [], look), [value, look]);
  const tools = (
    <ExportTable name="solvers" table={status === 'done' ? () => tableOf(rivals.runs) : undefined} />
  );
  return (
    <PlotCard name="Four solvers" tools={tools} className="min-h-64 flex-[5] max-md:min-h-[27rem]">
      <div className="absolute inset-0 flex max-md:flex-col">
        <div className="relative min-h-0 min-w-0 flex-1">
          <Chart
            label="The residual of each solver against the iteration"
            testId="residuals"
            figure={figure}
            everyMs={PANEL_EVERY_MS}
          />
        </div>
        <div className="max-h-full overflow-y-auto px-3 py-2 md:w-[min(18rem,50%)] md:self-center md:pb-8 md:pr-4 md:pl-1">
          {fault ? (
            <Callout level="error">{fault.cause}</Callout>
          ) : (
            <Standings rivals={rivals} own={document.scheme!.id} />
          )}
        </div>
      </div>
    </PlotCard>
  );
}
