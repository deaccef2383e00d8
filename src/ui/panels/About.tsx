import { Check, PencilLine } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../experiment/limits';
import { Button } from '../controls/Button';
import { Hint } from '../controls/Row';
import { Source } from '../controls/Source';
import { Prose } from '../controls/Tex';
import { useRun } from '../player/store';
import { edit, useExperiment } from '../state/experiment';

const setText = (key: 'title' | 'notes', text: string): void =>
  edit((draft) => (draft[key] = text || undefined), key);

/** What to look for: the experiment's own title and notes, or else a word about its equation. */
export function About(): ReactNode {
  const equation = useRun(({ description }) => description?.equation);
  const title = useExperiment(({ draft }) => draft.title);
  const notes = useExperiment(({ draft }) => draft.notes);
  const [isEditing, setEditing] = useState(false);
  if (!equation) return null;
  return (
    <section aria-label="About this experiment" className="card flex shrink-0 grow flex-col gap-2 p-4 pt-3">
      <div className="flex items-center justify-between gap-2">
        {isEditing ? (
          <input
            aria-label="Title"
            placeholder="Title"
            maxLength={200}
            className="field flex-1"
            value={title ?? ''}
            onChange={(event) => setText('title', event.target.value)}
          />
        ) : (
          <h2 className="min-w-0 font-semibold wrap-anywhere">{title ?? equation.name}</h2>
        )}
        <Button
          kind="quiet"
          icon={isEditing ? Check : PencilLine}
          label={isEditing ? 'Done' : 'Edit the title and notes'}
          className="-mr-2"
          onClick={() => setEditing(!isEditing)}
        />
      </div>
      {isEditing && (
        <>
          <textarea
            aria-label="Notes"
            placeholder="Notes"
            rows={5}
            maxLength={LIMITS.notes}
            className="field"
            value={notes ?? ''}
            onChange={(event) => setText('notes', event.target.value)}
          />
          <Hint>They travel in the link. Put mathematics between dollar signs.</Hint>
        </>
      )}
      <div className="flex flex-col gap-2 text-[0.9375rem] leading-normal empty:hidden">
        {notes ? <Prose text={notes} /> : equation.summary && <p>{equation.summary}</p>}
      </div>
      {!notes && equation.source && <Source citation={equation.source} />}
    </section>
  );
}
