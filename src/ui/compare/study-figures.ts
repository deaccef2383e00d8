import type { Study, StudyRow } from '../../experiment/lab/study';
import { logAxis } from '../plots/log-axis';
import { panelLayout } from '../panels/SeriesChart';
import type { Figure, Trace } from '../plots/live-plot';
import { seriesColour, type Look } from '../plots/look';
import { escapeMarkup } from '../plots/plotly';

type Curve = { x: number[]; y: number[] };

function curveOf({ rows }: Study, across: (row: StudyRow) => number): Curve {
  const measured = rows.filter(({ error }) => error);
  return { x: measured.map(across), y: measured.map(({ error }) => error!) };
}

/** Against refined runs, the error of what is not refined cancels. */
function errorTitle(studies: Study[]): string {
  if (studies.length === 0 || studies.some(({ isExact }) => isExact)) return 'largest error';
  return `error due to the ${studies[0].vary === 'dt' ? 'step' : 'grid'}`;
}

function figureOf(
  studies: Study[],
  curves: Curve[],
  title: string,
  look: Look,
  guides: Trace[] = [],
): Figure {
  const traces = curves.map((curve, index): Trace => ({
    ...curve,
    name: escapeMarkup(studies[index].scheme),
    mode: 'lines+markers',
    line: { color: seriesColour(look, index), width: look.lineWidth },
    marker: { size: 3.6 * look.lineWidth },
  }));
  const [xs, ys] = [curves.flatMap(({ x }) => x), curves.flatMap(({ y }) => y)];
  return {
    traces: [...traces, ...guides],
    layout: {
      ...panelLayout(look),
      xaxis: logAxis(look, title, xs),
      yaxis: logAxis(look, errorTitle(studies), ys),
    },
  };
}

/** Error against what is varied. A dashed line a little above each curve has the slope of its expected order. */
export function orderFigure(studies: Study[], vary: Study['vary'], look: Look): Figure {
  const curves = studies.map((study) => curveOf(study, (row) => row[vary]!));
  const guides = studies.flatMap(({ expected }, index): Trace[] => {
    const { x, y } = curves[index];
    if (typeof expected !== 'number' || x.length < 2) return [];
    const slope = vary === 'dt' ? expected : -expected;
    return [
      {
        x,
        y: x.map((at) => 2 * y.at(-1)! * (at / x.at(-1)!) ** slope),
        name: `order ${expected}`,
        mode: 'lines',
        line: { color: seriesColour(look, index), width: look.lineWidth / 2, dash: 'dot' },
      },
    ];
  });
  return figureOf(studies, curves, vary, look, guides);
}

export function workFigure(studies: Study[], look: Look): Figure {
  const curves = studies.map((study) => curveOf(study, ({ seconds }) => seconds));
  return figureOf(studies, curves, 'seconds', look);
}
