import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import type { WaveEntry } from '../../problem/document';
import type { Settings } from '../../problem/settings';
import { Button } from '../controls/Button';
import { SettingsForm } from '../controls/SettingsForm';
import { edit, editAtDesk } from '../state/experiment';

function summaryOf({ speed, at }: WaveEntry): string {
  return `speed ${formatNumber(Number(speed ?? 0), 3)}, at ${formatNumber(Number(at ?? 0), 3)}`;
}

/** The solitons of the initial data, one line each. The chosen one shows its form. */
export function WaveList({ waves, settings }: { waves: WaveEntry[]; settings: Settings }): ReactNode {
  const [open, setOpen] = useState<number | undefined>(0);
  const add = (): void => {
    editAtDesk((solver, draft) => solver.withAnotherWave(draft));
    setOpen(waves.length);
  };
  return (
    <>
      <ul className="flex flex-col gap-1.5 empty:hidden">
        {waves.map((wave, index) => (
          <li key={index} className="rounded-lg border border-line">
            <div className="flex items-center">
              <button
                type="button"
                aria-expanded={index === open}
                aria-label={`Soliton ${index + 1} ${summaryOf(wave)}`}
                onClick={() => setOpen(index === open ? undefined : index)}
                className="flex min-h-8 min-w-0 flex-1 items-center gap-2 px-2 text-sm"
              >
                <span className="grid size-5 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent">
                  {index + 1}
                </span>{' '}
                <span className="truncate tabular-nums">{summaryOf(wave)}</span>
              </button>
              <Button
                kind="quiet"
                icon={X}
                label={`Remove soliton ${index + 1}`}
                onClick={() => edit((draft) => draft.initial!.waves!.splice(index, 1))}
              />
            </div>
            {index === open && (
              <div className="px-2 pb-2">
                <SettingsForm
                  settings={settings}
                  values={wave}
                  path={`initial.waves.${index}`}
                  labelPrefix={`Soliton ${index + 1} `}
                  onChange={(name, value) =>
                    edit(
                      (draft) => (draft.initial!.waves![index][name] = value as string | number),
                      `initial.waves.${index}.${name}`,
                    )
                  }
                />
              </div>
            )}
          </li>
        ))}
      </ul>
      <Button icon={Plus} className="self-start" onClick={add}>
        Add a soliton
      </Button>
    </>
  );
}
