import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun } from './shared';

export const burgers: Equation = {
  id: 'burgers',
  name: 'Burgers',
  group: GROUPS.dissipative,
  summary:
    'Steepening without dispersion. Crests catch up with troughs, and viscosity alone sets the width of the shock.',
  source: PAPERS.burgers,
  text: 'u_t + u u_x = nu u_xx',
  params: { nu: slider(0.01, 0.004, 0.2, { help: 'Viscosity' }) },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'integral of u²', density: 'u^2' },
  ],
  starters: { evolve: periodicRun(1, 1024, { u: '0.3 - sin(pi x)' }, 1.5, 0.0005) },
};
