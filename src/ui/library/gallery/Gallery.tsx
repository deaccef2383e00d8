import { memo, type ReactNode } from 'react';
import { THEMES } from '../../../library/presets';
import { documentOf, equationOf, type Preset } from '../../../library/presets/preset';
import { matches, type Names } from '../../../library/presets/search';
import { Button } from '../../controls/Button';
import { Prose } from '../../controls/Tex';
import { openPlaying } from '../open-playing';
import { Loaded } from '../papers/Loaded';
import { PictureCard } from '../PictureCard';
import { Filters } from './Filters';
import { showAll, useGallery } from './store';

const PresetCard = memo(function PresetCard({ preset, names }: { preset: Preset; names: Names }): ReactNode {
  const open = (): void => {
    useGallery.setState({ opened: preset.id });
    void openPlaying(documentOf(preset));
  };
  const resume = (button: HTMLButtonElement | null): void => {
    if (!button || useGallery.getState().opened !== preset.id) return;
    useGallery.setState({ opened: undefined });
    button.focus();
  };
  return (
    <PictureCard ref={resume} picture={preset.id} title={preset.title} onOpen={open}>
      <div className="text-muted max-sm:hidden">
        <Prose text={preset.notes} />
      </div>
      <p className="mt-auto pt-1 text-xs text-muted">
        <span className="font-medium text-accent">{names.equations[equationOf(preset)]}</span>
        <span className="max-sm:hidden"> · {names.schemes[preset.scheme.id]}</span>
      </p>
    </PictureCard>
  );
});

function Shelves({ names }: { names: Names }): ReactNode {
  const query = useGallery((state) => state.query);
  const themes = THEMES.map(({ name, presets }) => ({
    name,
    presets: presets.filter((preset) => matches(preset, query, names)),
  }));
  const found = themes.flatMap(({ presets }) => presets);
  const isNarrowed = Object.values(query).some(Boolean);
  const heading = ['No experiment matches', '1 experiment'][found.length] ?? `${found.length} experiments`;
  return (
    <div className="mx-auto flex w-full max-w-7xl flex-col gap-4 pb-6 md:px-1">
      <Filters query={query} names={names} />
      <p role="status" className="sr-only">
        {isNarrowed && heading}
      </p>
      {(isNarrowed ? [{ name: heading, presets: found }] : themes).map(({ name, presets }, index) => (
        <section key={index} className="flex flex-col gap-2 md:mb-3">
          <div className="flex min-h-8 items-center gap-3 px-0.5">
            <h2 className="text-lg leading-tight font-semibold tracking-tight">{name}</h2>
            {isNarrowed && <Button onClick={showAll}>Show all</Button>}
          </div>
          <ul className="grid grid-cols-2 gap-2 sm:grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] sm:gap-4">
            {presets.map((preset) => (
              <PresetCard key={preset.id} preset={preset} names={names} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

export function Gallery(): ReactNode {
  return <Loaded ask={(solver) => solver.catalogueNames()}>{(names) => <Shelves names={names} />}</Loaded>;
}
