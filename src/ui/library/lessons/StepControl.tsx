import type { ReactNode } from 'react';
import { valueOf, withControl, type Control, type Value } from '../../../library/lessons/lesson';
import { Menu, Segmented } from '../../controls/Choices';
import { NumberField } from '../../controls/NumberField';
import { Row } from '../../controls/Row';
import { Slider } from '../../controls/Slider';
import { useRun } from '../../player/store';
import { edit, useExperiment } from '../../state/experiment';

/** The answer shows at the end of a run, so every change plays. */
export function setControl(control: Control, value: Value): void {
  const changed = withControl(useExperiment.getState().draft, control, value);
  edit((draft) => Object.assign(draft, changed), control.key);
  useRun.setState({ playing: true });
}

export function StepControl({ control }: { control: Control }): ReactNode {
  const value = useExperiment(({ draft }) => valueOf(draft, control));
  const { label, key } = control;
  const onChange = (next: Value): void => setControl(control, next);
  if ('range' in control) {
    return (
      <Row name={label} columns="minmax(0, 1fr) 5rem">
        <Slider label={`${label} slider`} value={Number(value)} range={control.range} onChange={onChange} />
        <NumberField label={label} faultKey={key} value={Number(value)} onChange={onChange} />
      </Row>
    );
  }
  if (typeof value !== 'number') {
    return (
      <Row name={label}>
        <Menu label={label} value={value as Value} options={control.choices} onChange={onChange} />
      </Row>
    );
  }
  const options = control.choices.map((choice) => ({ ...choice, value: String(choice.value) }));
  return (
    <div className="flex flex-col gap-1 text-sm text-muted">
      {label}
      <Segmented
        label={label}
        value={String(value)}
        options={options}
        onChange={(next) => onChange(Number(next))}
      />
    </div>
  );
}
