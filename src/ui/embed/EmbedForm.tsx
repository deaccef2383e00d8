import { useState, type ReactNode } from 'react';
import type { Experiment } from '../../experiment/schema';
import { Checkbox, Segmented } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { Hint } from '../controls/Row';
import { useRun } from '../player/store';
import { CopyField, type Copying } from '../share/CopyField';
import { linkOf } from '../state/address';
import { toast } from '../state/toasts';
import type { Embedding } from './parameters';
import { adjustablesOf, type Adjustable } from './sliders';
import { embedLink, snippetOf } from './snippet';

const THEMES = [
  { value: 'own', label: "Reader's theme" },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

type Range = Adjustable['range'];

function SliderChoice({
  adjustable: { label, range: usual },
  range,
  onChange,
}: {
  adjustable: Adjustable;
  range?: Range;
  onChange(range?: Range): void;
}): ReactNode {
  const setRange = (from: number, to: number): void =>
    to > from ? onChange([from, to]) : toast('The second number must be greater than the first.');
  return (
    <div className="grid min-h-8 grid-cols-[minmax(0,1fr)_4.5rem_auto_4.5rem] items-center gap-x-2 text-sm">
      <Checkbox label={label} checked={!!range} onChange={(isOn) => onChange(isOn ? usual : undefined)} />
      {range && (
        <>
          <NumberField
            label={`${label} from`}
            value={range[0]}
            onChange={(from) => setRange(from, range[1])}
          />
          <span className="text-muted">to</span>
          <NumberField label={`${label} to`} value={range[1]} onChange={(to) => setRange(range[0], to)} />
        </>
      )}
    </div>
  );
}

interface Props {
  document: Experiment;
  /** What it has in common with the sharing of a link. */
  pause: ReactNode;
  warnings: ReactNode;
}

/** Writes the HTML that embeds an experiment in another page. */
export function EmbedForm({ document, pause, warnings }: Props): ReactNode {
  const description = useRun((state) => state.description);
  const [ranges, setRanges] = useState<Record<string, Range | undefined>>({});
  const [theme, setTheme] = useState<(typeof THEMES)[number]['value']>('own');
  const [showsAllPlots, setShowsAllPlots] = useState(false);
  const [copying, setCopying] = useState<Copying>();
  const adjustables = description ? adjustablesOf(document, description) : [];
  const embedding: Embedding = {
    sliders: adjustables.flatMap(({ key }) => (ranges[key] ? { key, range: ranges[key] } : [])),
    theme: theme === 'own' ? undefined : theme,
    showsAllPlots,
  };
  const link = linkOf(document);
  const snippet = snippetOf(link, document.title || description?.equation.name || 'Soliton Lab', embedding);
  return (
    <div className="grid gap-x-8 gap-y-4 md:grid-cols-2">
      <fieldset className="min-w-0">
        <legend className="mb-1 text-sm font-semibold">Sliders for the reader</legend>
        <div className="-m-1 flex max-h-80 flex-col gap-0.5 overflow-y-auto p-1">
          {adjustables.map((adjustable) => (
            <SliderChoice
              key={adjustable.key}
              adjustable={adjustable}
              range={ranges[adjustable.key]}
              onChange={(range) => setRanges({ ...ranges, [adjustable.key]: range })}
            />
          ))}
          {adjustables.length === 0 && <Hint>This experiment has no number for a slider.</Hint>}
        </div>
      </fieldset>
      <div className="flex min-w-0 flex-col gap-3">
        <Segmented label="Theme of the embedded view" value={theme} options={THEMES} onChange={setTheme} />
        <div>
          {document.time && (
            <Checkbox
              label="Show the plot under the main one too"
              checked={showsAllPlots}
              onChange={setShowsAllPlots}
            />
          )}
          {pause}
        </div>
        <CopyField name="HTML" text={snippet} rows={5} copying={copying} onCopy={setCopying} />
        <Hint>
          Paste it into a web page or a course. It shows the run, its playback and your sliders.{' '}
          <a href={embedLink(link, embedding)} target="_blank" className="link">
            Preview
          </a>
        </Hint>
        {warnings}
      </div>
    </div>
  );
}
