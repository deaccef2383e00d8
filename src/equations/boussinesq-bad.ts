import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun, wavesAt } from './shared';

export const boussinesqBad: Equation = {
  id: 'boussinesq-bad',
  name: '"Bad" Boussinesq',
  group: GROUPS.boussinesq,
  summary:
    "Boussinesq's own equation for water waves. It is integrable but ill-posed: short waves grow without bound, so a scheme must leave them out.",
  source: PAPERS['boussinesq-bad'],
  text: 'u_tt = u_xx + (u^2)_xx + u_xxxx',
  params: {},
  integrals: [{ name: 'mass', label: 'mass', density: 'u' }],
  waves: {
    keys: { speed: slider(1.02, -1.15, 1.15) },
    refusal: (_, { speed }) =>
      Math.abs(speed) > 1 ? undefined : 'Solitary waves exist for |speed| above 1.',
    closedForm: () => ({ u: '1.5(speed^2 - 1) sech(sqrt(speed^2 - 1)/2 z)^2' }),
  },
  starters: {
    evolve: periodicRun(200, 1024, wavesAt([1.03, -100], [-1.015, 100]), 200, 0.1, 'fourier-damped'),
  },
};
