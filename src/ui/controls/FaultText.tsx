import type { ReactNode } from 'react';
import type { Fault } from '../../language/input-error';

const CONTEXT = 24;

/** The cause of a fault, and in a formula the place, marked. */
export function FaultText({ fault: { cause, text, span }, id }: { fault: Fault; id?: string }): ReactNode {
  const [from, to] = span ?? [0, 0];
  return (
    <div id={id} role="alert" className="col-span-full text-sm wrap-anywhere text-danger">
      {text !== undefined && span && (
        <code className="mb-0.5 block font-mono whitespace-pre-wrap text-muted">
          {from > CONTEXT && '…'}
          {text.slice(Math.max(0, from - CONTEXT), from)}
          <mark className="rounded-sm bg-danger-soft font-semibold text-danger underline decoration-wavy">
            {text.slice(from, Math.min(to, from + 4 * CONTEXT)) || '\u00a0\u00a0'}
          </mark>
          {text.slice(to, to + CONTEXT)}
          {text.length > to + CONTEXT && '…'}
        </code>
      )}
      {span && `Character ${from + 1}: `}
      {cause}
    </div>
  );
}
