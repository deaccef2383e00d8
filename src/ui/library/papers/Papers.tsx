import { ArrowLeft } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../controls/Button';
import { goTo } from '../../shell/pages';
import { useView } from '../../state/experiment';
import { Loaded } from './Loaded';
import { PaperList } from './PaperList';
import { PaperPage } from './PaperPage';

const PLACE = 'library/papers';

/** The list of papers, or the one that the address names. */
export default function Papers(): ReactNode {
  const page = useView('page') ?? '';
  const id = page.startsWith(`${PLACE}/`) ? page.slice(PLACE.length + 1) : '';
  const top = useRef<HTMLDivElement>(null);
  const shownId = useRef(id);
  useEffect(() => {
    if (shownId.current === id) return;
    shownId.current = id;
    // The button that was pressed is gone, so the keyboard and the scroll position start again from the top.
    top.current!.focus({ preventScroll: true });
    top.current!.scrollIntoView();
  }, [id]);
  return (
    <div
      ref={top}
      tabIndex={-1}
      className="mx-auto flex w-full max-w-6xl scroll-mt-96 flex-col gap-3 outline-none md:gap-4"
    >
      {id ? (
        <>
          <Button
            kind="quiet"
            icon={ArrowLeft}
            className="-mb-2 -ml-1 self-start"
            onClick={() => goTo(PLACE)}
          >
            All papers
          </Button>
          <Loaded key={id} ask={(solver) => solver.paperSheet(id)}>
            {(sheet) => <PaperPage sheet={sheet} />}
          </Loaded>
        </>
      ) : (
        <Loaded ask={(solver) => solver.listPapers()}>
          {(papers) => <PaperList papers={papers} onOpen={(chosen) => goTo(`${PLACE}/${chosen}`)} />}
        </Loaded>
      )}
    </div>
  );
}
