import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AxisEntry, SweepEntry } from '../../experiment/lab-schema';
import { numbersOf } from '../../experiment/lab/sweep-plan';
import type { Experiment } from '../../experiment/schema';
import { Button } from '../controls/Button';
import { Checkbox, Menu } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Section } from '../controls/Section';
import { editLab } from '../lab/document';
import { axisFor, nameOfKey, usualAxis } from './axes';

/** The most points along each axis of a new map. */
const MAP_SIDE = 11;

interface Props {
  problem: Experiment;
  sweep: SweepEntry;
}

function Axis({ problem, sweep: { vary }, index }: Props & { index: number }): ReactNode {
  const axis = vary[index];
  const name = index === 0 ? 'first number' : 'second number';
  const keys = [...new Set([...numbersOf(problem).keys(), axis.key])].filter(
    (key) => key !== vary[1 - index]?.key,
  );
  const set = (change: Partial<AxisEntry>): void =>
    editLab(({ sweep }) => Object.assign(sweep!.vary[index], change));
  const field = (part: 'from' | 'to' | 'count'): ReactNode => (
    <NumberField
      label={`${name} ${part}`}
      faultKey={`sweep.vary.${index}.${part}`}
      value={axis[part]}
      onChange={(value) => set({ [part]: value })}
    />
  );
  return (
    <div role="group" aria-label={name} className="flex flex-col gap-1.5 rounded-lg border border-line p-2">
      <div className="flex items-center gap-1">
        <Menu
          label={`The ${name} to vary`}
          className="flex-1 font-medium"
          value={axis.key}
          options={keys.map((key) => ({ value: key, label: nameOfKey(key) }))}
          onChange={(key) =>
            editLab(({ sweep }, now) => (sweep!.vary[index] = axisFor(now, key, axis.count)))
          }
        />
        {vary.length > 1 && (
          <Button
            kind="quiet"
            icon={X}
            label={`Remove the ${name}`}
            onClick={() => editLab(({ sweep }) => sweep!.vary.splice(index, 1))}
          />
        )}
      </div>
      <div className="grid grid-cols-[auto_1fr_auto_1fr] items-center gap-x-2 gap-y-1.5 text-sm text-muted">
        <span>from</span>
        {field('from')}
        <span>to</span>
        {field('to')}
        <span>points</span>
        {field('count')}
        <div className="col-span-2 text-ink">
          <Checkbox
            label="log scale"
            help="Equal ratios in place of equal steps"
            checked={!!axis.log}
            onChange={(log) => set({ log })}
          />
        </div>
      </div>
    </div>
  );
}

const addAxis = (): void =>
  editLab(({ sweep }, problem) => {
    const [first] = sweep!.vary;
    sweep!.vary = [
      { ...first, count: Math.min(first.count, MAP_SIDE) },
      usualAxis(problem, MAP_SIDE, first.key),
    ];
  });

export function SweepSection(props: Props): ReactNode {
  const { vary, autoStep = false } = props.sweep;
  return (
    <Section title="Vary" summary={vary.map(({ key }) => nameOfKey(key)).join(', ')}>
      {vary.map((_, index) => (
        <Axis key={index} {...props} index={index} />
      ))}
      {vary.length === 1 && (
        <Button icon={Plus} className="self-start" onClick={addAxis}>
          Vary a second number
        </Button>
      )}
      {props.problem.time && !vary.some(({ key }) => key === 'time.dt') && (
        <Checkbox
          label="Choose a step for each point"
          help="Otherwise every point takes the experiment's step, which may be too long for some."
          checked={autoStep}
          onChange={(checked) => editLab(({ sweep }) => (sweep!.autoStep = checked))}
        />
      )}
    </Section>
  );
}
