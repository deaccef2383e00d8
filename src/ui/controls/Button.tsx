import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const KINDS = {
  primary: 'bg-accent text-on-accent enabled:hover:brightness-110',
  plain: 'border border-line bg-paper enabled:hover:bg-soft',
  quiet:
    'text-muted enabled:hover:bg-soft enabled:hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent',
};

interface Props extends ComponentProps<'button'> {
  kind?: keyof typeof KINDS;
  icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  label?: string;
}

export function Button({
  kind = 'plain',
  icon: Icon,
  label,
  className = '',
  children,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`inline-flex min-h-8 min-w-8 shrink-0 items-center justify-center gap-1.5 rounded-lg text-sm font-medium whitespace-nowrap transition-colors disabled:opacity-40 pointer-coarse:min-h-10 pointer-coarse:min-w-9 ${children ? 'px-2.5' : ''} ${KINDS[kind]} ${className}`}
      {...rest}
    >
      {Icon && <Icon aria-hidden className="size-[1.15em] shrink-0" />}
      {children}
    </button>
  );
}
