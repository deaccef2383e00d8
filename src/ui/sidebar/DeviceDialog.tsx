import { proxy } from 'comlink';
import { useEffect, type ReactNode } from 'react';
import { inPool } from '../../../workers/pool';
import type { DeviceSpeed } from '../../experiment/device-speed';
import { formatNumber } from '../../language/input-error';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { cell } from '../controls/format';
import { Hint } from '../controls/Row';
import { defineJob } from '../state/job';
import { TableCard } from '../controls/TableCard';
import { pause } from '../player/player';
import { BACKEND_NAMES } from '../simulate/Transport';

const useSpeeds = defineJob<string, DeviceSpeed[]>((_, { signal, report }) => {
  let value: DeviceSpeed[] = [];
  const add = (row: DeviceSpeed): void => report({ value: (value = [...value, row]), progress: 0 });
  return inPool((solver) => solver.measureDevice(proxy(add)), signal);
});

const rate = (steps: number): string => formatNumber(steps, 2);

export default function DeviceDialog({ onClose }: { onClose(): void }): ReactNode {
  // A run that plays would take time from both.
  useEffect(pause, []);
  const { status, value = [], fault } = useSpeeds('this device', 0);
  const backend = value.find(({ gpu }) => gpu)?.backend;
  const rows = value.map(({ n, ny, cpu, gpu }) => [
    ny ? `${n} × ${ny}` : n,
    rate(cpu),
    cell(gpu, rate),
    gpu && gpu > cpu ? 'GPU' : 'CPU',
  ]);
  return (
    <Dialog title="Measure this device" onClose={onClose}>
      <TableCard
        name="Steps a second"
        columns={['grid', BACKEND_NAMES.cpu, backend ? BACKEND_NAMES[backend] : 'GPU', 'faster']}
        rows={rows}
      >
        <Hint>
          The split-step scheme for the nonlinear Schrödinger equation.{' '}
          {[...new Set(value.map(({ reason }) => reason))].join(' ')}
        </Hint>
      </TableCard>
      {fault ? (
        <Callout level="error">{fault.cause}</Callout>
      ) : (
        <p role="status" className="text-sm text-muted">
          {status === 'done' ? 'Finished.' : 'Measuring…'}
        </p>
      )}
    </Dialog>
  );
}
