import { ExternalLink } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { nameToTex } from '../../language/tex';
import { Callout } from '../controls/Callout';
import { NumberField } from '../controls/NumberField';
import { Slider } from '../controls/Slider';
import { Tex } from '../controls/Tex';
import { useRun } from '../player/store';
import { FaultBanner, Toast } from '../shell/Messages';
import { listenFor, PLAYBACK_SHORTCUTS } from '../shell/shortcuts';
import { RunNotices } from '../simulate/RunNotices';
import { Stage } from '../simulate/Stage';
import { Transport } from '../simulate/Transport';
import { linkOf, shownExperiment } from '../state/address';
import { edit, useExperiment } from '../state/experiment';
import type { Embedding } from './parameters';
import { adjustablesOf, type Adjustable } from './sliders';

function SliderRow({ adjustable }: { adjustable: Adjustable }): ReactNode {
  const { key, label, isSymbol, range, integer, get, set } = adjustable;
  const wanted = useExperiment(({ draft }) => get(draft));
  const running = useRun(({ info }) => info && get(info.document));
  const value = wanted ?? running ?? range[0];
  const onChange = (next: number): void => edit((draft) => set(draft, next), key);
  return (
    <div className="grid grow basis-64 grid-cols-[minmax(3.5rem,auto)_minmax(0,1fr)_5rem] items-center gap-x-2">
      <span className="text-sm">{isSymbol ? <Tex tex={nameToTex(label)} /> : label}</span>
      <Slider label={`${label} slider`} value={value} range={range} integer={integer} onChange={onChange} />
      <NumberField label={label} faultKey={key} value={value} onChange={onChange} />
    </div>
  );
}

/** Mounted once the run is described. The ranges stay as they were then, however the sliders move. */
function Sliders({ sliders }: Pick<Embedding, 'sliders'>): ReactNode {
  const [all] = useState(() => adjustablesOf(shownExperiment(), useRun.getState().description!));
  return (
    <div role="group" aria-label="Sliders" className="card flex flex-wrap gap-x-6 gap-y-1 px-3 py-1.5">
      {sliders.map(({ key, range }, index) => {
        const found = all.find((adjustable) => adjustable.key === key);
        return found ? (
          <SliderRow key={index} adjustable={{ ...found, range: range ?? found.range }} />
        ) : (
          <Callout key={index} level="warning">
            This experiment has no number "{key}" for a slider.
          </Callout>
        );
      })}
    </div>
  );
}

function Footer(): ReactNode {
  const title = useExperiment(({ draft }) => draft.title);
  const name = useRun(({ description }) => description?.equation.name);
  // The link follows both the draft and its run.
  useExperiment(({ draft }) => draft);
  useRun(({ info }) => info);
  return (
    <footer className="flex items-center justify-between gap-3 px-3 pb-1.5 text-sm">
      <h1 className="truncate font-medium">{title || name || 'Soliton Lab'}</h1>
      <a href={linkOf()} target="_blank" className="link flex min-h-6 shrink-0 items-center gap-1">
        Open in Soliton Lab
        <ExternalLink aria-hidden className="size-3.5" />
      </a>
    </footer>
  );
}

/** The compact view for an iframe: the run, its playback, and the sliders that the link names. */
export function Embed({ sliders, showsAllPlots }: Embedding): ReactNode {
  const isDescribed = useRun(({ description }) => !!description);
  useEffect(() => listenFor(PLAYBACK_SHORTCUTS), []);
  return (
    <div className="flex h-dvh flex-col">
      <FaultBanner />
      <main className="flex min-h-0 flex-1 flex-col gap-1.5 overflow-y-auto p-1.5">
        <div
          className={`flex flex-1 flex-col gap-1.5 *:min-h-44! ${showsAllPlots ? '' : '*:not-first:hidden!'}`}
        >
          <Stage />
        </div>
        <Transport />
        {isDescribed && sliders.length > 0 && <Sliders sliders={sliders} />}
        <RunNotices />
      </main>
      <Footer />
      <Toast />
    </div>
  );
}
