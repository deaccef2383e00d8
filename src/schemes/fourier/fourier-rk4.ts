import { PAPERS } from '../../problem/papers';
import { defineScheme } from '../../problem/scheme';
import { fourStages } from './four-stages';
import { combination, identity, type ModeMatrix } from './mode-matrix';
import { PERIODIC_PDE } from './periodic-pde';
import { spectralStepper, type StepPlan } from './spectral-stepper';
import { rungeKuttaLimit, type Adjustment } from './stability';

/** Unlike the rounded 1/3, this and 2/3 add up to 1 exactly, so a constant mode does not drift. */
const THIRD = 1 - 2 / 3;

/** Classical Runge-Kutta on the whole equation, whose matrices `adjust` may change first. */
export const classicalRungeKutta = (dt: number, adjust: Adjustment = (form) => form): StepPlan =>
  fourStages(dt, ({ form, space }, { v, a, b, c, n1, n2, n3, n4 }) => {
    const { linear, weights } = adjust(form, space);
    const one = identity(linear.length, space.modes);
    const times = (factor: number, matrix: ModeMatrix): ModeMatrix => combination([factor, matrix]);
    const [halfLinear, halfWeights] = [times(dt / 2, linear), times(dt / 2, weights)];
    return [
      [
        [combination([1, one], [1, halfLinear]), v],
        [halfWeights, n1],
      ],
      [
        [one, v],
        [halfLinear, a],
        [halfWeights, n2],
      ],
      [
        [one, v],
        [times(dt, linear), b],
        [times(dt, weights), n3],
      ],
      // The first three slopes are already in the stages.
      [
        [times(-THIRD, one), v],
        [times(THIRD, one), a],
        [times(2 / 3, one), b],
        [combination([THIRD, one], [dt / 6, linear]), c],
        [times(dt / 6, weights), n4],
      ],
    ];
  });

export const fourierRk4 = defineScheme({
  ...PERIODIC_PDE,
  id: 'fourier-rk4',
  name: 'Fourier collocation with RK4',
  summary:
    'Derivatives are taken by FFT, and classical Runge-Kutta advances the whole equation. The fastest linear wave limits the step, so it suits equations whose frequencies are bounded.',
  formula: [
    String.raw`\hat u_t = F(\hat u) = L\hat u + N(\hat u)`,
    String.raw`\hat u^{n+1} = \hat u^n + \tfrac{\Delta t}{6}(F_1 + 2F_2 + 2F_3 + F_4)`,
  ],
  source: PAPERS['boussinesq-higher-order'],
  order: () => ({ space: 'spectral', time: 4 }),
  stableStep: (problem) => rungeKuttaLimit(problem),
  create: (problem) => spectralStepper(problem, {}, classicalRungeKutta(problem.time.dt)),
});
