import type { ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import type { TimeEntry } from '../../problem/document';
import { Checkbox } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Row } from '../controls/Row';
import { useRun } from '../player/store';
import { edit, useExperiment } from '../state/experiment';

const setTime = (change: Partial<TimeEntry>): void => edit((draft) => Object.assign(draft.time!, change));

function StabilityLimit(): ReactNode {
  const info = useRun((state) => state.info);
  if (info?.stableStep === undefined) return null;
  const { dt, stableStep } = info;
  return (
    <p className={`text-right text-[0.8125rem] ${dt > stableStep ? 'font-medium text-warn' : 'text-muted'}`}>
      {stableStep > 0
        ? `${dt > stableStep ? 'Beyond the stability limit,' : 'Stable up to'} about ${formatNumber(stableStep, 3)}`
        : 'No step is stable'}
    </p>
  );
}

export function TimeFields(): ReactNode {
  const time = useExperiment(({ draft }) => draft.time);
  const chosen = useRun(({ info }) => info?.document.time?.dt);
  if (!time) return null;
  const dt = time.dt ?? chosen;
  return (
    <>
      <Row name="t" columns="minmax(0, 1fr) auto minmax(0, 1fr)">
        <NumberField
          label="Start time"
          faultKey="time.start"
          value={time.start ?? 0}
          onChange={(start) => setTime({ start })}
        />
        <span className="text-sm text-muted">to</span>
        <NumberField
          label="End time"
          faultKey="time.end"
          value={time.end}
          onChange={(end) => setTime({ end })}
        />
      </Row>
      <Row name="dt" help="The time step" columns="minmax(0, 1fr) auto">
        <NumberField
          label="Time step"
          faultKey="time.dt"
          value={dt}
          onChange={(value) => setTime({ dt: value, auto: undefined })}
        />
        <Checkbox
          label="automatic"
          checked={!!time.auto || time.dt === undefined}
          onChange={(auto) => setTime({ auto: auto || undefined, dt })}
        />
      </Row>
      <StabilityLimit />
    </>
  );
}
