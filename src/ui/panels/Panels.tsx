import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { PANELS } from '.';
import { useRun } from '../player/store';
import { Guard } from '../shell/Guard';
import { editView, useView } from '../state/experiment';

export function Panels(): ReactNode {
  const info = useRun((state) => state.info);
  const chosen = useView('panel');
  const panels = PANELS.filter((panel) => info && panel.shows(info));
  if (!info || panels.length === 0) return null;
  const open = panels.find(({ id }) => id === chosen) ?? panels[0];
  return (
    <Tabs.Root value={open.id} onValueChange={(panel) => editView({ panel })} className="card shrink-0">
      <Tabs.List
        aria-label="Measurements"
        className={`border-b border-line px-1.5 ${panels.length > 5 ? 'grid grid-cols-3' : 'flex flex-wrap'}`}
      >
        {panels.map(({ id, label }) => (
          <Tabs.Trigger
            key={id}
            value={id}
            className="-mb-px min-h-10 flex-auto border-b-2 border-transparent px-0.5 text-[0.8125rem] font-medium text-muted -outline-offset-2 hover:text-ink data-[state=active]:border-accent data-[state=active]:text-accent"
          >
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={open.id} className="flex flex-col gap-2 p-3">
        <Guard key={open.id} name={`The ${open.label} panel`}>
          <open.Component info={info} />
        </Guard>
      </Tabs.Content>
    </Tabs.Root>
  );
}
