import { isPde } from '../../language/model';
import { defineScheme } from '../../problem/scheme';
import { flag } from '../../problem/settings';
import { combination, product, type ModeMatrix } from './mode-matrix';
import { phiFunctions } from './phi';
import type { SpectralForm } from './spectral-form';
import { spectralStepper } from './spectral-stepper';

/** The matrices of one step. Those that multiply terms include the terms' weights. */
export function etdrk4Coefficients(
  { linear, weights }: SpectralForm,
  dt: number,
  modes: number,
): Record<'full' | 'half' | 'q' | 'f1' | 'f2' | 'f3', ModeMatrix> {
  const [full, phi1, phi2, phi3] = phiFunctions(linear, dt, modes);
  const [half, halfPhi1] = phiFunctions(linear, dt / 2, modes);
  const weighted = (...terms: [number, ModeMatrix][]): ModeMatrix =>
    combination([dt, product(combination(...terms), weights)]);
  return {
    full,
    half,
    q: weighted([1 / 2, halfPhi1]),
    f1: weighted([1, phi1], [-3, phi2], [4, phi3]),
    f2: weighted([2, phi2], [-4, phi3]),
    f3: weighted([-1, phi2], [4, phi3]),
  };
}

export const etdrk4 = defineScheme({
  id: 'etdrk4',
  name: 'ETDRK4',
  family: 'Fourier',
  task: 'evolve',
  summary:
    'Exponential time differencing. Each Fourier mode of the linear part is advanced exactly, so stiff dispersion sets no limit on the step, and four Runge-Kutta stages treat the rest.',
  formula: [
    String.raw`\hat u_t = L\hat u + N(\hat u)`,
    String.raw`\hat u^{n+1} = e^{L\Delta t}\hat u^n + f_1 N_1 + 2f_2(N_2 + N_3) + f_3 N_4`,
  ],
  source: { authors: 'S. M. Cox, P. C. Matthews', title: 'Exponential time differencing for stiff systems' },
  order: () => ({ space: 'spectral', time: 4 }),
  options: () => ({
    dealias: flag(false, { help: 'Drops the top third of the modes of the nonlinear terms.' }),
  }),
  refusal: ({ model }) => (isPde(model) ? undefined : 'It needs a differential equation in x and t.'),
  boundaries: () => ['periodic'],
  create: (problem, { dealias }) =>
    spectralStepper(problem, { dealias }, (system, v, next) => {
      const { dt } = problem.time;
      const { full, half, q, f1, f2, f3 } = etdrk4Coefficients(system.form, dt, system.space.modes);
      const a = system.state();
      const [n1, n2, n3, n4] = [system.terms(), system.terms(), system.terms(), system.terms()];
      // The middle stages borrow `next`, so that less passes through the cache.
      // prettier-ignore
      return system.stages(v, [
        { delay: 0, terms: n1, out: a, parts: [[q, n1], [half, v]] },
        { delay: dt / 2, terms: n2, out: next, parts: [[q, n2], [half, v]] },
        { delay: dt / 2, terms: n3, out: next, parts: [[combination([2, q]), n3, [-1 / 2, n1]], [half, a]] },
        { delay: dt, terms: n4, out: next, parts: [[f3, n4], [full, v], [f2, n2, [1, n3]], [f1, n1]] },
      ]);
    }),
});
