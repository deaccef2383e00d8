import { PAPERS } from '../../problem/papers';
import { defineScheme } from '../../problem/scheme';
import { fourStages } from './four-stages';
import { combination, product } from './mode-matrix';
import { PERIODIC_PDE } from './periodic-pde';
import { phiFunctions } from './phi';
import { spectralStepper } from './spectral-stepper';
import { rungeKuttaLimit } from './stability';

export const ifrk4 = defineScheme({
  ...PERIODIC_PDE,
  id: 'ifrk4',
  name: 'Integrating-factor RK4',
  summary:
    'A change of variable removes the linear part, and classical Runge-Kutta advances what is left. It is simpler than ETDRK4, but the fast phases now sit inside the nonlinear term, so it needs smaller steps.',
  formula: [
    String.raw`\hat u_t = L\hat u + N(\hat u), \qquad w = e^{-Lt}\hat u`,
    String.raw`w_t = e^{-Lt} N(e^{Lt} w)`,
  ],
  source: PAPERS.benjamin,
  order: () => ({ space: 'spectral', time: 4 }),
  stableStep: (problem) => rungeKuttaLimit(problem, ({ weights }) => ({ linear: [], weights })),
  create(problem) {
    const { dt } = problem.time;
    const plan = fourStages(dt, ({ form: { linear, weights }, space }, { v, n1, n2, n3, n4 }) => {
      const [[half], [full]] = [dt / 2, dt].map((span) => phiFunctions(linear, span, space.modes));
      const halfWeights = product(half, weights);
      const middle = combination([dt / 3, halfWeights]);
      return [
        [
          [half, v],
          [combination([dt / 2, halfWeights]), n1],
        ],
        [
          [half, v],
          [combination([dt / 2, weights]), n2],
        ],
        [
          [full, v],
          [combination([dt, halfWeights]), n3],
        ],
        [
          [full, v],
          [combination([dt / 6, product(full, weights)]), n1],
          [middle, n2],
          [middle, n3],
          [combination([dt / 6, weights]), n4],
        ],
      ];
    });
    return spectralStepper(problem, {}, plan);
  },
});
