import { EQUATIONS } from '../equations';
import { catalogueEquation } from '../experiment/read-equation';
import { Run } from '../experiment/run';

/** A small periodic experiment for a catalogue id or a typed equation. */
export const experiment = (equation, initial, more = {}) => ({
  version: 1,
  equation:
    typeof equation !== 'string' ? equation : equation.includes('=') ? { text: equation } : { id: equation },
  grid: { x: [-30, 30], n: 256 },
  initial,
  time: { end: 1, dt: 0.01 },
  ...more,
});

/** Runs a document for some steps, by default to its end. */
export async function firstAndLast(document, steps = Infinity) {
  const run = await Run.start(document);
  const first = await run.frame();
  await run.advance(steps);
  const last = await run.frame();
  run.dispose();
  return { info: run.info, first, last };
}

/** The equation's id and the task of every starter. */
export const STARTERS = EQUATIONS.flatMap(({ id, starters }) =>
  Object.keys(starters).map((task) => [id, task]),
);

export function starterOf(id, task = 'evolve') {
  const { params, ...starter } = catalogueEquation(id).starters[task];
  return { version: 1, task, equation: { id, params }, ...starter };
}
