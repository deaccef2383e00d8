import type { ReactNode } from 'react';
import { useExperiment } from '../state/experiment';
import { HeaderActions } from './HeaderActions';
import { goTo, pageOf, PAGES } from './pages';

export function Header(): ReactNode {
  const current = useExperiment(({ draft }) => pageOf(draft));
  return (
    <header className="flex flex-wrap items-center gap-x-5 border-b border-line bg-paper px-2 md:px-4 lg:min-h-12">
      <h1 className="flex min-h-12 items-center gap-2 font-semibold tracking-tight whitespace-nowrap md:text-lg lg:max-xl:in-data-presenter:sr-only">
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
      <HeaderActions />
    </header>
  );
}
