import { PencilLine } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Choice } from '../../experiment/desk/describe';
import { Button } from '../controls/Button';
import { FormulaField } from '../controls/FormulaField';
import { Picker } from '../controls/Picker';
import { Hint } from '../controls/Row';
import { More, Section } from '../controls/Section';
import { SettingsForm } from '../controls/SettingsForm';
import { TexLines } from '../controls/Tex';
import { desk } from '../state/desk';
import { edit, editAtDesk, showFault, useExperiment } from '../state/experiment';
import { ExactAndMonitors } from './ExactAndMonitors';
import type { SectionProps } from './section-props';

const TYPED: Choice = { id: 'typed', name: 'Your own equation', group: 'Typed' };

function chooseEquation(id: string, isPde: boolean): void {
  editAtDesk(async (solver, draft) => {
    if (id === TYPED.id) return solver.asText(isPde ? draft : await solver.starterOf('kdv', draft.task));
    const { page, panel, loop } = draft.view ?? {};
    return {
      document: { ...(await solver.starterOf(id, draft.task)), view: { page, panel, loop } },
      also: [],
    };
  });
}

export function EquationSection({ description, startsOpen }: SectionProps): ReactNode {
  const { equation, document } = description;
  const entry = useExperiment(({ draft }) => draft.equation);
  const [catalogue, setCatalogue] = useState<Choice[]>([]);
  const { task } = document;
  useEffect(
    () => void desk.call((solver) => solver.equationChoices(task)).then(setCatalogue, showFault),
    [task],
  );
  const { id = TYPED.id } = document.equation;

  return (
    <Section title="Equation" summary={equation.name} startsOpen={startsOpen}>
      <div className="flex gap-1.5">
        <Picker
          label="Equation"
          value={id}
          choices={[TYPED, ...catalogue]}
          onChange={(next) => chooseEquation(next, equation.isPde)}
        />
        {id !== TYPED.id && equation.isPde && (
          <Button
            icon={PencilLine}
            label="Edit this equation"
            className="w-9"
            onClick={() => chooseEquation(TYPED.id, true)}
          />
        )}
      </div>
      {entry.text !== undefined && (
        <FormulaField
          label="Equation text"
          faultKey="equation.text"
          value={entry.text}
          onChange={(text) => editAtDesk((solver, draft) => solver.withText(draft, text), 'equation.text')}
        />
      )}
      <TexLines label="The equation as it was read" lines={equation.tex} />
      <SettingsForm
        areSymbols
        settings={equation.params}
        values={entry.params}
        path="equation.params"
        onChange={(name, value) =>
          edit(
            ({ equation: draft }) => ((draft.params ??= {})[name] = value as string | number),
            `equation.params.${name}`,
          )
        }
      />
      {entry.text !== undefined && (
        <More title="How to write it">
          <Hint>
            Write derivatives as <code>u_xxt</code> or <code>(u^2)_x</code>, and products as{' '}
            <code>6uu_x</code>. You can use <code>i</code>, <code>|u|</code>, <code>conj</code>, the Hilbert
            transform <code>H(u)</code>, and functions of <code>x</code>, <code>y</code> and <code>t</code>.
            Separate the equations of a system with <code>;</code>. A new name becomes a parameter.
          </Hint>
        </More>
      )}
      {equation.isPde && <ExactAndMonitors fields={equation.fields} />}
    </Section>
  );
}
