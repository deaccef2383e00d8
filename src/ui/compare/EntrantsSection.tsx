import { Plus, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Choice, Description } from '../../experiment/desk/describe';
import type { EntrantEntry } from '../../experiment/lab-schema';
import { variantOf } from '../../experiment/lab/variants';
import { LIMITS } from '../../experiment/limits';
import type { Experiment } from '../../experiment/schema';
import type { SchemeEntry } from '../../problem/document';
import { Button } from '../controls/Button';
import { NumberField } from '../controls/NumberField';
import { Picker } from '../controls/Picker';
import { More, Section } from '../controls/Section';
import { SettingsForm } from '../controls/SettingsForm';
import { editLab } from '../lab/document';
import { Swatch } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';
import { desk } from '../state/desk';
import { useExperiment } from '../state/experiment';

interface Props {
  problem: Experiment;
  choices: Choice[];
}

/** The scheme of an experiment, described. An entrant that cannot run has none, and the race says why. */
function useScheme(document: Experiment): Description['scheme'] | undefined {
  const [scheme, setScheme] = useState<Description['scheme']>();
  const text = JSON.stringify(document);
  useEffect(() => {
    desk
      .call((solver) => solver.describe(JSON.parse(text)))
      .then(
        (description) => setScheme(description.scheme),
        () => {},
      );
  }, [text]);
  return scheme?.id === document.scheme?.id ? scheme : undefined;
}

function Entrant({
  problem,
  choices,
  entrant,
  index,
  canGo,
}: Props & { entrant: EntrantEntry; index: number; canGo: boolean }): ReactNode {
  const document = variantOf(problem, entrant);
  const [scheme, look] = [useScheme(document), useLook()];
  const [name, path] = [`entrant ${index + 1}`, `compare.entrants.${index}`];
  const set = (change: EntrantEntry): void =>
    editLab(({ compare }) => Object.assign(compare!.entrants[index], change));
  const setScheme = (entry: SchemeEntry, gesture?: string): void =>
    editLab(async ({ compare }, now, solver) => {
      compare!.entrants[index] = await solver.entrantWith(now, compare!.entrants[index], entry);
    }, gesture);
  const { id, options } = document.scheme!;
  return (
    <div role="group" aria-label={name} className="flex flex-col gap-1.5 rounded-lg border border-line p-2">
      <div className="flex items-center gap-2">
        <Swatch colour={seriesColour(look, index)} />
        <div className="min-w-0 flex-1">
          <Picker
            label={`Scheme of ${name}`}
            value={id}
            choices={choices}
            onChange={(next) => setScheme({ id: next })}
          />
        </div>
        {canGo && (
          <Button
            kind="quiet"
            icon={X}
            label={`Remove ${name}`}
            className="-mx-1"
            onClick={() => editLab(({ compare }) => compare!.entrants.splice(index, 1))}
          />
        )}
      </div>
      <div className="grid grid-cols-[1rem_2fr_auto_3fr] items-center gap-x-2 gap-y-1 text-sm text-muted">
        <span className="text-center">n</span>
        <NumberField
          label={`Intervals of ${name}`}
          faultKey={`${path}.n`}
          value={document.grid.n}
          onChange={(n) => set({ n })}
        />
        {document.time && (
          <>
            <span className="pl-1">dt</span>
            <NumberField
              label={`Step of ${name}`}
              faultKey={`${path}.dt`}
              value={document.time.dt}
              onChange={(dt) => set({ dt })}
            />
          </>
        )}
      </div>
      {scheme && Object.keys(scheme.options).length > 0 && (
        <More title="Options">
          <SettingsForm
            settings={scheme.options}
            values={options}
            path={`${path}.scheme.options`}
            labelPrefix={`${name} `}
            onChange={(option, value) =>
              setScheme({ id, options: { ...options, [option]: value } }, `${path}.${option}`)
            }
          />
        </More>
      )}
    </div>
  );
}

const addEntrant = (): void =>
  editLab(async (lab, problem, solver) => {
    lab.compare = { ...lab.compare, entrants: await solver.withRival(problem) };
  });

export function EntrantsSection(props: Props): ReactNode {
  const entrants = useExperiment(({ draft }) => draft.compare?.entrants) ?? [];
  return (
    <Section title="Entrants" summary={String(entrants.length || 1)}>
      {entrants.map((entrant, index) => (
        <Entrant key={index} {...props} entrant={entrant} index={index} canGo={entrants.length > 2} />
      ))}
      {entrants.length < LIMITS.entrants && (
        <Button icon={Plus} className="self-start" onClick={addEntrant}>
          Add a scheme
        </Button>
      )}
    </Section>
  );
}
