import { useEffect, type ReactNode } from 'react';
import { DropTarget } from '../import/DropTarget';
import { holdStill } from '../player/player';
import { useExperiment } from '../state/experiment';
import { OpenDialog } from './dialogs';
import { Guard } from './Guard';
import { Header } from './Header';
import { FaultBanner, Toast } from './Messages';
import { pageOf, playsRun } from './pages';
import { listenFor, PAGE_SHORTCUTS, PLAYBACK_SHORTCUTS } from './shortcuts';

export function App(): ReactNode {
  const page = useExperiment(({ draft }) => pageOf(draft));
  const title = useExperiment(({ draft }) => draft.title);
  const plays = useExperiment(({ draft }) => playsRun(draft));
  useEffect(() => holdStill(!plays), [plays]);
  useEffect(() => listenFor([...PAGE_SHORTCUTS, ...(plays ? PLAYBACK_SHORTCUTS : [])]), [plays]);
  useEffect(() => void (document.title = title ? `${title} · Soliton Lab` : 'Soliton Lab'), [title]);
  return (
    <div className="flex h-dvh flex-col">
      <Header />
      <FaultBanner />
      <main className="flex min-h-0 flex-1 flex-col">
        <Guard key={page.id} name="This view">
          <page.Component />
        </Guard>
      </main>
      <OpenDialog />
      <DropTarget />
      <Toast />
    </div>
  );
}
