import { monomial } from '../language/operator';
import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, speedBeyond } from './shared';

const ACROSS = 'speed^2 (y - atY)^2';

export const kp: Equation = {
  id: 'kp',
  name: 'Kadomtsev-Petviashvili',
  group: GROUPS.kdv,
  summary:
    'KdV in the plane, for strong surface tension. Its solitary waves are lumps that decay algebraically in every direction.',
  source: PAPERS['imaginary-time'],
  text: '(u_t + (u^p)_x + u_xxx)_x = u_yy',
  params: { p: slider(2, 2, 4, { integer: true, min: 2, help: 'Power' }) },
  dimensions: [2],
  integrals: [
    { name: 'power', label: 'power', density: 'u^2' },
    { name: 'energy', label: 'energy', density: 'u_x^2/2 + V^2/2 - u^(p + 1)/(p + 1)' },
  ],
  auxiliary: { V: ({ u }, calculus) => calculus.apply(monomial({ x: -1, y: 1 }), u) },
  waves: {
    keys: { speed: slider(1, 0.2, 3), atY: slider(0, -20, 20, { help: 'Its place in y' }) },
    refusal: (_, { speed }) => speedBeyond(speed, 0, 1),
    closedForm: ({ p }) =>
      p === 2 ? { u: `12speed (3 + ${ACROSS} - speed z^2)/(3 + ${ACROSS} + speed z^2)^2` } : undefined,
  },
  starters: {
    evolve: {
      grid: { x: [-32, 32], n: 256, y: [-24, 24], ny: 128 },
      boundary: 'periodic',
      initial: {
        waves: [
          { speed: 1, at: -20 },
          { speed: 0.4, at: -6 },
        ],
      },
      scheme: { id: 'etdrk4' },
      time: { end: 40, dt: 0.02 },
    },
    profile: {
      grid: { x: [-30, 30], n: 256, y: [-30, 30], ny: 128 },
      boundary: 'periodic',
      initial: { u: 'exp(-x^2 - y^2)' },
      scheme: { id: 'petviashvili', options: { speed: 1 } },
    },
  },
};
