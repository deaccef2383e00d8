import type { ModeMatrix } from './mode-matrix';
import type { StepPlan } from './spectral-stepper';
import type { Spectra, SpectralSystem } from './spectral-system';

type Sum = [matrix: ModeMatrix, of: Spectra][];

/** The state and the three stages that follow from it, and the terms at each of the four. */
type Stages = Record<'v' | 'a' | 'b' | 'c' | 'n1' | 'n2' | 'n3' | 'n4', Spectra>;

/** A step whose stages stand at t, t + dt/2, t + dt/2 and t + dt. `tableau` gives a, b, c and the new state. */
export function fourStages(
  dt: number,
  tableau: (system: SpectralSystem, stages: Stages) => [a: Sum, b: Sum, c: Sum, next: Sum],
): StepPlan {
  return (system, v, next) => {
    const [a, b, c] = [system.state(), system.state(), system.state()];
    const [n1, n2, n3, n4] = [system.terms(), system.terms(), system.terms(), system.terms()];
    const sums = tableau(system, { v, a, b, c, n1, n2, n3, n4 });
    const evaluate = [n1, n2, n3, n4].map((terms, stage) => system.evaluate(terms, [v, a, b, c][stage]));
    const combine = [a, b, c, next].map((out, stage) => system.combine(out, ...sums[stage]));
    const delays = [0, dt / 2, dt / 2, dt];
    return (t) => {
      for (let stage = 0; stage < 4; stage++) {
        evaluate[stage](t + delays[stage]);
        combine[stage]();
      }
    };
  };
}
