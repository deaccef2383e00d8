import type { Equation } from '../problem/equation';
import { slider } from '../problem/settings';
import { frontWave, GROUPS, periodicRun, slowerThanLight, wavesAt } from './shared';

const LORENTZ = 'sqrt(1 - speed^2)';
const BINDING = 'sqrt(1 - frequency^2)';

const kink = (z: string): string => `4 charge atan(exp(${z}/${LORENTZ}))`;
const breather = (z: string): string =>
  `4 atan(${BINDING}/frequency cos(frequency (${LORENTZ} t - speed ${z}/${LORENTZ})) sech(${BINDING} ${z}/${LORENTZ}))`;

export const sineGordon: Equation = {
  id: 'sine-gordon',
  name: 'Sine-Gordon',
  group: GROUPS.envelope,
  summary:
    'A chain of pendulums, or a long Josephson junction. A kink is one full twist; a kink and an antikink pass through each other, or bind into a breather.',
  text: 'u_tt - u_xx + sin(u) = 0',
  params: {},
  integrals: [
    { name: 'energy', label: 'energy', density: '(u_t^2 + u_x^2)/2 + 1 - cos(u)' },
    { name: 'momentum', label: 'momentum', density: '-u_t u_x' },
    { name: 'charge', label: 'topological charge', density: 'u_x/(2pi)' },
  ],
  waves: {
    keys: {
      speed: slider(0.5, -0.95, 0.95),
      charge: slider(1, -1, 1, {
        integer: true,
        min: -1,
        max: 1,
        help: '1 is a kink, -1 an antikink and 0 a breather.',
      }),
      frequency: slider(0.5, 0.05, 0.99, { above: 0, when: { charge: [0] }, help: 'In the rest frame' }),
    },
    heightKey: null,
    isFront: true,
    refusal: (_, { speed, charge, frequency }) =>
      slowerThanLight(speed) ??
      (charge === 0 && frequency >= 1 ? 'A breather has a frequency below 1.' : undefined),
    closedForm: (_, { charge }, { grid }) => ({ u: frontWave(charge ? kink : breather, '2pi charge', grid) }),
  },
  starters: { evolve: periodicRun(30, 512, wavesAt([0.6, -12], [-0.6, 12, { charge: -1 }]), 40, 0.02) },
};
