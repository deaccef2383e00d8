import { lazy, type ComponentType } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { LineStage } from './LineStage';

export interface StageProps {
  info: RunInfo;
}

/** The plots in the middle of the page, for one kind of run. */
interface Stage {
  id: string;
  shows(info: RunInfo): boolean;
  Component: ComponentType<StageProps>;
}

/** The first that applies is shown. All but the last load on demand. */
const STAGES: Stage[] = [
  {
    id: 'front',
    shows: ({ kind }) => kind === 'stefan',
    Component: lazy(() => import('../crystal/FrontStage')),
  },
  { id: 'cube', shows: ({ kind }) => kind === 'cube', Component: lazy(() => import('../cube/CubeStage')) },
  { id: 'plane', shows: ({ y }) => !!y, Component: lazy(() => import('../plane/PlaneStage')) },
  { id: 'line', shows: () => true, Component: LineStage },
];

export const stageOf = (info: RunInfo): Stage => STAGES.find((stage) => stage.shows(info))!;
