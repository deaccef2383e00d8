import { useMemo } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { useRun } from '../player/store';
import { useView } from '../state/experiment';
import { domainOf } from './curves';
import type { MapView } from './map-painter';

/** How the history is drawn. Its x axis is the profile's, widened in whole domains where the grid moves. */
export function useMapView(info: RunInfo): MapView {
  const [part, frameSpeed, range, zoom] = [
    useView('part'),
    useView('frameSpeed'),
    useView('range'),
    useView('zoom'),
  ];
  const [start, end] = info.document.grid.x;
  const domainsAhead = useRun(({ history }) =>
    Math.max(0, Math.ceil((domainOf(info, history!.last)[1] - end) / (end - start) - 1e-9)),
  );
  const [from, to] = zoom ?? [start, end + domainsAhead * (end - start)];
  return useMemo(() => ({ part, frameSpeed, range, x: [from, to] }), [part, frameSpeed, range, from, to]);
}
