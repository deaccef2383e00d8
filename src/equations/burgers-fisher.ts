import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun } from './shared';

export const burgersFisher: Equation = {
  id: 'burgers-fisher',
  name: 'Burgers-Fisher',
  group: GROUPS.dissipative,
  summary:
    'Logistic growth with diffusion and drift. A small seed grows to 1 and invades its surroundings as two fronts.',
  source: PAPERS['burgers-fisher'],
  text: 'u_t + alpha u^q u_x - nu u_xx = eta u (1 - u^q)',
  params: {
    alpha: slider(1, -4, 4, { help: 'Drift' }),
    q: slider(1, 1, 4, { integer: true, min: 1, help: 'Power' }),
    nu: slider(1, 0.1, 2, { help: 'Diffusion' }),
    eta: slider(1, 0, 1.5, { help: 'Growth rate' }),
  },
  integrals: [{ name: 'mass', label: 'mass', density: 'u' }],
  starters: { evolve: periodicRun(40, 512, { u: '0.1 sech(x)^2' }, 15, 0.01) },
};
