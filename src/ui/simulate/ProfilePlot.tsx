import { ZoomOut } from 'lucide-react';
import type { PlotlyHTMLElement } from 'plotly.js';
import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { holdStill } from '../player/player';
import type { Shown } from '../player/store';
import { useShown } from '../player/use-shown';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { useLook } from '../plots/look';
import { bandLegend } from '../plots/marks';
import type { Extent } from '../plots/PlotArea';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import { editView, useExperiment, useView } from '../state/experiment';
import { CrestHandles } from './CrestHandles';
import { DrawingLayer } from './DrawingLayer';
import { linesOf, ProfileFigure, type ProfileView } from './profile-figure';
import { ViewTools } from './ViewTools';

function followZoom(plot: PlotlyHTMLElement): void {
  plot.on('plotly_relayout', (change) => {
    const [from, to] = [change['xaxis.range[0]'], change['xaxis.range[1]']].map((end) =>
      Number(Number(end).toPrecision(6)),
    );
    if (to > from) editView({ zoom: [from, to] });
  });
  plot.on('plotly_doubleclick', () => editView({ zoom: undefined }));
}

/** The legend, and for a screen reader what the plot shows. */
function ProfileLegend({ view }: { view: ProfileView }): ReactNode {
  const [shown, look] = [useShown(500), useLook()];
  if (!shown) return null;
  const lines = linesOf(shown, view, look).filter(
    ({ label, values }, index, all) => values && all.findIndex((other) => other.label === label) === index,
  );
  const heights = lines[0].part.of(lines[0].values!);
  const [low, high] = extentOf([heights]);
  const crest = (shown.frame.x ?? shown.info.x)[heights.indexOf(high)] ?? 0;
  return (
    <>
      <Legend
        entries={[
          ...lines.map(({ label, colour, dashed }) => ({ label, colour, dashed })),
          ...bandLegend(shown.frame.marks, look),
        ]}
      />
      <p className="sr-only" data-testid="profile-summary">
        {lines[0].label} runs from {formatNumber(low, 3)} to {formatNumber(high, 3)}, and is highest at x ={' '}
        {formatNumber(crest, 3)}.
      </p>
    </>
  );
}

/** The state of a run on a line, with what edits its initial data laid over it. */
export function ProfilePlot({
  info,
  className,
  tools,
}: {
  info: RunInfo;
  className: string;
  tools?: ReactNode;
}): ReactNode {
  const look = useLook();
  const [part, frameSpeed, range, zoom] = [
    useView('part'),
    useView('frameSpeed'),
    useView('range'),
    useView('zoom'),
  ];
  const isDrawing = useExperiment(({ draft }) => !!draft.initial?.samples);
  const hasHandles = info.handles.length > 0 && !(part === 'phase' && info.fields[0].complex);
  const showsStart = hasHandles || isDrawing || info.document.task === 'profile';
  const view = useMemo(
    () => ({ part, frameSpeed, range, zoom, showsStart }),
    [part, frameSpeed, range, zoom, showsStart],
  );
  const [maker] = useState(() => new ProfileFigure());
  const [extent, setExtent] = useState<Extent>();
  const extentKey = useRef('');

  const figure = useCallback(
    (shown: Shown) => {
      const made = maker.of(shown, view, look);
      // React keeps even an update that changes nothing until it next renders, which may be hours away.
      const key = JSON.stringify(made.extent);
      if (key !== extentKey.current) setExtent(made.extent);
      extentKey.current = key;
      return made.figure;
    },
    [maker, view, look],
  );
  const onDrag = (isDragging: boolean): void => {
    maker.lock(isDragging);
    holdStill(isDragging);
  };
  const allTools = (
    <>
      {zoom && (
        <Button kind="quiet" icon={ZoomOut} label="Zoom out" onClick={() => editView({ zoom: undefined })} />
      )}
      {tools}
      <ViewTools info={info} />
    </>
  );

  return (
    <PlotCard name="The wave" className={className} legend={<ProfileLegend view={view} />} tools={allTools}>
      <Chart label="The wave against x" testId="profile" figure={figure} onReady={followZoom} />
      {extent && isDrawing && <DrawingLayer extent={extent} onDrag={onDrag} />}
      {extent && hasHandles && <CrestHandles handles={info.handles} extent={extent} onDrag={onDrag} />}
    </PlotCard>
  );
}
