import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { gardnerRefusal, gardnerWave } from './gardner-wave';
import { GROUPS, periodicRun, wavesAt } from './shared';

export const gardner: Equation = {
  id: 'gardner',
  name: 'Gardner',
  group: GROUPS.kdv,
  summary:
    'Internal waves in a layered sea. The cubic term caps the height, so the fastest solitons widen into table tops.',
  source: PAPERS.gardner,
  text: 'u_t + mu1 u u_x + mu2 u^2 u_x + mu3 u_xxx = 0',
  params: {
    mu1: slider(4, 0, 10, { help: 'Quadratic steepening' }),
    mu2: slider(-3, -6, 6, { help: 'Cubic steepening' }),
    mu3: slider(1, 0.2, 3, { help: 'Dispersion' }),
  },
  integrals: [
    { name: 'mass', label: 'mass M', density: 'u' },
    { name: 'momentum', label: 'momentum E', density: 'u^2' },
    { name: 'energy', label: 'energy H', density: 'mu1 u^3/3 + mu2 u^4/6 - mu3 u_x^2' },
  ],
  waves: {
    keys: { speed: slider(0.5, 0.05, 1) },
    refusal: ({ mu1, mu2, mu3 }, { speed }) => gardnerRefusal(speed, 0, mu1, mu2, mu3),
    closedForm: ({ mu1 }) => ({ u: gardnerWave('0', 'mu1', 'mu2', 'mu3', mu1) }),
  },
  starters: { evolve: periodicRun(70, 512, wavesAt([0.8888, -45], [0.3, -12]), 110, 0.01) },
};
