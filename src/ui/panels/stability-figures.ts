import type { Branch, StabilityDiagram } from '../../analysis/stability/diagram';
import type { LegendEntry } from '../plots/Legend';
import type { Figure } from '../plots/live-plot';
import { axis, type Look } from '../plots/look';
import { extentOf } from '../plots/steady-range';
import { panelLayout } from './SeriesChart';

export const DIAGRAMS = [
  { value: 'speed', label: 'Phase and group speed' },
  { value: 'amplification', label: 'Amplification in a step' },
  { value: 'frequency', label: 'Dispersion relation' },
  { value: 'speed-ratio', label: 'Speed, as a share of the true one' },
  { value: 'period', label: 'Amplitude after a period' },
] as const;
export type DiagramKind = (typeof DIAGRAMS)[number]['value'];

interface Curve {
  label: string;
  colour: number;
  dashed?: boolean;
  of(branch: Branch, diagram: StabilityDiagram): number[] | undefined;
}

const afterPeriod = (
  factors: number[] | undefined,
  { frequency }: Branch,
  { dt }: StabilityDiagram,
): number[] | undefined =>
  factors?.map((factor, j) => factor ** ((2 * Math.PI) / Math.abs(frequency[j] * dt)));

const exact = { label: 'exact', colour: 5, dashed: true };
const computed = { label: 'scheme', colour: 0 };

/** `byWavelength` plots against the points in a wavelength, as papers on difference schemes do. */
const PLOTS: Record<DiagramKind, { title: string; byWavelength?: boolean; curves: Curve[] }> = {
  speed: {
    title: 'speed',
    curves: [
      { ...computed, of: ({ scheme }) => scheme?.phaseSpeed },
      { ...exact, label: 'exact phase', of: ({ phaseSpeed }) => phaseSpeed },
      { ...exact, label: 'exact group', colour: 2, of: ({ groupSpeed }) => groupSpeed },
    ],
  },
  amplification: {
    title: 'factor a step',
    curves: [
      { ...computed, of: ({ scheme }) => scheme?.amplification },
      {
        label: 'its other modes',
        colour: 1,
        of: ({ scheme }) => (scheme?.others.some((factor) => factor > 0) ? scheme.others : undefined),
      },
      { ...exact, of: ({ amplification }) => amplification },
    ],
  },
  frequency: {
    title: 'frequency',
    curves: [
      { ...computed, of: ({ scheme, k }) => scheme?.phaseSpeed.map((speed, j) => speed * k[j]) },
      { ...exact, of: ({ frequency }) => frequency },
    ],
  },
  'speed-ratio': {
    title: 'speed / true speed',
    byWavelength: true,
    curves: [
      {
        ...computed,
        of: ({ scheme, phaseSpeed }) => scheme?.phaseSpeed.map((speed, j) => speed / phaseSpeed[j]),
      },
      { ...exact, of: ({ k }) => k.map(() => 1) },
    ],
  },
  period: {
    title: 'amplitude',
    byWavelength: true,
    curves: [
      { ...computed, of: (branch, diagram) => afterPeriod(branch.scheme?.amplification, branch, diagram) },
      { ...exact, of: (branch, diagram) => afterPeriod(branch.amplification, branch, diagram) },
    ],
  },
};

/** An axis at least this long, so that round-off in a factor of 1 does not look like a curve. */
const LEAST_SPAN = 0.02;
const MOST_RATIO = 3;

export function stabilityFigure(
  diagram: StabilityDiagram,
  kind: DiagramKind,
  look: Look,
): { figure: Figure; legend: LegendEntry[] } {
  const { title, byWavelength, curves } = PLOTS[kind];
  const place = (k: number): number => (byWavelength ? (2 * Math.PI) / (k * diagram.h) : k);
  const drawn = curves
    .map((curve) => ({
      ...curve,
      colour: look.series[curve.colour],
      values: diagram.branches.map((branch) => curve.of(branch, diagram)),
    }))
    .filter(({ values }) => values.some(Boolean));
  const traces = drawn.flatMap(({ label, colour, dashed, values }) =>
    values.map((y = [], branch) => ({
      x: diagram.branches[branch].k.map(place),
      y,
      name: label,
      mode: 'lines' as const,
      line: {
        color: colour,
        width: (dashed ? 0.7 : 1) * look.lineWidth,
        dash: dashed ? ('dot' as const) : ('solid' as const),
      },
    })),
  );
  const [low, high] = extentOf(
    traces.map(({ y }) =>
      y.filter((value) => Number.isFinite(value) && (!byWavelength || Math.abs(value) < MOST_RATIO)),
    ),
  );
  const room = Math.max(0.06 * (high - low), LEAST_SPAN * Math.max(-low, high) || 1);
  const bands = diagram.branches
    .flatMap(({ scheme }) => scheme?.unstable ?? [])
    .filter(({ from }) => !byWavelength || from > 0);
  const red = { fillcolor: look.series[1], opacity: 0.2, line: { color: look.series[1], width: 2 } };
  const layout: Figure['layout'] = {
    ...panelLayout(look),
    xaxis: byWavelength
      ? axis(look, 'points in a wavelength', {
          type: 'log',
          range: [2, 100].map(Math.log10),
          tickvals: [2, 5, 10, 20, 50, 100],
        })
      : axis(look, 'wavenumber'),
    yaxis: axis(look, title, { range: [low - room, high + room], exponentformat: 'e' }),
    shapes: bands.map(({ from, to }) => ({
      type: 'rect',
      layer: 'below',
      yref: 'paper',
      x0: place(from),
      x1: place(to),
      y0: 0,
      y1: 1,
      ...red,
    })),
  };
  return {
    figure: { traces, layout },
    legend: drawn.map(({ label, colour, dashed }) => ({ label, colour, dashed })),
  };
}
