import type { ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { Segmented } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Row } from '../controls/Row';
import { Section } from '../controls/Section';
import { useRun } from '../player/store';
import { edit, editAtDesk, useExperiment } from '../state/experiment';
import { BackendFields } from './BackendFields';
import { BoundaryFields } from './BoundaryFields';
import type { SectionProps } from './section-props';
import { TimeFields } from './TimeFields';

const DIMENSIONS = [
  { value: '1', label: 'Line' },
  { value: '2', label: 'Plane' },
];

function AxisFields({ axis, count }: { axis: 'x' | 'y'; count: 'n' | 'ny' }): ReactNode {
  const grid = useExperiment(({ draft }) => draft.grid);
  const setEnd = (end: 0 | 1) => (value: number) =>
    edit((draft) => {
      draft.grid[axis]![end] = value;
      if (draft.view) delete draft.view.zoom;
    });
  return (
    <>
      <Row name={axis} columns="minmax(0, 1fr) auto minmax(0, 1fr)">
        <NumberField label={`${axis} from`} value={grid[axis]![0]} onChange={setEnd(0)} />
        <span className="text-sm text-muted">to</span>
        <NumberField
          label={`${axis} to`}
          faultKey={`grid.${axis}`}
          value={grid[axis]![1]}
          onChange={setEnd(1)}
        />
      </Row>
      <Row name={count} help="The number of intervals">
        <NumberField
          label={`Intervals in ${axis}`}
          faultKey={`grid.${count}`}
          value={grid[count] ?? grid.n}
          onChange={(value) => edit((draft) => (draft.grid[count] = value))}
        />
      </Row>
    </>
  );
}

function SideField({ n }: { n: number }): ReactNode {
  const setSide = (value: number): void => edit(({ grid }) => (grid.n = grid.ny = value));
  return (
    <Row name="n" help="The number of intervals along each side">
      <NumberField label="Intervals a side" faultKey="grid.n" value={n} onChange={setSide} />
    </Row>
  );
}

export function GridSection({ description, startsOpen }: SectionProps): ReactNode {
  const { n, ny, y } = useExperiment(({ draft }) => draft.grid);
  const hasTime = useExperiment(({ draft }) => !!draft.time);
  const dt = useRun(({ info }) => info?.document.time?.dt);
  const { hasUnitDomain } = description.equation;
  const summary = `${y && !hasUnitDomain ? `${n} × ${ny ?? n}` : `n ${n}`}${dt ? `, dt ${formatNumber(dt, 3)}` : ''}`;
  return (
    <Section title={hasTime ? 'Grid and time' : 'Grid'} summary={summary} startsOpen={startsOpen}>
      {description.equation.dimensions.length > 1 && (
        <Segmented
          label="Dimensions"
          value={y ? '2' : '1'}
          options={DIMENSIONS}
          onChange={(value) =>
            editAtDesk((solver, draft) => solver.withDimensions(draft, value === '2' ? 2 : 1))
          }
        />
      )}
      {hasUnitDomain ? <SideField n={n} /> : <AxisFields axis="x" count="n" />}
      {y && !hasUnitDomain && <AxisFields axis="y" count="ny" />}
      <TimeFields />
      <BoundaryFields description={description} />
      {hasTime && description.equation.isPde && <BackendFields />}
    </Section>
  );
}
