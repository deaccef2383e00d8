import type { Auxiliary, Equation } from '../../problem/equation';
import type { LatticeModel } from '../../problem/lattice-model';
import { slider } from '../../problem/settings';
import { computedWave } from '../../profiles/computed-wave';
import { profileGrid } from '../../profiles/lattice/burgers-waves';
import { GROUPS, wavesAt } from '../shared';
import { inU, profileRun, ringRun, sinc } from './shared';

/** The masses' velocities in the frame of their centre, from the rates of the springs between them. */
const velocity: Auxiliary = ({ u_t }, calculus, { task }) => {
  // On a profile's fine grid the masses lie one unit apart, not one node.
  if (task === 'profile') return calculus.spaceFor(u_t).multiply(u_t, siteSum(calculus.spaceFor(u_t).kx));
  let sum = 0;
  const sums = u_t.re.map((rate) => (sum += rate));
  const mean = sums.reduce((total, value) => total + value) / sums.length;
  return { re: sums.map((value) => value - mean) };
};

/** Undoes the difference over one unit, but for the modes that it wipes out. */
function siteSum(wavenumbers: Float64Array): { re: Float64Array; im: Float64Array } {
  const inverse = (k: number): number => (Math.abs(Math.sin(k / 2)) < 1e-9 ? 0 : -0.5 / Math.sin(k / 2));
  return { re: new Float64Array(wavenumbers.length), im: wavenumbers.map(inverse) };
}

/** The root of sinh(κ)/κ = |speed|. A wave's tails decay like exp(-2κ|z|). */
function steepnessAt(speed: number): number {
  let [low, high] = [0, 700];
  for (let count = 0; count < 100; count++) {
    const middle = (low + high) / 2;
    if (Math.sinh(middle) / middle < Math.abs(speed)) low = middle;
    else high = middle;
  }
  return high;
}

/** Equal masses on a ring. A spring squeezed by u pushes with the force u + `excess`, and stores `energy`. */
function chain(
  excess: string,
  energy: string,
): Pick<Equation, 'group' | 'model' | 'isLattice' | 'integrals' | 'auxiliary' | 'profile'> &
  Required<Pick<Equation, 'waves'>> {
  return {
    group: GROUPS.lattice,
    model: (params): LatticeModel => ({
      kind: 'lattice',
      fields: [{ name: 'u', complex: false, timeOrder: 2 }],
      stencil: [1, -2, 1],
      force: inU(`u + ${excess}`, params),
    }),
    isLattice: true,
    integrals: [
      { name: 'mass', label: 'total compression', density: 'u' },
      { name: 'energy', label: 'energy', density: `velocity^2/2 + ${energy}` },
    ],
    auxiliary: { velocity },
    waves: {
      keys: { speed: slider(1.2, -2.5, 2.5) },
      refusal: (_, { speed }) =>
        Math.abs(speed) > 1 ? undefined : 'Solitary waves are supersonic: they exist for |speed| above 1.',
      compute: (setup, wave) => computedWave(setup, wave, profileGrid(2 * steepnessAt(wave.values.speed))),
    },
    profile: {
      equation: (params) => ({
        key: 'speed',
        force: inU(excess, params),
        at: ({ speed }) => ({
          symbol: (k) => speed ** 2 - sinc(k / 2) ** 2,
          weight: (k) => sinc(k / 2) ** 2,
        }),
      }),
    },
  };
}

const MOTION = String.raw`\ddot u_j = F(u_{j+1}) - 2F(u_j) + F(u_{j-1})`;

export const fput: Equation = {
  ...chain('alpha u^2 + beta u^3', 'u^2/2 + alpha u^3/3 + beta u^4/4'),
  id: 'fput',
  name: 'Fermi-Pasta-Ulam-Tsingou lattice',
  summary:
    'Masses joined by slightly nonlinear springs; u is the compression of each. A long wave does not share its energy out, but breaks into solitary waves and nearly returns.',
  source: { authors: 'E. Fermi, J. Pasta, S. Ulam, M. Tsingou', title: 'Studies of Nonlinear Problems' },
  tex: [MOTION, String.raw`F(u) = u + \alpha u^2 + \beta u^3`],
  params: {
    alpha: slider(1, -2, 2, { help: 'Quadratic force' }),
    beta: slider(0, 0, 2, { help: 'Cubic force' }),
  },
  starters: {
    evolve: ringRun(128, wavesAt([1.3, -40], [-1.1, 30]), 60, 0.02),
    profile: profileRun('exp(-x^2/2)', 1.2),
  },
};

const exponentialChain = chain('exp(u) - 1 - u', 'exp(u) - 1 - u');

export const toda: Equation = {
  ...exponentialChain,
  id: 'toda',
  name: 'Toda lattice',
  summary:
    'Masses joined by exponential springs; u is the compression of each. The chain is integrable, so its solitons collide without leaving a ripple.',
  source: { authors: 'M. Toda', title: 'Vibration of a Chain with Nonlinear Interaction' },
  tex: [MOTION, String.raw`F(u) = e^u - 1`],
  params: {},
  waves: {
    ...exponentialChain.waves,
    closedForm(_, { speed }) {
      const kappa = steepnessAt(speed);
      return { u: `log(1 + (${Math.sinh(kappa)} sech(${kappa} z))^2)` };
    },
  },
  starters: {
    evolve: ringRun(128, wavesAt([1.6, -45], [-1.2, 30]), 50, 0.02),
    profile: profileRun('exp(-x^2/2)', 1.2),
  },
};
