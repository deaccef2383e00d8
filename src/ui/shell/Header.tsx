import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { ShareButton } from '../share/ShareButton';
import { redo, undo, useExperiment } from '../state/experiment';
import { setTheme, usePreferences } from '../state/preferences';
import { goTo, pageOf, PAGES } from './pages';

export function Header(): ReactNode {
  const current = useExperiment(({ draft }) => pageOf(draft));
  const canUndo = useExperiment(({ past }) => past.length > 0);
  const canRedo = useExperiment(({ future }) => future.length > 0);
  const isDark = usePreferences(({ theme }) => theme === 'dark');
  return (
    <header className="flex flex-wrap items-center gap-x-5 border-b border-line bg-paper px-2 md:px-4">
      <h1 className="flex min-h-12 items-center gap-2 font-semibold tracking-tight whitespace-nowrap md:text-lg">
        <img src="./icon.svg" alt="" className="size-7" />
        Soliton Lab
      </h1>
      <nav
        aria-label="Views"
        className="order-last flex basis-full self-stretch overflow-x-auto lg:order-none lg:basis-auto"
      >
        {PAGES.map((page) => (
          <button
            key={page.id}
            type="button"
            aria-current={page === current ? 'page' : undefined}
            onClick={() => goTo(page.id)}
            className="min-h-9 border-b-2 border-transparent px-1.5 text-sm font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent max-md:flex-auto md:px-3"
          >
            {page.label}
          </button>
        ))}
      </nav>
      <div className="-ml-4 flex flex-1 items-center justify-end md:gap-1">
        <Button kind="quiet" icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <Button kind="quiet" icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
        <Button
          kind="quiet"
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setTheme(isDark ? 'light' : 'dark')}
        />
        <ShareButton />
      </div>
    </header>
  );
}
