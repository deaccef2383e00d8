import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { formula, number, slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun, speedBeyond, wavesAt } from './shared';

const ENERGY = 'beta u^3/6 - gamma u H(u_x)/2 + delta u_x^2/2';
const KDV_WAVE = '3(speed - alpha)/beta sech(sqrt((alpha - speed)/delta)/2 z)^2';
const PERIODIC_BO_WAVE =
  '2 gamma^2 (2pi/period)^2/(beta (speed - alpha)) / (1 - sqrt(1 - (2pi gamma/period/(speed - alpha))^2) cos(2pi/period z))';

export const benjamin: Equation = {
  id: 'benjamin',
  name: 'Benjamin and Benjamin-Ono',
  group: GROUPS.kdv,
  summary:
    'Waves on an interface above deep water, with a nonlocal dispersion. With delta = 0 it is the Benjamin-Ono equation, whose solitons decay only algebraically.',
  source: PAPERS.benjamin,
  text: 'u_t + alpha u_x + beta u u_x - gamma H(u_xx) - delta u_xxx = forcing',
  params: {
    alpha: slider(1, -2, 2, { help: 'Speed of long linear waves' }),
    beta: slider(1, -2, 2, { help: 'Steepening' }),
    gamma: slider(0.5, -1, 1.5, { help: 'Deep-water dispersion' }),
    delta: slider(1, -1, 2, { help: 'Surface tension' }),
    forcing: formula('0', ['x', 't'], { advanced: true }),
  },
  options: {
    referenceSpeed: number(0, {
      advanced: true,
      help: 'The speed that shape and phase errors are measured against. With 0 it is that of a lone wave.',
    }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'l2norm', label: 'L² norm', density: 'u^2', finish: Math.sqrt },
    { name: 'energy', label: 'energy E', density: ENERGY },
    { name: 'hamiltonian', label: 'Hamiltonian H', density: `${ENERGY} + u^2/2` },
  ],
  waves: {
    keys: { speed: slider(0.75, -1, 3) },
    refusal({ alpha, beta, gamma, delta }, { speed }, { grid }) {
      if (delta === 0)
        return (
          needsNonlinearity(beta) ?? speedBeyond(speed, alpha + (2 * Math.PI * gamma) / grid.x.length, gamma)
        );
      // The wave must be slower (or faster) than every linear wave.
      const extremeSpeed = gamma * delta > 0 ? alpha - gamma ** 2 / (4 * delta) : alpha;
      return needsNonlinearity(beta) ?? speedBeyond(speed, extremeSpeed, -delta);
    },
    closedForm: ({ gamma, delta }) =>
      delta === 0 ? { u: PERIODIC_BO_WAVE } : gamma === 0 ? { u: KDV_WAVE } : undefined,
  },
  profile: {
    guess: KDV_WAVE.replace('z', 'x'),
    continuation: ({ numbers: { delta } }) => (delta === 0 ? undefined : 'gamma'),
  },
  starters: {
    evolve: {
      ...periodicRun(60, 1024, wavesAt([1, -40], [0.3, -10]), 90, 0.01),
      params: { alpha: 0, gamma: 1, delta: 0 },
    },
    profile: {
      params: { gamma: 0.9 },
      grid: { x: [-64, 64], n: 512 },
      boundary: 'periodic',
      initial: { u: '-0.75sech(x/4)^2' },
      scheme: { id: 'newton-cg', options: { speed: 0.75, continuationSteps: 9 } },
    },
  },
};
