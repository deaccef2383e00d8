import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun, wavesAt } from './shared';

const LORENTZ = 'sqrt(1 - speed^2)';
const BELL = `sech(sqrt(1 - frequency^2)/${LORENTZ} z)`;

export const kleinGordonZakharov: Equation = {
  id: 'klein-gordon-zakharov',
  name: 'Klein-Gordon-Zakharov',
  group: GROUPS.envelope,
  summary:
    'An electric field in a plasma digs a hole in the ion density and is trapped in it. Colliding waves may merge and collapse.',
  source: PAPERS['klein-gordon-zakharov'],
  text: 'phi_tt - phi_xx + phi + phi psi = 0; psi_tt - psi_xx = (|phi|^2)_xx',
  params: {},
  complexFields: ['phi'],
  integrals: [
    {
      name: 'energy',
      label: 'energy',
      density: '|phi_t|^2 + |phi_x|^2 + (1 + psi)|phi|^2 + (g^2 + psi^2)/2',
    },
    { name: 'momentum', label: 'momentum', density: 're(phi_x conj(phi_t)) + psi g/2' },
    { name: 'charge', label: 'charge', density: 'im(conj(phi) phi_t)' },
  ],
  auxiliary: { g: ({ psi_t }, calculus) => calculus.derivative(psi_t, -1) },
  waves: {
    keys: {
      speed: slider(0.3, -0.9, 0.9),
      frequency: slider(Math.SQRT1_2, -0.99, 0.99, { help: 'In the rest frame. It sets the height.' }),
      phase: slider(0, -3.14, 3.14),
    },
    heightKey: 'frequency',
    refusal: (_, { speed, frequency }) =>
      Math.abs(speed) < 1 && Math.abs(frequency) < 1
        ? undefined
        : 'Solitary waves exist for speeds and frequencies between -1 and 1.',
    closedForm: () => ({
      phi: `sqrt(2(1 - frequency^2)) ${LORENTZ} ${BELL} exp(i (phase + frequency/${LORENTZ} (t - speed (z + speed t))))`,
      psi: `-2(1 - frequency^2) ${BELL}^2`,
    }),
  },
  starters: {
    evolve: periodicRun(
      50,
      512,
      wavesAt([0.6, -18, { frequency: 0.92 }], [-0.6, 18, { frequency: 0.92 }]),
      60,
      0.02,
    ),
  },
};
