import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { formatNumber } from '../language/input-error';
import { slider } from '../problem/settings';
import { inverseLaplacian } from './inverse-laplacian';
import { GROUPS, needsNonlinearity, periodicRun, wavesAt } from './shared';

export const boussinesqParadigm: Equation = {
  id: 'boussinesq-paradigm',
  name: 'Boussinesq paradigm',
  group: GROUPS.boussinesq,
  summary: 'Long waves that run both ways, on a line or in the plane. Solitary waves can meet head on.',
  source: PAPERS['boussinesq-paradigm'],
  text: 'u_tt = laplacian(u) + beta1 laplacian(u_tt) - beta2 laplacian^2(u) + laplacian(alpha u^2 + a3 u^3 + a5 u^5)',
  params: {
    beta1: slider(1.5, 0, 3, { help: 'Inertial dispersion' }),
    beta2: slider(0.5, 0, 2, { help: 'Elastic dispersion' }),
    alpha: slider(3, -6, 6, { help: 'Quadratic term' }),
    a3: slider(0, -2, 2, { help: 'Cubic term', advanced: true }),
    a5: slider(0, -2, 2, { help: 'Quintic term', advanced: true }),
  },
  dimensions: [1, 2],
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    {
      name: 'energy',
      label: 'energy',
      density: '(u_t P + beta1 u_t^2 + u^2 + beta2 (u_x^2 + u_y^2))/2 + alpha u^3/3 + a3 u^4/4 + a5 u^6/6',
    },
  ],
  auxiliary: { P: ({ u_t }, { grid }) => inverseLaplacian(u_t, grid) },
  waves: {
    keys: { speed: slider(1.5, -2.5, 2.5) },
    refusal({ beta1, beta2, alpha, a3, a5 }, { speed }) {
      if ((speed ** 2 - 1) * (beta1 * speed ** 2 - beta2) > 0)
        return a3 || a5 ? undefined : needsNonlinearity(alpha);
      const [low, high] = [1, Math.sqrt(beta2 / beta1)].sort((a, b) => a - b);
      return `Solitary waves exist for |speed| below ${formatNumber(low)}${high < Infinity ? ` or above ${formatNumber(high)}` : ''}.`;
    },
    closedForm: ({ a3, a5 }) =>
      a3 || a5
        ? undefined
        : { u: '1.5(speed^2 - 1)/alpha sech(sqrt((speed^2 - 1)/(beta1 speed^2 - beta2))/2 z)^2' },
  },
  starters: { evolve: periodicRun(80, 512, wavesAt([1.8, -40], [-1.4, 35]), 50, 0.02) },
};
