import type { Equation } from '../../problem/equation';
import type { LatticeModel } from '../../problem/lattice-model';
import { PAPERS } from '../../problem/papers';
import type { Multiplier } from '../../problem/profile-hints';
import { slider } from '../../problem/settings';
import { burgersLatticeWave } from '../../profiles/lattice/burgers-waves';
import { KERNEL_OPTIONS } from '../../profiles/lattice/options';
import { GROUPS, wavesAt } from '../shared';
import { inU, profileRun, ringRun, sinc } from './shared';

/** The symbol of the integral over [x - 1, x + 1], exact or by the trapezoidal rule with the step h. */
const windowSymbol =
  (h = 0): Multiplier =>
  (k) =>
    (2 * sinc(k) * Math.cos((k * h) / 2)) / sinc((k * h) / 2);

export const latticeBurgers: Equation = {
  id: 'lattice-burgers',
  name: 'Burgers lattice',
  group: GROUPS.lattice,
  summary:
    "Burgers' equation with a centred difference for the derivative. The sites disperse what would be a shock, and carry solitary waves a few sites wide.",
  source: PAPERS['lattice-burgers'],
  tex: [String.raw`\dot u_j + \tfrac14\bigl(u_{j+1}^2 - u_{j-1}^2\bigr) = 0`],
  model: (params): LatticeModel => ({
    kind: 'lattice',
    fields: [{ name: 'u', complex: false, timeOrder: 1 }],
    stencil: [0.25, 0, -0.25],
    force: inU('u^2', params),
  }),
  params: { background: slider(0, -1, 2, { help: 'The level that waves stand on' }) },
  isLattice: true,
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'hamiltonian', label: 'Hamiltonian', density: 'u^3/6' },
  ],
  waves: {
    keys: { speed: slider(1, -3, 3) },
    background: 'background',
    compute: burgersLatticeWave,
  },
  profile: {
    equation: (params) => ({
      key: 'speed',
      force: inU('-u^2/2', params),
      at({ speed, quadratureStep }) {
        const [level, scale] = [params.numbers.background, -2 * speed];
        const weight = windowSymbol(quadratureStep);
        return { symbol: (k) => 1 + (level / scale) * weight(k, 0), weight, level, scale };
      },
    }),
    options: { speed: slider(-0.5, -3, 3, { help: 'The speed of the wave.' }), ...KERNEL_OPTIONS },
    defaults: { exponent: '1.4', stop: 'residual-only', maxIterations: 1000 },
    factorFromSums: true,
  },
  starters: {
    evolve: { ...ringRun(200, wavesAt([2, -80], [1.25, -50]), 80, 0.01), params: { background: 1 } },
    profile: profileRun('background - exp(-x^2/2)', -0.5),
  },
};
