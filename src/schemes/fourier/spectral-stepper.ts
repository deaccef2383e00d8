import type { PdeModel } from '../../language/model';
import { blowUpLimit } from '../../problem/bounds';
import type { Problem } from '../../problem/problem';
import type { Stepper } from '../../problem/scheme';
import type { SpectralChoices } from './spectral-form';
import { SpectralSystem, type Spectra } from './spectral-system';

/** Prepares a step from `state` at a time into `next`. */
export type StepPlan = (system: SpectralSystem, state: Spectra, next: Spectra) => (t: number) => void;

/** A one-step Fourier scheme as a stepper that keeps its last bounded state. */
export function spectralStepper(problem: Problem, choices: SpectralChoices, plan: StepPlan): Stepper {
  const system = new SpectralSystem(problem.model as PdeModel, problem.grid, choices);
  const [state, next] = [system.state(problem.initial.state), system.state()];
  const advance = plan(system, state, next);
  const limit = blowUpLimit(problem);
  return {
    step(t) {
      advance(t);
      if (!system.isBounded(next, limit)) return 'blow-up';
      system.copy(state, next);
      return 'running';
    },
    read: () => ({ state: system.nodalState(state) }),
  };
}
