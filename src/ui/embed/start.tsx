import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { startPlayer } from '../player/player';
import { openAddress } from '../state/address';
import { useExperiment } from '../state/experiment';
import { forceTheme } from '../state/preferences';
import { Embed } from './Embed';
import type { Embedding } from './parameters';

/** The address stays as it is, so that the page around the frame keeps its Back button. */
export async function startEmbedded(embedding: Embedding): Promise<ReactNode> {
  if (embedding.theme) forceTheme(embedding.theme);
  addEventListener('hashchange', () => location.reload());
  // Another experiment in its place would pass for the one that the page speaks of.
  if (!(await openAddress()))
    return (
      <main role="alert" className="p-3">
        <Callout level="error">{useExperiment.getState().fault?.cause}</Callout>
      </main>
    );
  useExperiment.setState({ past: [] });
  startPlayer();
  return <Embed {...embedding} />;
}
