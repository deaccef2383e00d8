import type { Equation } from '../problem/equation';
import { slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun, speedBeyond, wavesAt } from './shared';

export const zakharovKuznetsov: Equation = {
  id: 'zakharov-kuznetsov',
  name: 'Zakharov-Kuznetsov',
  group: GROUPS.kdv,
  summary:
    'Ion sound along a magnetic field: KdV in the plane, with round solitary waves. In a collision the taller one gains and the lower one loses.',
  text: 'u_t + eps u u_x + laplacian(u_x) = 0',
  params: { eps: slider(6, 0.5, 12, { help: 'Steepening' }) },
  dimensions: [2],
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'momentum', density: 'u^2' },
    { name: 'energy', label: 'energy', density: 'eps u^3/3 - u_x^2 - u_y^2' },
  ],
  waves: {
    keys: { speed: slider(1, 0.2, 3), atY: slider(0, -12, 12, { help: 'Its place in y' }) },
    refusal: ({ eps }, { speed }) => needsNonlinearity(eps) ?? speedBeyond(speed, 0, 1),
  },
  starters: {
    evolve: {
      ...periodicRun(24, 192, wavesAt([1.6, -15], [0.5, -4, { atY: 1 }]), 20, 0.01),
      grid: { x: [-24, 24], n: 192, y: [-16, 16], ny: 128 },
    },
  },
};
