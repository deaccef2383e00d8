import { lazy, useEffect, useMemo, useRef, type PointerEvent, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { pause, seekTime } from '../player/player';
import { onFrame } from '../player/store';
import { Chart } from '../plots/Chart';
import { axis, baseLayout, framed, useLook } from '../plots/look';
import { placeOf, PlotArea, shareOf } from '../plots/PlotArea';
import type { Range } from '../plots/steady-range';
import { useView } from '../state/experiment';
import { xTitle } from './curves';
import { MapPainter } from './map-painter';
import { useMapView } from './use-map-view';

const Tracks = lazy(() => import('./Tracks'));

/** The whole run at a glance: x across, t upwards. A click or a drag in it goes to that time. */
export function SpaceTimeMap({ info }: { info: RunInfo }): ReactNode {
  const [look, view] = [useLook(), useMapView(info)];
  const showsTracks = useView('panel') === 'waves' && !!info.waves;
  const canvas = useRef<HTMLCanvasElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  const time = useMemo(
    (): Range => [info.start, info.end > info.start ? info.end : info.start + 1],
    [info.start, info.end],
  );

  useEffect(() => {
    const painter = new MapPainter(canvas.current!, view, look);
    return onFrame((shown) => {
      painter.paint(shown);
      playhead.current!.style.transform = `translateY(${-100 * shareOf(shown.frame.t, time)}%)`;
    });
  }, [view, look, time]);

  const figure = useMemo(() => {
    const plain = framed(look);
    const axes = {
      xaxis: axis(look, xTitle(view.frameSpeed), { ...plain, range: view.x }),
      yaxis: axis(look, 't', { ...plain, range: time }),
    };
    return { traces: [], layout: { ...baseLayout(look), ...axes } };
  }, [view, look, time]);

  const seek = (event: PointerEvent): void => {
    if (event.buttons !== 1 || event.pointerType === 'touch') return;
    pause();
    seekTime(placeOf(event, event.currentTarget, { x: view.x, y: time }).y);
  };

  return (
    <>
      <PlotArea margin={look.margin}>
        <canvas ref={canvas} data-testid="map" className="size-full" />
      </PlotArea>
      {showsTracks ? (
        <Tracks layout={figure.layout} frameSpeed={view.frameSpeed} />
      ) : (
        <Chart label="The wave against x and t, as colours" figure={figure} />
      )}
      <PlotArea
        margin={look.margin}
        className="cursor-row-resize overflow-hidden"
        onPointerDown={seek}
        onPointerMove={seek}
      >
        <div ref={playhead} className="size-full border-b border-ink/50 will-change-transform" />
      </PlotArea>
    </>
  );
}
