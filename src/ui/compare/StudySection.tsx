import type { ReactNode } from 'react';
import type { StudyEntry } from '../../experiment/lab-schema';
import { Checkbox, Segmented } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { Section } from '../controls/Section';
import { editLab } from '../lab/document';
import { useExperiment } from '../state/experiment';

const VARIED = [
  { value: 'dt', label: 'Halve dt' },
  { value: 'n', label: 'Double n' },
] as const;

const set = (change: Partial<StudyEntry>): void => editLab(({ study }) => Object.assign(study!, change));

export function StudySection({ hasStep }: { hasStep: boolean }): ReactNode {
  const study = useExperiment(({ draft }) => draft.study);
  if (!study) return null;
  return (
    <Section title="Study" summary={`${study.levels} levels of ${study.vary}`}>
      <Segmented
        label="What each level refines"
        value={study.vary}
        options={VARIED.filter(({ value }) => hasStep || value === 'n' || value === study.vary)}
        onChange={(vary) => set({ vary })}
      />
      <Row name="levels" columns="minmax(0, 1fr) 5rem">
        <span />
        <NumberField
          label="Levels"
          faultKey="study.levels"
          value={study.levels}
          onChange={(levels) => set({ levels })}
        />
      </Row>
      <Checkbox
        label="Use an exact solution if there is one"
        checked={!study.refined}
        onChange={(isExact) => set({ refined: !isExact })}
      />
      <Hint>
        {study.refined
          ? 'Each level is measured against the next finer one, so only the error of what is refined shows.'
          : 'The error then holds that of the grid and that of the step, and the larger hides the other.'}
      </Hint>
    </Section>
  );
}
