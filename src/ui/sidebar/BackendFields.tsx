import { Gauge } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/Choices';
import { Row } from '../controls/Row';
import { edit, useExperiment } from '../state/experiment';

const DeviceDialog = lazy(() => import('./DeviceDialog'));

const BACKENDS = [
  { value: 'cpu', label: 'CPU' },
  { value: 'gpu', label: 'GPU' },
  { value: 'auto', label: 'Faster' },
] as const;

export function BackendFields(): ReactNode {
  const backend = useExperiment(({ draft }) => draft.backend ?? 'cpu');
  const [isMeasuring, setMeasuring] = useState(false);
  return (
    <Row
      name="run on"
      help="The CPU holds about 16 digits and the GPU about 7. Faster times both on this device."
      columns="minmax(0, 1fr) auto"
    >
      <Segmented
        label="Backend"
        value={backend}
        options={BACKENDS}
        onChange={(value) => edit((draft) => (draft.backend = value))}
      />
      <Button kind="quiet" icon={Gauge} label="Measure this device" onClick={() => setMeasuring(true)} />
      <Suspense>{isMeasuring && <DeviceDialog onClose={() => setMeasuring(false)} />}</Suspense>
    </Row>
  );
}
