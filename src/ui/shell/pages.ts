import { lazy, type ComponentType } from 'react';
import type { Experiment } from '../../experiment/schema';
import type { Task } from '../../problem/document';
import { Simulate } from '../simulate/Simulate';
import { editAtDesk, editView, useExperiment, type DeskEdit } from '../state/experiment';

export interface Page {
  /** What `view.page` holds. A page may keep its own place after a slash, as in `library/papers`. */
  id: string;
  label: string;
  Component: ComponentType;
  /** The tasks that it can show, if not all, and what turns another experiment into one of them. */
  needs?: { tasks: Task[]; convert: DeskEdit };
  /** It shows the player's run, everywhere or at some of its places. Otherwise the run stands still. */
  playsRun?: true | ((place: string) => boolean);
}

export const PAGES: Page[] = [
  {
    id: 'simulate',
    label: 'Simulate',
    Component: Simulate,
    needs: { tasks: ['evolve', 'elliptic'], convert: (solver, draft) => solver.asEvolution(draft) },
    playsRun: true,
  },
  {
    id: 'find-waves',
    label: 'Find waves',
    Component: lazy(() => import('../find-waves/FindWaves')),
    needs: { tasks: ['profile'], convert: (solver, draft) => solver.asSearch(draft) },
    playsRun: true,
  },
  { id: 'compare', label: 'Compare', Component: lazy(() => import('../compare/Compare')) },
  { id: 'sweep', label: 'Sweep', Component: lazy(() => import('../sweep/Sweep')) },
  {
    id: 'library',
    label: 'Library',
    Component: lazy(() => import('../library/Library')),
    playsRun: (place) => place.startsWith('library/lessons/'),
  },
];

const canShow = ({ needs }: Page, { task = 'evolve' }: Experiment): boolean =>
  needs?.tasks.includes(task) ?? true;

/** The page that the document asks for, or else the first that can show it. */
export function pageOf(document: Experiment): Page {
  const able = PAGES.filter((page) => canShow(page, document));
  return able.find(({ id }) => id === document.view?.page?.split('/')[0]) ?? able[0];
}

export function playsRun(document: Experiment): boolean {
  const plays = pageOf(document).playsRun;
  return plays === true || !!plays?.(document.view?.page ?? '');
}

/** `place` is a page's id, with or without more after a slash. */
export function goTo(place: string): void {
  const page = PAGES.find(({ id }) => id === place.split('/')[0])!;
  if (canShow(page, useExperiment.getState().draft)) return editView({ page: place });
  editAtDesk(async (solver, draft) => {
    const { document, also } = await page.needs!.convert(solver, draft);
    return { document: { ...document, view: { ...document.view, page: place } }, also };
  });
}
