import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface Props {
  title: string;
  /** Stands beside the title while it is closed. */
  summary?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

function Chevron({ isOpen }: { isOpen: boolean }): ReactNode {
  return (
    <ChevronRight
      aria-hidden
      className={`size-4 shrink-0 text-muted transition-transform ${isOpen ? 'rotate-90' : ''}`}
    />
  );
}

/** A part of the controls that folds away. */
export function Section({ title, summary, startsOpen = true, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <section className="border-b border-line last:border-b-0">
      <h2>
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="flex min-h-11 w-full items-center gap-2 px-4 text-left -outline-offset-2"
        >
          <span className="font-semibold whitespace-nowrap">{title}</span>
          <span className="min-w-0 flex-1 truncate text-right text-sm text-muted">{!isOpen && summary}</span>
          <Chevron isOpen={isOpen} />
        </button>
      </h2>
      {isOpen && <div className="flex flex-col gap-2 px-4 pb-4">{children}</div>}
    </section>
  );
}

/** What most users never need, inside a section. */
export function More({ title, startsOpen = false, children }: Omit<Props, 'summary'>): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <>
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="-ml-1 flex min-h-6 items-center gap-0.5 self-start text-sm text-muted hover:text-ink pointer-coarse:min-h-9"
      >
        <Chevron isOpen={isOpen} />
        {title}
      </button>
      {isOpen && children}
    </>
  );
}
