import type { Equation } from '../problem/equation';
import type { Numbers } from '../problem/scope';
import { slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun, speedBeyond, wavesAt } from './shared';

const KDV_WAVE = '3speed/eps sech(sqrt(speed/mu)/2 z)^2';
const LONE_WAVE = '35speed/(12eps) sech(sqrt(mu/(52delta)) z)^4';

/** With both dispersions only one speed has a closed form. */
const isLoneSpeed = ({ mu, delta }: Numbers, speed: number): boolean =>
  mu * delta > 0 && Math.abs((169 * delta * speed) / (36 * mu * mu) - 1) < 1e-12;

export const kawahara: Equation = {
  id: 'kawahara',
  name: 'Kawahara',
  group: GROUPS.kdv,
  summary:
    'KdV with fifth-order dispersion, for water near the critical surface tension. Fast solitary waves have oscillating tails, and collisions leave ripples.',
  text: 'u_t + eps u u_x + mu u_xxx - delta u_xxxxx = 0',
  params: {
    eps: slider(1, 0.2, 6, { help: 'Steepening' }),
    mu: slider(1, -1, 2, { help: 'Third-order dispersion' }),
    delta: slider(1, 0, 2, { help: 'Fifth-order dispersion' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'momentum', density: 'u^2' },
    { name: 'energy', label: 'energy', density: 'eps u^3/3 - mu u_x^2 - delta u_xx^2' },
  ],
  waves: {
    keys: { speed: slider(36 / 169, 0.05, 3) },
    // The wave must be faster (or slower) than every linear wave.
    refusal: ({ eps, mu, delta }, { speed }) =>
      needsNonlinearity(eps) ?? speedBeyond(speed, mu * delta < 0 ? (mu * mu) / (4 * delta) : 0, delta || mu),
    closedForm: (params, { speed }) =>
      params.delta === 0 ? { u: KDV_WAVE } : isLoneSpeed(params, speed) ? { u: LONE_WAVE } : undefined,
  },
  starters: { evolve: periodicRun(70, 512, wavesAt([1.2, -50], [36 / 169, -15]), 80, 0.01) },
};
