import { isPde } from '../../language/model';
import type { BoundarySet } from '../../problem/boundary';
import type { Setup } from '../../problem/problem';

export const NOT_A_PDE = 'It needs a differential equation in x and t.';

/** What the Fourier schemes have in common: they evolve differential equations on periodic grids. */
export const PERIODIC_PDE = {
  family: 'Fourier',
  task: 'evolve',
  refusal: ({ model }: Setup): string | undefined => (isPde(model) ? undefined : NOT_A_PDE),
  boundaries: (): BoundarySet[] => ['periodic'],
} as const;
