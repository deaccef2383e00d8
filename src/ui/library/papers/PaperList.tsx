import type { ReactNode } from 'react';
import type { PaperEntry } from '../../../library/papers/sheet';
import { Hint } from '../../controls/Row';
import { Tex } from '../../controls/Tex';
import { VerdictBadge } from './VerdictBadge';

interface Props {
  papers: PaperEntry[];
  onOpen(id: string): void;
}

export function PaperList({ papers, onOpen }: Props): ReactNode {
  return (
    <>
      <p className="max-w-3xl text-muted">
        The lab implements the methods of these {papers.length} papers. Open one to recompute its tables on
        this device, beside the published values.
      </p>
      <ul
        aria-label="Papers"
        className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,20rem),1fr))] gap-3 md:gap-4"
      >
        {papers.map(({ id, topic, authors, equation, verdict, finding }) => (
          <li
            key={id}
            className="card relative row-span-3 grid grid-rows-subgrid gap-3 p-4 outline-accent transition hover:border-accent hover:shadow-md has-focus-visible:outline-2"
          >
            <div className="flex flex-col gap-1">
              <h2 className="leading-snug font-semibold">
                <button
                  type="button"
                  onClick={() => onOpen(id)}
                  className="text-left outline-none after:absolute after:inset-0 after:z-1"
                >
                  {topic}
                </button>
              </h2>
              <Hint>{authors}</Hint>
            </div>
            <div className="flex min-h-12 min-w-0 flex-col justify-center gap-1 overflow-hidden rounded-lg bg-soft px-3 py-2 text-center text-[0.8125rem]">
              {equation.map((line) => (
                <Tex key={line} tex={line} />
              ))}
            </div>
            <div className="flex flex-col gap-2">
              <VerdictBadge verdict={verdict} />
              <p className="text-sm leading-snug">{finding}</p>
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
