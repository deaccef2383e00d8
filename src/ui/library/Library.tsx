import { BookOpenText, GraduationCap, LayoutGrid } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import { Guard } from '../shell/Guard';
import { goTo } from '../shell/pages';
import { useView } from '../state/experiment';
import { Gallery } from './gallery/Gallery';

const SHELVES = [
  { place: 'library', label: 'Gallery', icon: LayoutGrid, Component: Gallery },
  {
    place: 'library/lessons',
    label: 'Lessons',
    icon: GraduationCap,
    Component: lazy(() => import('./lessons/Lessons')),
  },
  {
    place: 'library/papers',
    label: 'Papers',
    icon: BookOpenText,
    Component: lazy(() => import('./papers/Papers')),
  },
];

export default function Library(): ReactNode {
  const page = useView('page') ?? '';
  const open = SHELVES.findLast(({ place }) => page.startsWith(place)) ?? SHELVES[0];
  return (
    <Tabs.Root
      value={open.place}
      onValueChange={goTo}
      className="relative flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto p-2 md:p-3"
    >
      <Tabs.List aria-label="Library" className="card mx-auto flex shrink-0 gap-1 p-1 max-sm:w-full">
        {SHELVES.map(({ place, label, icon: Icon }) => (
          <Tabs.Trigger
            key={place}
            value={place}
            className="flex min-h-8 flex-auto items-center justify-center gap-1.5 rounded-lg px-2 text-sm font-medium text-muted hover:text-ink data-[state=active]:bg-accent-soft data-[state=active]:text-accent sm:px-5 pointer-coarse:min-h-9"
          >
            <Icon aria-hidden className="size-4" />
            {label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={open.place} tabIndex={-1} className="flex flex-1 flex-col outline-none">
        <Guard key={open.place} name={open.label}>
          <open.Component />
        </Guard>
      </Tabs.Content>
    </Tabs.Root>
  );
}
