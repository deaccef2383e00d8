import { mentions } from '../language/expr';
import { InputError } from '../language/input-error';
import { isPde, type Model } from '../language/model';
import { tabulate } from '../math/values';
import { ABSORBER_TERM } from '../problem/absorber';
import type { Solution } from '../problem/equation';
import type { Axis } from '../problem/grid';
import { closedFormOf } from '../problem/sources';
import { relativeResidual } from '../problem/system';
import type { Subject } from './probe';

const isAutonomous = (model: Model): boolean =>
  !isPde(model) ||
  model.fields.every(({ terms }) =>
    terms.every(
      ({ value, text }) =>
        text === ABSORBER_TERM ||
        (!mentions(value, ['x', 'y', 't']) &&
          mentions(
            value,
            model.inputs.map(({ name }) => name),
          )),
    ),
  );

/** Whether initial formulas that hold t solve the equation, tried at scattered places and times. */
function formulasSolve({ problem, formulas }: Subject): boolean {
  const { equation, model, grid, time } = problem;
  const isCandidate =
    equation.text &&
    model.fields.every(({ name }) => formulas.has(name)) &&
    [...formulas.values()].some((formula) => mentions(formula, ['t']));
  if (!isCandidate) return false;
  const scattered = (axis: Axis, ratio: number): Float64Array =>
    tabulate(200, (j) => axis.start + axis.length * (((j + 0.5) * ratio) % 1));
  const points = { x: scattered(grid.x, 0.7548776662), y: grid.y && scattered(grid.y, 0.569840291) };
  try {
    return [0.03, 0.41].every(
      (share) =>
        relativeResidual(problem, formulas, points, time.start + share * (time.end - time.start)) < 1e-8,
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A solution of the equation that the initial data suggest. Whether it fits them and the ends is yet to be seen. */
export function findSolution(subject: Subject): Solution | undefined {
  const { problem, formulas } = subject;
  const { initial, equation, model, document } = problem;
  const [first, ...others] = initial.waves;
  if (first && others.length === 0 && formulas.size === 0 && !document.initial?.samples) {
    if (first.factor || !isAutonomous(model)) return undefined;
    return { label: closedFormOf(problem, first) ? 'exact wave' : 'computed wave', at: initial.sample };
  }
  if (!first && !document.initial?.samples && formulasSolve(subject))
    return { label: 'exact solution', at: initial.sample };
  return equation.solution?.(problem);
}
