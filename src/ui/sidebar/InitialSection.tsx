import { Dices, Eraser, Import } from 'lucide-react';
import type { ReactNode } from 'react';
import { formulasOf, type InitialEntry } from '../../problem/document';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/Choices';
import { FormulaField } from '../controls/FormulaField';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { Section } from '../controls/Section';
import { showImport } from '../shell/actions';
import { startDrawing } from '../simulate/drawing';
import { edit, editAtDesk, useExperiment } from '../state/experiment';
import type { SectionProps } from './section-props';
import { WaveList } from './WaveList';

const KINDS = { waves: 'Solitons', formula: 'Formula', samples: 'Draw' };
type Kind = keyof typeof KINDS;

const kindOf = ({ waves, samples }: InitialEntry): Kind =>
  samples ? 'samples' : waves ? 'waves' : 'formula';

function changeKind(kind: Kind): void {
  if (kind === 'samples') startDrawing();
  else
    editAtDesk((solver, draft) =>
      kind === 'waves' ? solver.withAnotherWave(draft, true) : solver.withFormulas(draft),
    );
}

function setFormula(name: string, text: string): void {
  edit((draft) => {
    draft.initial ??= {};
    if (text.trim()) draft.initial[name] = text;
    else delete draft.initial[name];
  }, `initial.${name}`);
}

function Seed({ seed }: { seed: number }): ReactNode {
  const setSeed = (value: number): void => edit((draft) => (draft.seed = value));
  return (
    <Row name="seed" help="The same seed gives the same noise." columns="minmax(0, 1fr) auto">
      <NumberField label="Seed" faultKey="seed" value={seed} onChange={setSeed} />
      <Button icon={Dices} label="Other noise" onClick={() => setSeed(seed + 1)} />
    </Row>
  );
}

/** The initial data of a run, or the first guess of an iteration. */
export function InitialSection({ description, startsOpen }: SectionProps): ReactNode {
  const { equation, document } = description;
  const initial = useExperiment(({ draft }) => draft.initial) ?? {};
  if (equation.components.length === 0) return null;
  const [kind, formulas, isGuess] = [kindOf(initial), formulasOf(initial), document.task === 'profile'];
  const offered: Record<Kind, boolean> = {
    waves: !!equation.waves && !isGuess,
    formula: true,
    samples: !document.grid.y,
  };
  const labelOf = (other: Kind): string => (other === 'samples' && !offered.samples ? 'Table' : KINDS[other]);
  const options = (Object.keys(KINDS) as Kind[])
    .filter((other) => offered[other] || other === kind)
    .map((value) => ({ value, label: labelOf(value) }));

  return (
    <Section title={isGuess ? 'First guess' : 'Initial data'} summary={labelOf(kind)} startsOpen={startsOpen}>
      {options.length > 1 && (
        <Segmented label="Kind of initial data" value={kind} options={options} onChange={changeKind} />
      )}
      {initial.waves && equation.waves && <WaveList waves={initial.waves} settings={equation.waves} />}
      {equation.components
        .filter((name) => kind === 'formula' || Object.hasOwn(formulas, name))
        .map((name) => (
          <div key={name} className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-2">
            <span className="font-mono text-sm text-muted">
              {name} {kind === 'formula' ? '=' : '+='}
            </span>
            <FormulaField
              label={`Initial ${name}`}
              faultKey={`initial.${name}`}
              placeholder="0"
              value={Object.hasOwn(formulas, name) ? String(formulas[name]) : ''}
              onChange={(text) => setFormula(name, text)}
            />
          </div>
        ))}
      {kind === 'samples' && offered.samples && (
        <div className="flex items-center justify-between gap-2">
          <Hint>Draw on the plot with the mouse or a finger.</Hint>
          <Button icon={Eraser} onClick={() => startDrawing({ isBlank: true })}>
            Clear
          </Button>
        </div>
      )}
      {document.seed !== undefined && <Seed seed={document.seed} />}
      <Button kind="quiet" icon={Import} className="-ml-2 self-start" onClick={() => showImport()}>
        Import a table
      </Button>
    </Section>
  );
}
