import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import type { Numbers } from '../problem/scope';
import { slider } from '../problem/settings';
import { GROUPS, periodicRun, wavesAt } from './shared';

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(b);

function closedForm({ alpha, beta, a, p, gamma, q }: Numbers, speed: number): string | undefined {
  if (beta === 0 && gamma === 0 && alpha > 0 && a > 0 && speed > 1) {
    return '((p + 1)(p + 2)(speed - 1)/(2a))^(1/p) sech(p/2 sqrt((speed - 1)/(alpha speed)) z)^(2/p)';
  }
  if (beta !== 1) return undefined;
  if (alpha === 0 && a === -30 && p === 2 && gamma === 60 && q === 4 && speed === 0.5) return 'sech(z)';
  const isQuartic =
    alpha > 0 &&
    alpha < 13 / 6 &&
    p === 1 &&
    gamma === 0 &&
    a !== 0 &&
    isNear(speed, 169 / (169 - 36 * alpha ** 2));
  return isQuartic ? '35(speed - 1)/(12a) sech(sqrt(13(speed - 1)/(144 speed alpha)) z)^4' : undefined;
}

export const rosenau: Equation = {
  id: 'rosenau',
  name: 'Rosenau',
  group: GROUPS.regularised,
  summary:
    'A continuum model of a dense lattice. Its solitary waves have no closed form, and their tails oscillate.',
  source: PAPERS.rosenau,
  text: 'u_t + u_x - alpha u_xxt + beta u_xxxxt + a u^p u_x + gamma u^q u_x = 0',
  params: {
    alpha: slider(0, 0, 2, { help: 'BBM dispersion' }),
    beta: slider(1, 0, 2, { help: 'Rosenau dispersion' }),
    a: slider(1, 0.2, 3, { help: 'First nonlinearity' }),
    p: slider(1, 1, 6, { integer: true, min: 1, help: 'Its power' }),
    gamma: slider(0, -0.1, 2, { help: 'Second nonlinearity' }),
    q: slider(4, 1, 6, { integer: true, min: 1, help: 'Its power' }),
  },
  integrals: [
    { name: 'mass', label: 'mass', density: 'u' },
    { name: 'energy', label: 'energy', density: '(u^2 + alpha u_x^2 + beta u_xx^2)/2' },
    {
      name: 'hamiltonian',
      label: 'Hamiltonian',
      density: 'u^2/2 + a u^(p + 2)/((p + 1)(p + 2)) + gamma u^(q + 2)/((q + 1)(q + 2))',
    },
  ],
  waves: {
    keys: { speed: slider(1.8, 1.05, 4) },
    closedForm(params, { speed }) {
      const u = closedForm(params, speed);
      return u ? { u } : undefined;
    },
  },
  profile: { guess: '2exp(-x^2/6)' },
  starters: {
    evolve: periodicRun(150, 1024, wavesAt([2.5, -120], [1.5, -80]), 90, 0.02),
    profile: {
      grid: { x: [-20, 20], n: 512 },
      boundary: 'periodic',
      initial: { u: '2exp(-x^2/6)' },
      scheme: { id: 'petviashvili', options: { speed: 1.8 } },
    },
  },
};
