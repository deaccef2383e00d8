import type { ReactNode } from 'react';
import type { Citation } from '../../problem/papers';
import { Hint } from './Row';

export function Source({ citation: { authors, title, venue } }: { citation: Citation }): ReactNode {
  return (
    <Hint>
      {authors}, <cite>{title}</cite>
      {venue && `, ${venue}`}.
    </Hint>
  );
}
