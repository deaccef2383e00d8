import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { kdvSolitons } from './kdv-solitons';
import { GROUPS, needsNonlinearity, periodicRun, speedBeyond, wavesAt } from './shared';

export const kdv: Equation = {
  id: 'kdv',
  name: 'Korteweg-de Vries',
  group: GROUPS.kdv,
  summary:
    'Long waves in shallow water. Taller solitons are faster, and they pass through each other unchanged but for a shift.',
  source: PAPERS['kdv-finite-differences'],
  text: 'u_t + c u_x + eps u u_x + mu u_xxx = 0',
  params: {
    c: slider(0, -3, 3, { help: 'Speed of long linear waves' }),
    eps: slider(6, 0, 12, { help: 'Steepening' }),
    mu: slider(1, 0.2, 3, { help: 'Dispersion' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'momentum', density: 'u^2' },
    { name: 'energy', label: 'energy', density: 'eps u^3/3 - mu u_x^2' },
  ],
  waves: {
    keys: { speed: slider(4, 0.1, 10) },
    refusal: ({ c, eps, mu }, { speed }) => needsNonlinearity(eps) ?? speedBeyond(speed, c, mu),
    closedForm: () => ({ u: '3(speed - c)/eps sech(sqrt((speed - c)/mu)/2 z)^2' }),
  },
  solution: kdvSolitons,
  starters: { evolve: periodicRun(30, 512, wavesAt([6, -20], [2, -8]), 7, 0.001) },
};
