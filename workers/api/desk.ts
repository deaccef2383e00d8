import { checkExperiment } from '../../src/experiment/gate';
import type { Experiment } from '../../src/experiment/schema';

export { describe, equationChoices } from '../../src/experiment/desk/describe';
export { asText, starterOf, withDimensions, withText } from '../../src/experiment/desk/switch-equation';
export { withBoundary, withScheme } from '../../src/experiment/desk/switch-scheme';
export { withAnotherWave, withCrest, withFormulas } from '../../src/experiment/desk/waves';

export const check = (input: unknown): Experiment => checkExperiment(input).document;
