import type { ReactNode } from 'react';

interface Props {
  name: ReactNode;
  help?: string;
  /** The widths of the columns after the name, as in `grid-template-columns`. */
  columns?: string;
  children: ReactNode;
}

/** One line of a form: a name, and the controls for it. */
export function Row({ name, help, columns = 'minmax(0, 1fr)', children }: Props): ReactNode {
  return (
    <div
      title={help}
      className="grid items-center gap-x-2 gap-y-1"
      style={{ gridTemplateColumns: `minmax(3.25rem, auto) ${columns}` }}
    >
      <span className="max-w-32 text-sm wrap-anywhere text-muted">{name}</span>
      {children}
    </div>
  );
}

export const Hint = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="text-[0.8125rem] leading-snug text-muted">{children}</p>
);
