import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Experiment } from '../../experiment/schema';
import { Button } from '../controls/Button';
import { FormulaField } from '../controls/FormulaField';
import { Hint, Row } from '../controls/Row';
import { More } from '../controls/Section';
import { edit, useExperiment } from '../state/experiment';

/** Without a text the entry goes, and with the last entry its key. */
function setEntry(key: 'exact' | 'monitors', name: string, text?: string): void {
  edit((draft: Experiment) => {
    const entries = (draft[key] ??= {});
    if (text === undefined) delete entries[name];
    else entries[name] = text;
    if (Object.keys(entries).length === 0) delete draft[key];
  }, `${key}.${name}`);
}

/** The user's own solution to compare with, and integrals to follow. */
export function ExactAndMonitors({ fields }: { fields: string[] }): ReactNode {
  const exact = useExperiment(({ draft }) => draft.exact);
  const monitors = useExperiment(({ draft }) => draft.monitors) ?? {};
  const names = Object.keys(monitors);
  const freeName = Array.from({ length: names.length + 1 }, (_, index) => `J${index + 1}`).find(
    (name) => !names.includes(name),
  )!;
  return (
    <More title="Exact solution and integrals">
      <Hint>A solution in x and t to compare the run with:</Hint>
      {fields.map((name) => (
        <Row key={name} name={`${name} =`}>
          <FormulaField
            label={`Exact ${name}`}
            faultKey={`exact.${name}`}
            placeholder="none"
            value={String((exact && Object.hasOwn(exact, name) && exact[name]) || '')}
            onChange={(text) => setEntry('exact', name, text.trim() ? text : undefined)}
          />
        </Row>
      ))}
      {names.map((name) => (
        <Row key={name} name={`${name} = ∫`} columns="minmax(0, 1fr) auto">
          <FormulaField
            label={`Density of ${name}`}
            faultKey={`monitors.${name}`}
            value={monitors[name]}
            onChange={(text) => setEntry('monitors', name, text)}
          />
          <Button kind="quiet" icon={X} label={`Remove ${name}`} onClick={() => setEntry('monitors', name)} />
        </Row>
      ))}
      <Button
        icon={Plus}
        className="self-start"
        onClick={() => setEntry('monitors', freeName, `|${fields[0]}_x|^2`)}
      >
        Follow an integral
      </Button>
    </More>
  );
}
