import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { PRESETS } from '../../../library/presets';
import { PHENOMENA } from '../../../library/presets/preset';
import { matches, type Names, type Query } from '../../../library/presets/search';
import { Menu } from '../../controls/Choices';
import { narrow } from './store';

interface Props {
  query: Query;
  names: Names;
}

const PHENOMENON_NAMES = Object.fromEntries(
  PHENOMENA.map((name) => [name, name[0].toUpperCase() + name.slice(1)]),
);

export function Filters({ query, names }: Props): ReactNode {
  const filter = (key: keyof Query, label: string, labels: Record<string, string>): ReactNode => {
    // A choice is offered only if it leaves something to see.
    const options = Object.entries(labels)
      .filter(
        ([value]) =>
          value === query[key] ||
          PRESETS.some((preset) => matches(preset, { ...query, [key]: value }, names)),
      )
      .map(([value, name]) => ({ value, label: name }))
      .sort((a, b) => a.label.replace(/^\W/, '').localeCompare(b.label.replace(/^\W/, '')));
    return (
      <Menu<string | undefined>
        label={label}
        className={`min-h-9 truncate max-sm:px-1 max-sm:text-sm! ${query[key] ? 'border-accent bg-accent-soft' : ''}`}
        value={query[key]}
        options={[{ value: undefined, label: query[key] ? `Any ${label.toLowerCase()}` : label }, ...options]}
        onChange={(value) => narrow({ [key]: value })}
      />
    );
  };
  return (
    <div role="search" className="grid grid-cols-[1fr_1fr_1.25fr] gap-2 md:grid-cols-[2fr_1fr_1fr_1fr]">
      <div className="relative flex items-center max-md:col-span-full">
        <Search aria-hidden className="pointer-events-none absolute left-2.5 size-4 text-muted" />
        <input
          type="search"
          aria-label="Search the gallery"
          placeholder={`Search ${PRESETS.length} experiments`}
          className="field min-h-9 w-full pl-8"
          value={query.words ?? ''}
          onChange={(event) => narrow({ words: event.target.value })}
        />
      </div>
      {filter('equation', 'Equation', names.equations)}
      {filter('scheme', 'Method', names.schemes)}
      {filter('phenomenon', 'Phenomenon', PHENOMENON_NAMES)}
    </div>
  );
}
