import { buildModel } from '../language/build-model';
import type { Setup } from '../problem/problem';
import type { Motion, WaveEquation } from '../problem/profile-hints';
import { parameterExprs, systemOf } from '../problem/system';
import type { Stages } from './newton-cg';
import { ProfileProblem } from './profile-problem';
import type { Spectra } from './spectra';
import { waveEquationOf } from './wave-equation';

export const MOST_STAGES = 1000;
const USUAL_STEP = 0.01;

/** The parameter of the equation that continuation varies. Without one it varies the speed, or mu. */
export const continuedParameter = ({ equation, params }: Setup): string | undefined =>
  equation.profile?.continuation?.(params);

export function usualStageCount(setup: Setup, from: number): number {
  const name = continuedParameter(setup);
  const span = name ? Math.abs(setup.params.numbers[name] - from) : 0;
  return Math.min(MOST_STAGES, Math.max(0, Math.ceil(span / USUAL_STEP - 1e-9)));
}

/** The wave's equation and motion, this share of the way from the value `from` to those of the setup. */
export function partWay(setup: Setup, motion: Motion, from: number, share: number): [WaveEquation, Motion] {
  const whole = waveEquationOf(setup);
  if (share === 1) return [whole, motion];
  const between = (to: number): number => from + share * (to - from);
  const name = continuedParameter(setup);
  if (!name) return [whole, { ...motion, [whole.key]: between(motion[whole.key]) }];
  const { equation, grid } = setup;
  const { numbers, formulas } = setup.params;
  const params = { formulas, numbers: { ...numbers, [name]: between(numbers[name]) } };
  const system = systemOf(equation);
  const model = buildModel(system, {
    params: parameterExprs(equation, params, system),
    dimensions: grid.y ? 2 : 1,
  });
  return [waveEquationOf({ model, equation, params }), motion];
}

export function stagesOf(
  setup: Setup,
  motion: Motion,
  spectra: Spectra,
  from: number,
  steps: number,
): Stages {
  const count = Math.max(1, steps);
  return {
    count,
    at: (index) => new ProfileProblem(...partWay(setup, motion, from, (index + 1) / count), spectra),
  };
}
