import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun, speedBeyond } from './shared';

export const kdvBurgers: Equation = {
  id: 'kdv-burgers',
  name: 'KdV-Burgers',
  group: GROUPS.dissipative,
  summary:
    'Dispersion against viscosity. A steepening front trails a train of waves, which viscosity shortens into a smooth shock.',
  source: PAPERS['kdv-burgers'],
  text: 'u_t + eps u u_x - nu u_xx + mu u_xxx = 0',
  params: {
    eps: slider(1, 0, 3, { help: 'Steepening' }),
    nu: slider(0.04, 0, 0.5, { help: 'Viscosity' }),
    mu: slider(0.1, 0.02, 1, { help: 'Dispersion' }),
  },
  integrals: [
    { name: 'mass', label: 'mass C1', density: 'u' },
    { name: 'momentum', label: 'momentum C2', density: 'u^2' },
    { name: 'energy', label: 'energy C3', density: 'u^3 - 3mu/eps u_x^2' },
    { name: 'C4', label: 'C4', density: 'u^4 - 12mu/eps u u_x^2 + 7.2(mu/eps)^2 u_xx^2' },
  ],
  waves: {
    keys: { speed: slider(0.5, 0.05, 2) },
    refusal: ({ eps, nu, mu }, { speed }) =>
      nu === 0
        ? (needsNonlinearity(eps) ?? speedBeyond(speed, 0, mu))
        : 'Viscosity damps every solitary wave. They exist only for nu = 0.',
    closedForm: () => ({ u: '3speed/eps sech(sqrt(speed/mu)/2 z)^2' }),
  },
  starters: { evolve: periodicRun(50, 512, { u: '(1 - tanh((|x + 15| - 20)/2))/2' }, 60, 0.02) },
};
