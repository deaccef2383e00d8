import type { ReactNode } from 'react';
import { Prose } from '../controls/Tex';
import { useExperiment } from '../state/experiment';

/** The experiment's title and notes, above plots that have no column beside them. */
export function Caption(): ReactNode {
  const title = useExperiment(({ draft }) => draft.title);
  const notes = useExperiment(({ draft }) => draft.notes);
  if (!notes) return null;
  return (
    <section
      aria-label="About this experiment"
      className="card flex shrink-0 flex-col gap-0.5 px-4 py-2.5 text-sm"
    >
      {title && <h2 className="font-semibold wrap-anywhere">{title}</h2>}
      <Prose text={notes} />
    </section>
  );
}
