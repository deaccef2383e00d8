import { isPde } from '../../language/model';
import type { Scheme } from '../../problem/scheme';

export const NOT_A_PDE = 'It needs a differential equation in x and t.';

/** What the Fourier schemes have in common: they evolve differential equations on periodic grids. */
export const PERIODIC_PDE: Pick<Scheme, 'family' | 'task' | 'refusal' | 'boundaries'> = {
  family: 'Fourier',
  task: 'evolve',
  refusal: ({ model }) => (isPde(model) ? undefined : NOT_A_PDE),
  boundaries: () => ['periodic'],
};
