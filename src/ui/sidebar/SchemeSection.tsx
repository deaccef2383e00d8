import type { ReactNode } from 'react';
import type { SchemeEntry } from '../../problem/document';
import type { Order } from '../../problem/scheme';
import { Picker } from '../controls/Picker';
import { More, Section } from '../controls/Section';
import { SettingsForm } from '../controls/SettingsForm';
import { Source } from '../controls/Source';
import { TexLines } from '../controls/Tex';
import { editAtDesk, useExperiment } from '../state/experiment';
import type { SectionProps } from './section-props';

const orderInWords = ({ space, time }: Order): string =>
  `Order ${time} in time, ${space === 'spectral' ? 'spectral' : `order ${space}`} in space.`;

export function SchemeSection({
  description: { scheme, schemes, document },
  startsOpen,
}: SectionProps): ReactNode {
  const entry = useExperiment(({ draft }) => draft.scheme);
  const title = document.task === 'evolve' ? 'Scheme' : 'Method';
  const setOption = (name: string, value: NonNullable<SchemeEntry['options']>[string]): void =>
    editAtDesk(
      (solver, draft) =>
        solver.withScheme(draft, { id: scheme.id, options: { ...draft.scheme?.options, [name]: value } }),
      `scheme.options.${name}`,
    );
  return (
    <Section title={title} summary={scheme.name} startsOpen={startsOpen}>
      <Picker
        label={title}
        value={scheme.id}
        choices={schemes}
        onChange={(id) => editAtDesk((solver, draft) => solver.withScheme(draft, { id }))}
      />
      <SettingsForm
        settings={scheme.options}
        values={entry?.options}
        path="scheme.options"
        onChange={setOption}
      />
      <More title="How it works">
        <p className="text-sm">
          {scheme.summary} {scheme.order && orderInWords(scheme.order)}
        </p>
        <TexLines label="The scheme's formula" lines={scheme.formula} />
        <Source citation={scheme.source} />
      </More>
    </Section>
  );
}
