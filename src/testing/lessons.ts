import { recordRun } from '../experiment/files/record';
import { withControl } from '../library/lessons/lesson';

const runs = new Map();

/** The whole run of a lesson's step, with its control at a value. `more` replaces keys of its document. */
export function watch(step, value, more = {}, count = 41) {
  const own = { version: 1, ...step.experiment, ...more };
  const document = value === undefined ? own : withControl(own, step.control, value);
  const key = JSON.stringify([document, count]);
  if (!runs.has(key)) runs.set(key, recordRun(document, { count, keepsStates: true }));
  return runs.get(key);
}
