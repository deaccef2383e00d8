import { useMemo, type ReactNode } from 'react';
import type { Table } from '../../experiment/lab/tables';
import type { Member } from '../../experiment/waves/family';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Choices';
import { ExportTable } from '../controls/ExportTable';
import { Hint } from '../controls/Row';
import { useRun } from '../player/store';
import { PlotCard } from '../plots/PlotCard';
import { editView, useView } from '../state/experiment';
import { MEASURES } from './family-figure';
import { FamilyCurve } from './FamilyCurve';
import { keyOf, type Found } from './found';
import { useFamily } from './jobs';

/** A family costs about this many searches. */
const SEARCHES = 150;

function tableOf(members: Member[], key: string): Table {
  const columns = [...MEASURES, 'residual'] as const;
  return {
    columns: [key, ...columns],
    rows: members.map((member) => [member.value, ...columns.map((name) => member[name])]),
  };
}

interface Props {
  found?: Found;
  member?: Member;
  onChoose(member: Member): void;
}

/** The family of the found wave, traced by continuation. */
export function FamilyCard({ found, member, onChoose }: Props): ReactNode {
  const { value: family, status, fault, start } = useFamily(found?.document, SEARCHES);
  const members = useMemo(() => family?.members.toSorted((a, b) => a.value - b.value), [family]);
  const [wished, key] = [useView('family'), useRun(({ frame }) => keyOf(frame))];
  const hint = !found
    ? 'Once the iteration converges, the waves of other sizes appear here.'
    : status === 'done'
      ? family!.notes.join(' ') || 'Click the curve to see that wave.'
      : (fault?.cause ?? 'Tracing the family…');
  if (!family || !members)
    return (
      <PlotCard name="Family" className="min-h-32">
        <div className="mx-auto flex h-full max-w-72 items-center justify-center px-4 pb-6 text-center">
          {status === 'heavy' ? <Button onClick={start}>Trace the family</Button> : <Hint>{hint}</Hint>}
        </div>
      </PlotCard>
    );

  const [own] = family.members;
  const offered = MEASURES.filter((name) => own[name] !== undefined);
  const measure = offered.find((name) => name === wished) ?? MEASURES[0];
  const tools = (
    <>
      <Menu
        label="Measure of the family"
        value={measure}
        options={offered.map((value) => ({ value, label: value }))}
        onChange={(next) => editView({ family: next })}
      />
      <ExportTable name="family" table={status === 'done' ? () => tableOf(members, key) : undefined} />
    </>
  );
  return (
    <PlotCard name="Family" className="min-h-72" tools={tools}>
      <div className="absolute inset-0 flex flex-col">
        <div className="relative flex-1">
          <FamilyCurve
            members={members}
            marked={member ?? own}
            against={key}
            measure={measure}
            onChoose={onChoose}
          />
        </div>
        <div role="status" className="px-4 pb-2">
          <Hint>{hint}</Hint>
        </div>
      </div>
    </PlotCard>
  );
}
