import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun, speedBeyond, wavesAt } from './shared';

export const mkdv: Equation = {
  id: 'mkdv',
  name: 'Modified KdV',
  group: GROUPS.kdv,
  summary:
    'KdV with a cubic nonlinearity. Its solitons come in both signs, and a pair of them can bind into a breather.',
  source: PAPERS['mkdv-lumped-galerkin'],
  text: 'u_t + eps u^2 u_x + mu u_xxx = 0',
  params: { eps: slider(3, 0.5, 12, { help: 'Steepening' }), mu: slider(1, 0.3, 3, { help: 'Dispersion' }) },
  integrals: [
    { name: 'I1', label: 'mass I1', density: 'u' },
    { name: 'I2', label: 'momentum I2', density: 'u^2' },
    { name: 'I3', label: 'energy I3', density: 'u^4 - 6mu/eps u_x^2' },
    { name: 'I4', label: 'I4', density: 'u^6 - 30mu/eps u^2 u_x^2 + 18(mu/eps)^2 u_xx^2' },
  ],
  waves: {
    keys: { speed: slider(1, 0.1, 4) },
    refusal: ({ eps, mu }, { speed }) =>
      eps * mu > 0
        ? speedBeyond(speed, 0, mu)
        : 'Solitary waves exist only if eps and mu have the same sign.',
    closedForm: () => ({ u: 'sqrt(6speed/eps) sech(sqrt(speed/mu) z)' }),
  },
  starters: { evolve: periodicRun(40, 512, wavesAt([2, -26], [0.6, -10]), 26, 0.002) },
};
