import type { ReactNode } from 'react';
import { useRun } from '../player/store';
import { EquationSection } from './EquationSection';
import { GridSection } from './GridSection';
import { InitialSection } from './InitialSection';
import { SchemeSection } from './SchemeSection';

/** The controls of the experiment. The forms are built from the description of the last draft that was valid. */
export function Sidebar({
  startsOpen = true,
  hasScheme = true,
}: Partial<Record<'startsOpen' | 'hasScheme', boolean>>): ReactNode {
  const description = useRun((state) => state.description);
  if (!description) return null;
  const section = { description, startsOpen };
  return (
    <>
      <EquationSection {...section} />
      <InitialSection {...section} />
      {hasScheme && <SchemeSection {...section} />}
      <GridSection description={description} startsOpen={false} />
    </>
  );
}
