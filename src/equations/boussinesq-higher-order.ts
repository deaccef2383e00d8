import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import type { Numbers } from '../problem/scope';
import { slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun } from './shared';

const Q = '(p^2 + 2p + 5)';
const LONE_WAVE = `(eta1^2 speed^2 (p + 1)(p + 3)(3p + 1)/(2 alpha eta2 ${Q}^2))^(1/(p - 1)) sech((p - 1) sqrt(eta1/(4 eta2 ${Q})) z)^(4/(p - 1))`;
const IMPROVED_WAVE =
  '((p + 1)(speed^2 - 1)/(2alpha))^(1/(p - 1)) sech((p - 1)/2 sqrt((speed^2 - 1)/eta1)/speed z)^(2/(p - 1))';

/** With eta2 > 0 only one speed has a closed form. */
function closedForm({ eta1, eta2, p, alpha }: Numbers, speed: number): string | undefined {
  if (alpha <= 0 || eta1 <= 0) return undefined;
  if (eta2 === 0) return IMPROVED_WAVE;
  const loneSquare = 1 / (1 - (2 * eta1 * (p + 1)) ** 2 / (eta2 * (p * p + 2 * p + 5) ** 2));
  return Math.abs(speed ** 2 - loneSquare) < 1e-12 ? LONE_WAVE : undefined;
}

export const boussinesqHigherOrder: Equation = {
  id: 'boussinesq-higher-order',
  name: 'Higher-order Boussinesq',
  group: GROUPS.boussinesq,
  summary: 'Strain waves in a nonlocal elastic solid. Data of negative energy blow up in a finite time.',
  source: PAPERS['boussinesq-higher-order'],
  text: 'u_tt = u_xx + eta1 u_xxtt - eta2 u_xxxxtt + alpha (u^p)_xx',
  params: {
    eta1: slider(1, 0, 3, { help: 'Fourth-order dispersion' }),
    eta2: slider(1, 0, 3, { help: 'Sixth-order dispersion' }),
    p: slider(2, 2, 5, { integer: true, min: 2, help: 'Power' }),
    alpha: slider(1, -2, 2, { help: 'Nonlinearity' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'momentum', density: 'u (W - eta1 u_xt + eta2 u_xxxt)' },
    {
      name: 'energy',
      label: 'energy',
      density: 'W (W - eta1 u_xt + eta2 u_xxxt) + u^2 + 2 alpha u^(p + 1)/(p + 1)',
    },
  ],
  auxiliary: { W: ({ u_t }, calculus) => calculus.derivative(u_t, -1) },
  waves: {
    keys: { speed: slider(13 / Math.sqrt(133), -2.5, 2.5) },
    refusal: ({ alpha }, { speed }) =>
      needsNonlinearity(alpha) ??
      (Math.abs(speed) > 1 ? undefined : 'Solitary waves exist for |speed| above 1.'),
    closedForm(params, { speed }) {
      const u = closedForm(params, speed);
      return u ? { u } : undefined;
    },
  },
  starters: {
    evolve: periodicRun(
      100,
      512,
      { waves: [-1, 1].map((side) => ({ speed: (-side * 13) / Math.sqrt(133), at: 40 * side })) },
      72,
      0.05,
    ),
  },
};
