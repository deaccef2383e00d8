import type { Equation } from '../problem/equation';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun } from './shared';

export const kuramotoSivashinsky: Equation = {
  id: 'kuramoto-sivashinsky',
  name: 'Kuramoto-Sivashinsky',
  group: GROUPS.dissipative,
  summary:
    'A flame front, or a film on a wall. Long waves grow, short ones are damped, and steepening passes energy between them: smooth data turn into chaos.',
  text: 'u_t + u u_x + alpha u_xx + mu u_xxx + nu u_xxxx = 0',
  params: {
    alpha: slider(1, 0, 2, { help: 'Growth of long waves' }),
    mu: slider(0, 0, 2, { help: 'Dispersion, which orders the chaos into a row of pulses' }),
    nu: slider(1, 0.3, 3, { help: 'Damping of short waves' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'integral of u²', density: 'u^2' },
  ],
  starters: {
    evolve: periodicRun(
      50,
      256,
      { u: 'cos(pi x/50) (1 + sin(pi x/50)) + 0.01 cos(3pi x/50 + 1)' },
      200,
      0.05,
    ),
  },
};
