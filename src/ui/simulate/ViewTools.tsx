import { Settings2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { formatNumber } from '../../language/input-error';
import { heights } from '../../math/values';
import { slider } from '../../problem/settings';
import { Button } from '../controls/Button';
import { Checkbox, Segmented } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { SettingsForm } from '../controls/SettingsForm';
import { useRun } from '../player/store';
import { extentOf, type Range } from '../plots/steady-range';
import { editView, useView } from '../state/experiment';
import { toast } from '../state/toasts';

const PARTS = [
  { value: 'modulus', label: 'Modulus' },
  { value: 'parts', label: 'Parts' },
  { value: 'phase', label: 'Phase' },
] as const;

function presentRange(): Range {
  const { info, frame } = useRun.getState();
  const [low, high] = extentOf([heights(frame!.state[info!.fields[0].name])]);
  const margin = 0.2 * (high - low || 1);
  return [low - margin, high + margin].map((end) => Number(formatNumber(end, 3))) as Range;
}

/** Fixes a range of the view, or leaves it to the data. */
export function RangeFields({
  name,
  label,
  initial,
}: {
  name: 'range' | 'zoom';
  label: string;
  initial(): Range;
}): ReactNode {
  const range = useView(name);
  const setRange = ([from, to]: Range): void =>
    to > from ? editView({ [name]: [from, to] }) : toast('The second number must be greater than the first.');
  return (
    <>
      <Checkbox
        label={label}
        checked={!!range}
        onChange={(isOn) => (isOn ? setRange(initial()) : editView({ [name]: undefined }))}
      />
      {range && (
        <Row name="from" columns="minmax(0, 1fr) auto minmax(0, 1fr)">
          <NumberField
            label={`${label} from`}
            value={range[0]}
            onChange={(from) => setRange([from, range[1]])}
          />
          <span className="text-sm text-muted">to</span>
          <NumberField label={`${label} to`} value={range[1]} onChange={(to) => setRange([range[0], to])} />
        </Row>
      )}
    </>
  );
}

function MovingFrame({ info }: { info: RunInfo }): ReactNode {
  const speed = useView('frameSpeed') ?? 0;
  const fastest = Math.max(
    1,
    ...(info.document.initial?.waves ?? []).map((wave) => Math.abs(Number(wave.speed))),
  );
  const most = Math.ceil(1.5 * fastest);
  return (
    <>
      <Hint>Watch from a frame that moves:</Hint>
      <SettingsForm
        settings={{ speed: slider(0, -most, most) }}
        values={{ speed }}
        path="view"
        labelPrefix="Frame "
        onChange={(_, value) => editView({ frameSpeed: Number(value) || undefined })}
      />
    </>
  );
}

/** How the state is drawn. None of it changes the run. */
export function ViewTools({ info }: { info: RunInfo }): ReactNode {
  const part = useView('part') ?? 'modulus';
  return (
    <>
      {info.fields.some(({ complex }) => complex) && (
        <Segmented
          label="Part of the complex field"
          value={part}
          options={PARTS}
          onChange={(next) => editView({ part: next, range: undefined })}
        />
      )}
      <Popover.Root>
        <Popover.Trigger asChild>
          <Button kind="quiet" icon={Settings2} label="Plot settings" />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            aria-label="Plot settings"
            align="end"
            collisionPadding={8}
            className="card z-30 flex w-80 max-w-[calc(100vw-1rem)] flex-col gap-2 p-4 shadow-xl"
          >
            {info.document.time && !info.y && <MovingFrame info={info} />}
            <RangeFields name="range" label="Fixed range of values" initial={presentRange} />
            {!info.y && <RangeFields name="zoom" label="Zoom in on x" initial={() => info.document.grid.x} />}
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </>
  );
}
