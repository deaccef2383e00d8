import type { Change } from '../../src/experiment/desk/change';
import * as choices from '../../src/experiment/desk/describe';
import * as equations from '../../src/experiment/desk/switch-equation';
import * as schemes from '../../src/experiment/desk/switch-scheme';
import { checkExperiment } from '../../src/experiment/gate';
import type { Experiment } from '../../src/experiment/schema';
import type { SchemeEntry, Task } from '../../src/problem/document';

export { describe } from '../../src/experiment/desk/describe';
export { asText } from '../../src/experiment/desk/switch-equation';
export { withBoundary } from '../../src/experiment/desk/switch-scheme';
export { withAnotherWave, withCrest, withFormulas } from '../../src/experiment/desk/waves';

export const check = (input: unknown): Experiment => checkExperiment(input).document;

const USUAL_EDITS = { ...choices, ...equations, ...schemes };
type Edits = typeof import('../../src/experiment/waves/edits');

/** A search for a wave has edits of its own, which keep its speed, guess and grid suited to the equation. */
const editsFor = async (task?: Task): Promise<Edits | typeof USUAL_EDITS> =>
  task === 'profile' ? import('../../src/experiment/waves/edits') : USUAL_EDITS;

export const equationChoices = async (task?: Task): Promise<choices.Choice[]> =>
  (await editsFor(task)).equationChoices();

export const starterOf = async (id: string, task?: Task): Promise<Experiment> =>
  (await editsFor(task)).starterOf(id, task);

export const withText = async (given: Experiment, text: string): Promise<Change> =>
  (await editsFor(given.task)).withText(given, text);

export const withDimensions = async (given: Experiment, dimensions: 1 | 2): Promise<Change> =>
  (await editsFor(given.task)).withDimensions(given, dimensions);

export const withScheme = async (given: Experiment, entry: SchemeEntry): Promise<Change> =>
  (await editsFor(given.task)).withScheme(given, entry);
