import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const LEVELS = {
  info: { icon: Info, colours: 'bg-accent-soft text-ink' },
  warning: { icon: TriangleAlert, colours: 'bg-warn-soft text-warn' },
  error: { icon: CircleAlert, colours: 'bg-danger-soft text-danger' },
};

interface Props {
  level: keyof typeof LEVELS;
  actions?: ReactNode;
  children: ReactNode;
}

/** A message that stays for as long as it holds. */
export function Callout({ level, actions, children }: Props): ReactNode {
  const { icon: Icon, colours } = LEVELS[level];
  return (
    <div className={`flex flex-wrap items-center gap-x-2 gap-y-1 rounded-lg px-3 py-1.5 text-sm ${colours}`}>
      <Icon aria-hidden className="size-4 shrink-0" />
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">{children}</div>
      {actions && <div className="ml-auto flex gap-1.5 text-ink">{actions}</div>}
    </div>
  );
}
