import { ChevronDown, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useIsPhone } from '../state/media';
import { usePreferences } from '../state/preferences';
import { Guard } from './Guard';

interface Props {
  /** Sections. On a phone they are a sheet. */
  controls: ReactNode;
  /** Cards to the right of the plots, or under them where there is no room. */
  aside?: ReactNode;
  children: ReactNode;
}

function Sheet({ children }: { children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const Icon = isOpen ? ChevronDown : SlidersHorizontal;
  return (
    <div className="z-10 order-last flex max-h-[52%] shrink-0 flex-col rounded-t-2xl border-t border-line bg-paper pb-[env(safe-area-inset-bottom)] shadow-[0_-4px_16px_rgb(0_0_0/0.08)]">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="flex min-h-11 shrink-0 items-center justify-center gap-2 font-medium text-accent -outline-offset-2"
      >
        <Icon aria-hidden className="size-4" />
        Controls
      </button>
      {isOpen && <div className="relative overflow-y-auto border-t border-line">{children}</div>}
    </div>
  );
}

/** The layout of every view that has controls: they stand to the left, and the plots take the room that is left. */
export function Workbench({ controls, aside, children }: Props): ReactNode {
  const { hidesControls, hidesAside } = usePreferences();
  const guarded = <Guard name="The controls">{controls}</Guard>;
  return (
    <div className="flex min-h-0 flex-1 max-md:flex-col">
      {useIsPhone() ? (
        <Sheet>{guarded}</Sheet>
      ) : (
        <div
          hidden={hidesControls}
          className="card relative m-3 mr-0 w-[min(19.5rem,36vw)] shrink-0 overflow-y-auto"
        >
          {guarded}
        </div>
      )}
      <div className="relative flex min-h-0 min-w-0 flex-1 gap-2 overflow-y-auto p-2 max-xl:flex-col md:gap-3 md:p-3">
        <div className="flex min-w-0 shrink-0 flex-col gap-2 md:min-h-full md:gap-3 xl:relative xl:flex-1 xl:overflow-y-auto">
          {children}
        </div>
        {aside && !hidesAside && (
          <div className="flex shrink-0 flex-col gap-2 md:gap-3 xl:relative xl:w-[clamp(19.5rem,23vw,27rem)] xl:overflow-y-auto">
            {aside}
          </div>
        )}
      </div>
    </div>
  );
}
