import type { ReactNode } from 'react';

/** The papers' texts serve the terminal too, so they write a derivative as u_xx. */
export function Subscripted({ text }: { text: string }): ReactNode {
  return text.split(/_([xt]+)\b/).map((piece, at) => (at % 2 === 1 ? <sub key={at}>{piece}</sub> : piece));
}
