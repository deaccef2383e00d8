import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { formatNumber } from '../language/input-error';
import { integrateBounded } from '../math/stencils';
import { slider } from '../problem/settings';
import { gardnerRefusal, gardnerWave } from './gardner-wave';
import { GROUPS, periodicRun, speedBeyond } from './shared';

const HAMILTONIAN = 'alpha u^3/6 + alpha1 u^4/12';

export const gardnerOstrovsky: Equation = {
  id: 'gardner-ostrovsky',
  name: 'Gardner-Ostrovsky',
  group: GROUPS.kdv,
  summary: 'Internal waves in a rotating ocean. Rotation drains a soliton into long waves, until it dies.',
  source: PAPERS['gardner-ostrovsky'],
  text: '(u_t + c u_x + alpha u u_x + alpha1 u^2 u_x + beta u_xxx)_x = gamma u',
  params: {
    c: slider(0, -1, 1, { help: 'Speed of long linear waves' }),
    alpha: slider(1, -3, 3, { help: 'Quadratic steepening' }),
    alpha1: slider(0, -1, 1, { help: 'Cubic steepening' }),
    beta: slider(1, -2, 2, { help: 'Dispersion' }),
    gamma: slider(0, -0.01, 0.01, { help: 'Rotation' }),
  },
  integrals: [
    { name: 'mean', label: 'mean', density: 'u', finish: (sum, _, grid) => sum / grid.x.length },
    { name: 'energy', label: 'energy', density: 'u^2/2' },
    {
      name: 'spectralHamiltonian',
      label: 'Hamiltonian',
      density: `${HAMILTONIAN} - beta u_x^2/2 + gamma V^2/2`,
    },
    {
      name: 'hamiltonian',
      label: 'Hamiltonian by differences',
      density: `${HAMILTONIAN} - beta slope^2/2 + gamma runningSum^2/2`,
      isApproximate: true,
    },
  ],
  auxiliary: {
    V: ({ u }, calculus) => calculus.derivative(u, -1),
    slope: ({ u: { re } }, { grid }) => ({
      re: re.map((_, j) => (re[(j + 1) % re.length] - re.at(j - 1)!) / (2 * grid.x.h)),
    }),
    runningSum({ u }, { grid }) {
      const sums = integrateBounded(u.re, grid.x.h, u.re.length);
      const mean = sums.reduce((total, value) => total + value) / sums.length;
      return { re: sums.map((value) => value - mean) };
    },
  },
  waves: {
    keys: { speed: slider(0.3, -1, 1) },
    refusal({ c, alpha, alpha1, beta, gamma }, { speed }) {
      if (gamma === 0) return gardnerRefusal(speed, c, alpha, alpha1, beta);
      if (beta * gamma > 0)
        return `With beta gamma = ${formatNumber(beta * gamma)} every wave radiates. Solitary waves need beta gamma < 0.`;
      return speedBeyond(speed, c - 2 * Math.sign(beta) * Math.sqrt(-beta * gamma), beta);
    },
    closedForm: ({ alpha, gamma }) =>
      gamma === 0 ? { u: gardnerWave('c', 'alpha', 'alpha1', 'beta', alpha) } : undefined,
  },
  profile: {
    guess: '2(speed - c)/alpha exp(-|(c - speed)/beta| x^2/4)',
    defaults: { exponent: '1.75', stop: 'discrepancy' },
  },
  starters: {
    evolve: {
      ...periodicRun(200, 512, { u: 'sech((x - 60)/sqrt(12))^2' }, 400, 0.1),
      params: { gamma: 0.0005 },
    },
    profile: {
      params: { alpha1: -1, beta: -1, gamma: 0.001 },
      grid: { x: [-128, 128], n: 512 },
      boundary: 'periodic',
      initial: { u: '-0.1exp(-x^2/80)' },
      scheme: { id: 'petviashvili', options: { speed: 0.05 } },
    },
  },
};
