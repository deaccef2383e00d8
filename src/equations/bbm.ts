import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { formatNumber } from '../language/input-error';
import { slider } from '../problem/settings';
import { GROUPS, needsNonlinearity, periodicRun, wavesAt } from './shared';

export const bbm: Equation = {
  id: 'bbm',
  name: 'Benjamin-Bona-Mahony',
  group: GROUPS.regularised,
  summary:
    'The regularised long-wave equation. It is not integrable: its solitary waves shed a faint tail when they collide.',
  source: PAPERS.bbm,
  text: 'u_t + c u_x + eps u u_x - mu u_xxt = 0',
  params: {
    c: slider(1, 0, 2, { help: 'Speed of long linear waves' }),
    eps: slider(1.5, 0.2, 4, { help: 'Steepening' }),
    mu: slider(1 / 6, 0.05, 1, { above: 0, help: 'Dispersion' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'momentum', label: 'momentum', density: 'u^2 + mu u_x^2' },
    { name: 'energy', label: 'energy', density: 'c u^2 + eps u^3/3' },
  ],
  waves: {
    keys: { speed: slider(1.5, 1.02, 4) },
    refusal: ({ c, eps }, { speed }) =>
      needsNonlinearity(eps) ??
      (speed * (speed - c) > 0
        ? undefined
        : `Solitary waves exist for speeds above ${formatNumber(Math.max(c, 0))} or below ${formatNumber(Math.min(c, 0))}.`),
    closedForm: () => ({ u: '3(speed - c)/eps sech(sqrt((speed - c)/(mu speed))/2 z)^2' }),
    compareWith: 'wave of the same height',
  },
  starters: { evolve: periodicRun(40, 512, wavesAt([2.5, -30], [1.3, -16]), 25, 0.01) },
};
