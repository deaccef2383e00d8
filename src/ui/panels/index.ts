import { lazy, type ComponentType } from 'react';
import type { RunInfo } from '../../experiment/frame';
import type { Quantity } from '../../problem/problem';
import { ErrorPanel } from './ErrorPanel';
import { InvariantsPanel } from './InvariantsPanel';
import { SpectrumPanel } from './SpectrumPanel';
import { ResidualPanel, TracesPanel } from './TracesPanel';

export interface PanelProps {
  info: RunInfo;
}

/** A tab beside the plot. Only the open one is mounted. */
export interface Panel {
  /** What `view.panel` holds. */
  id: string;
  label: string;
  shows(info: RunInfo): boolean;
  Component: ComponentType<PanelProps>;
}

const has =
  (...roles: Quantity['role'][]) =>
  ({ quantities }: RunInfo): boolean =>
    quantities.some(({ role }) => roles.includes(role));

export const PANELS: Panel[] = [
  {
    id: 'front',
    label: 'Front',
    shows: ({ kind }) => kind === 'stefan',
    Component: lazy(() => import('../crystal/FrontPanel')),
  },
  {
    id: 'faces',
    label: 'Figure 1',
    shows: ({ kind }) => kind === 'cube',
    Component: lazy(() => import('../cube/FacePanel')),
  },
  { id: 'residual', label: 'Residual', shows: has('residual'), Component: ResidualPanel },
  {
    id: 'invariants',
    label: 'Invariants',
    shows: (info) => !!info.document.time && has('invariant', 'integral')(info),
    Component: InvariantsPanel,
  },
  {
    id: 'error',
    label: 'Error',
    shows: (info) => !!info.document.time || has('error')(info),
    Component: ErrorPanel,
  },
  {
    id: 'spectrum',
    label: 'Spectrum',
    shows: ({ wavenumbers }) => wavenumbers.length > 0,
    Component: SpectrumPanel,
  },
  {
    id: 'waves',
    label: 'Waves',
    shows: ({ waves }) => !!waves,
    Component: lazy(() => import('./WavesPanel')),
  },
  {
    id: 'stability',
    label: 'Stability',
    shows: ({ document, isLattice, wavenumbers }) => !!document.time && !isLattice && wavenumbers.length > 0,
    Component: lazy(() => import('./StabilityPanel')),
  },
  {
    id: 'traces',
    label: 'Traces',
    shows: (info) => has('trace')(info) || (!info.waves && has('crest')(info)),
    Component: TracesPanel,
  },
];
