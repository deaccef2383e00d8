import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun, speedBeyond, wavesAt } from './shared';

export const complexMkdv: Equation = {
  id: 'complex-mkdv',
  name: 'Complex modified KdV',
  group: GROUPS.kdv,
  summary:
    'Transverse waves with a polarisation. Waves of one polarisation collide cleanly; crossed ones leave radiation.',
  source: PAPERS['complex-mkdv'],
  text: 'u_t + u_xxx + alpha (|u|^2 u)_x = 0',
  params: { alpha: slider(2, 0.5, 6, { help: 'Steepening' }) },
  complexFields: ['u'],
  integrals: [
    { name: 'I1re', label: 'real part of I1', density: 'u' },
    { name: 'I1im', label: 'imaginary part of I1', density: 'u', finish: (_, im) => im },
    { name: 'I1', label: 'modulus of I1', density: 'u', finish: (re, im) => Math.hypot(re, im) },
    { name: 'I2', label: 'momentum I2', density: '|u|^2' },
    { name: 'I3', label: 'energy I3', density: 'alpha/2 |u|^4 - |u_x|^2' },
  ],
  waves: {
    keys: { speed: slider(1, 0.1, 4), phase: slider(0, -3.14, 3.14, { help: 'Polarisation' }) },
    refusal: ({ alpha }, { speed }) =>
      alpha > 0 ? speedBeyond(speed, 0, 1) : 'Solitary waves exist only for a positive alpha.',
    closedForm: () => ({ u: 'sqrt(2speed/alpha) sech(sqrt(speed) z) exp(i phase)' }),
  },
  starters: { evolve: periodicRun(40, 512, wavesAt([2, -26], [0.5, -8, { phase: 1.57 }]), 26, 0.002) },
};
