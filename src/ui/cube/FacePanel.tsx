import { proxy } from 'comlink';
import { useMemo, type ReactNode } from 'react';
import { inPool } from '../../../workers/pool';
import { formatNumber } from '../../language/input-error';
import type { Grading } from '../../schemes/elliptic/decomposition';
import type { FaceBoundRow } from '../../schemes/elliptic/face-bound-study';
import { Callout } from '../controls/Callout';
import { ExportTable } from '../controls/ExportTable';
import { Hint } from '../controls/Row';
import { defineJob } from '../state/job';
import type { PanelProps } from '../panels';
import { PanelPlot } from '../panels/SeriesChart';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import type { Figure } from '../plots/live-plot';
import { axis, baseLayout, seriesColour, useLook, type Look } from '../plots/look';

const SERIES = [
  { key: 'published', label: 'published fit', colour: 5, dashed: true },
  { key: 'allFaces', label: 'all six faces', colour: 0, dashed: false },
  { key: 'innerFaces', label: 'inner faces only', colour: 1, dashed: false },
] as const;
const COLUMNS = ['N', ...SERIES.map(({ key }) => key)] as const;

const useStudy = defineJob<Partial<Grading>, FaceBoundRow[]>(async (grading, { signal, report }) => {
  let rows: FaceBoundRow[] = [];
  const onRow = proxy((row: FaceBoundRow) => report({ value: (rows = [...rows, row]), progress: 0 }));
  await inPool((solver) => solver.studyFaces(grading, onRow), signal);
  return rows;
});

function figureOf(rows: FaceBoundRow[], look: Look): Figure {
  const x = rows.map(({ N }) => N);
  const highest = Math.max(14, ...rows.map(({ allFaces }) => allFaces));
  return {
    traces: SERIES.map(({ key, label, colour, dashed }) => ({
      x,
      y: rows.map((row) => row[key]),
      name: label,
      mode: dashed ? 'lines' : 'markers',
      line: { color: seriesColour(look, colour), width: 0.75 * look.lineWidth, dash: 'dot', shape: 'spline' },
      marker: { color: seriesColour(look, colour), size: 3.2 * look.lineWidth },
    })),
    layout: {
      ...baseLayout(look),
      xaxis: axis(look, 'unknowns a side, N', { type: 'log', range: [0.75, 2.2], tickvals: x }),
      yaxis: axis(look, 'largest 1/λ', { range: [0, 1.1 * highest] }),
    },
  };
}

/** Anufriev and Korneev's Figure 1, for the coarse mesh of the present solver. */
export default function FacePanel({ info }: PanelProps): ReactNode {
  const look = useLook();
  const { q, n0 } = info.document.scheme!.options as Partial<Grading>;
  const { value: rows, status, fault } = useStudy({ q, n0 }, 0);
  const figure = useMemo(() => figureOf(rows ?? [], look), [rows, look]);
  const done = status === 'done' ? rows : undefined;
  const gap = done && Math.max(...done.map(({ allFaces, published }) => Math.abs(allFaces / published - 1)));
  const table =
    done && (() => ({ columns: [...COLUMNS], rows: done.map((row) => COLUMNS.map((key) => row[key])) }));
  return (
    <>
      <div className="flex items-center justify-between gap-2">
        <h2 className="text-sm font-medium">Quality of the face preconditioner</h2>
        <ExportTable name="faces" table={table} />
      </div>
      <PanelPlot>
        <Chart label="The bound of the face preconditioner against N" testId="faces" figure={figure} />
      </PanelPlot>
      <Legend
        entries={SERIES.map(({ label, colour, dashed }) => ({
          label,
          dashed,
          colour: seriesColour(look, colour),
        }))}
      />
      {fault && <Callout level="error">{fault.cause}</Callout>}
      <Hint>
        The paper’s Figure 1: in the worst cell, 1/λ grows only like 1 + 0.8 (ln N)<sup>1.75</sup>.{' '}
        {gap === undefined
          ? !fault && 'Computing…'
          : `With all six faces of each cell, this mesh lies within ${formatNumber(Math.ceil(100 * gap))} % of that fit.`}
      </Hint>
    </>
  );
}
