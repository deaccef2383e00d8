import type { Model } from '../../language/model';
import type { Equation, Solution } from '../../problem/equation';
import { PAPERS } from '../../problem/papers';
import { slider } from '../../problem/settings';
import { GROUPS } from '../shared';

const PARAMS = {
  D1: slider(1, 0.1, 2, { above: 0, help: 'Diffusivity of the fluid melt' }),
  D2: slider(0.1, 0.01, 1, { above: 0, help: 'Diffusivity of the rigid melt, where u is below Ccr' }),
  K: slider(0.5, 0.05, 2, { min: 0, help: 'Rate of attachment to the crystal' }),
  Ce: slider(0.3, 0, 0.6, { help: 'Concentration in equilibrium with the crystal' }),
  Ccr: slider(0.44, 0.2, 0.7, { help: 'Concentration below which the melt is rigid' }),
  Cinf: slider(0.7, 0.3, 0.95, { help: 'Concentration far from the crystal' }),
  balance: slider(0, 0, 1, { min: 0, max: 1, help: '0 is the published front speed; 1 conserves solute' }),
};

type Constants = Record<keyof typeof PARAMS, number>;

/** A one-phase Stefan problem in the frame of its front, with a diffusivity that jumps at Ccr. */
export interface StefanModel extends Model, Constants {
  kind: 'stefan';
}

export const isStefan = (model: Model): model is StefanModel => model.kind === 'stefan';

export const frontSpeed = ({ K, Ce, balance }: StefanModel, atFront: number): number =>
  (K * (atFront - Ce)) / (1 - balance * atFront);

/** A melt richer than 1 + Ce feeds a front of constant speed, with one exponential in the shell and one beyond. */
function steadyFront({ D1, D2, K, Ce, Ccr, Cinf, balance }: StefanModel): Solution | undefined {
  const speed = K * (Cinf - 1 - Ce);
  if (balance !== 0 || speed <= 0) return undefined;
  const shell = Ccr >= Cinf ? Infinity : Math.max(0, (-D2 * Math.log(Cinf - Ccr)) / speed);
  const valueAt = (x: number): number =>
    Cinf - Math.exp(-speed * (Math.min(x, shell) / D2 + Math.max(0, x - shell) / D1));
  return { label: 'steady front', at: ({ x }) => ({ u: { re: x.map(valueAt) } }) };
}

export const crystalGrowth: Equation = {
  id: 'crystal-growth',
  name: 'Crystal growth',
  group: GROUPS.other,
  summary:
    'A crystal grows into a glass melt and drains it. Where the concentration falls below a threshold the melt turns rigid, and this shell slows the supply.',
  source: PAPERS['crystal-growth'],
  tex: [
    String.raw`u_t = \bigl(D(u)\,u_x\bigr)_x + V u_x`,
    String.raw`D = \begin{cases} D_2 & u < C_{cr} \\ D_1 & u \ge C_{cr} \end{cases}`,
    String.raw`D u_x = K(u - C_e) \ \text{ at } x = 0`,
    String.raw`V = \dot\xi = \dfrac{K\,(u(0) - C_e)}{1 - \mathrm{balance}\cdot u(0)}`,
  ],
  model: ({ numbers }): StefanModel => ({
    ...(numbers as Constants),
    kind: 'stefan',
    fields: [{ name: 'u', complex: false, timeOrder: 1 }],
  }),
  params: PARAMS,
  integrals: [],
  solution: ({ model }) => (isStefan(model) ? steadyFront(model) : undefined),
  starters: {
    evolve: {
      grid: { x: [0, 60], n: 200 },
      boundary: { right: { u: 'Cinf' } },
      initial: { u: 'Cinf' },
      scheme: { id: 'front-fixing', options: { stretch: 6 } },
      time: { end: 100, dt: 0.05 },
    },
  },
};
