import type { ReactNode } from 'react';
import { conditionsOf, type BoundarySet } from '../../problem/boundary';
import type { BoundaryEntry } from '../../problem/document';
import { slider } from '../../problem/settings';
import { Checkbox, Menu } from '../controls/Choices';
import { FormulaField } from '../controls/FormulaField';
import { Hint, Row } from '../controls/Row';
import { SettingsForm } from '../controls/SettingsForm';
import { edit, editAtDesk, useExperiment } from '../state/experiment';
import type { SectionProps } from './section-props';

const SIDES = ['left', 'right'] as const;
const ABSORBER = {
  width: slider(0.1, 0.02, 0.4, { help: 'The share of the domain at each end' }),
  strength: slider(10, 0.5, 60, { help: 'The highest rate of damping' }),
};

const labelOf = (set: BoundarySet): string =>
  set === 'periodic' ? 'Periodic' : set === 'zero' ? 'Zero at the ends' : set.label;

const setOf = (entry: BoundaryEntry): BoundarySet =>
  typeof entry === 'string'
    ? entry
    : { label: 'As given below', left: conditionsOf(entry.left), right: conditionsOf(entry.right) };

const keyOf = (set: BoundarySet): string => (typeof set === 'string' ? set : `${set.left}|${set.right}`);

function Absorber(): ReactNode {
  const absorber = useExperiment(({ draft }) => draft.absorber);
  const usual = { width: ABSORBER.width.default, strength: ABSORBER.strength.default };
  return (
    <>
      <Checkbox
        label="Absorbing layer at the ends"
        help="Radiation leaves instead of coming round again."
        checked={!!absorber}
        onChange={(isOn) => edit((draft) => (draft.absorber = isOn ? usual : undefined))}
      />
      {absorber && (
        <SettingsForm
          settings={ABSORBER}
          values={absorber}
          path="absorber"
          labelPrefix="Absorber "
          onChange={(name, value) =>
            edit((draft) => Object.assign(draft.absorber!, { [name]: value }), `absorber.${name}`)
          }
        />
      )}
    </>
  );
}

/** Offers the boundaries that the scheme accepts. */
export function BoundaryFields({ description: { scheme, equation, document } }: SectionProps): ReactNode {
  const boundary = useExperiment(({ draft }) => draft.boundary) ?? 'periodic';
  const present = setOf(boundary);
  const chosen = scheme.boundaries.find((set) => keyOf(set) === keyOf(present)) ?? present;
  const options = [...new Set([...scheme.boundaries, chosen])].map((value) => ({
    value,
    label: labelOf(value),
  }));
  return (
    <>
      <Row name="ends">
        <Menu
          label="Boundary"
          value={chosen}
          options={options}
          onChange={(set) => editAtDesk((solver, draft) => solver.withBoundary(draft, set))}
        />
      </Row>
      {options.length === 1 && boundary === 'periodic' && equation.isPde && document.time && (
        <Hint>For walls and wave-makers, choose a difference or spline scheme.</Hint>
      )}
      {typeof boundary !== 'string' && (
        <>
          {SIDES.flatMap((side) =>
            conditionsOf(boundary[side]).map((condition) => {
              const key = `boundary.${side}.${condition}`;
              const setFormula = (text: string): void =>
                edit(
                  (draft) => typeof draft.boundary === 'object' && (draft.boundary[side]![condition] = text),
                  key,
                );
              return (
                <Row
                  key={key}
                  name={
                    <span className="block w-20">
                      {side} {condition}
                    </span>
                  }
                >
                  <FormulaField
                    label={`${side} ${condition}`}
                    faultKey={key}
                    value={String(boundary[side]![condition])}
                    onChange={setFormula}
                  />
                </Row>
              );
            }),
          )}
          <Hint>Each is a number or a formula in t.</Hint>
        </>
      )}
      {boundary === 'periodic' && equation.isPde && document.time && <Absorber />}
    </>
  );
}
