import { compileNodal } from '../../language/evaluate';
import type { Expr } from '../../language/expr';
import { rateName, type PdeModel } from '../../language/model';
import { symbolOn } from '../../language/operator';
import type { FourierSpace } from '../../math/fft/fourier-space';
import { addScaled, heights, maxAbs, maxModulus, zeros, type Values } from '../../math/values';
import { Calculus } from '../../problem/calculus';
import { fourierSpaceOf, pointsOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { isComplexModel, spectralForm, type SpectralForm } from './spectral-form';

/** Classical Runge-Kutta is stable up to this |λ| dt on the negative axis, and up to 2.83 on the imaginary one. */
const RK4_REACH = 2.78;

/** What a scheme makes of a model's matrices. */
export type Adjustment = (
  form: SpectralForm,
  space: FourierSpace,
) => Pick<SpectralForm, 'linear' | 'weights'>;

/** An entry of a non-negative matrix, at every mode. Entries in one place add up. */
interface Entry {
  row: number;
  column: number;
  sizes: Float64Array;
}

/** By input and term: how steeply the term depends on the input, at the worst node of the initial state. */
function steepestSlopes({ model, grid, initial, time }: Problem, terms: Expr[]): number[][] {
  const { inputs } = model as PdeModel;
  const calculus = new Calculus(grid);
  const { x, y } = pointsOf(grid);
  const values = Object.fromEntries(
    inputs.map(({ name, field, timeOrder, operator }) => [
      name,
      calculus.apply(operator, initial.state[timeOrder ? rateName(field) : field]),
    ]),
  );
  const evaluate = compileNodal(terms);
  const termsWith = (changed: Record<string, Values>): Values[] =>
    evaluate({ ...values, ...changed, x: { re: x }, y: y ? { re: y } : 0, t: time.start }, x.length);
  const base = termsWith({});
  return inputs.map(({ name }) => {
    const nudge = 1e-7 * (maxModulus(values[name]) || 1);
    const ones = new Float64Array(x.length).fill(1);
    const directions = values[name].im ? [{ re: ones }, { ...zeros(x.length), im: ones }] : [{ re: ones }];
    const nudged = directions.map((way) => termsWith({ [name]: addScaled(values[name], way, nudge) }));
    return base.map(
      (term, index) => Math.max(...nudged.map((of) => maxModulus(addScaled(of[index], term, -1)))) / nudge,
    );
  });
}

/** The largest spectral radius over the modes. The power method takes two steps at a time, as waves pair ±λ. */
function largestRadius(entries: Entry[], size: number, modes: number): number {
  const apply = (vector: Float64Array[]): Float64Array[] => {
    const image = vector.map(() => new Float64Array(modes));
    for (const { row, column, sizes } of entries)
      for (let j = 0; j < modes; j++) image[row][j] += sizes[j] * vector[column][j];
    return image;
  };
  let vector: Float64Array[] = Array.from({ length: size }, () => new Float64Array(modes).fill(1 / size));
  let growth: Float64Array = new Float64Array(modes);
  for (let sweep = 0; sweep < (size === 1 ? 1 : 8); sweep++) {
    const image = apply(apply(vector));
    growth = image.reduce((sum, part) => sum.map((value, j) => value + part[j]));
    vector = image.map((part) => part.map((value, j) => value / (growth[j] || 1)));
  }
  return Math.sqrt(maxAbs(growth));
}

/**
 * The step limit of four Runge-Kutta stages, from the equation linearised about its initial state with the
 * coefficients frozen at their largest. `explicit` gives the matrices that the stages treat.
 */
export function rungeKuttaLimit(problem: Problem, explicit: Adjustment = (form) => form): number | undefined {
  const model = problem.model as PdeModel;
  const space = fourierSpaceOf(problem.grid, isComplexModel(model));
  const form = spectralForm(model, space);
  const { components, terms } = form;
  const { linear, weights } = explicit(form, space);
  const entries: Entry[] = linear.flatMap((line, row) =>
    line.flatMap((entry, column) => (entry ? { row, column, sizes: heights(entry) } : [])),
  );
  steepestSlopes(problem, terms).forEach((slopes, index) => {
    const input = model.inputs[index];
    const symbol = heights(symbolOn(input.operator, space));
    const column = components.findIndex(
      ({ field, timeOrder }) => field.name === input.field && timeOrder === input.timeOrder,
    );
    weights.forEach((line, row) =>
      line.forEach((weight, term) => {
        if (!weight || !slopes[term]) return;
        const sizes = heights(weight).map((size, j) => size * space.points * slopes[term] * symbol[j]);
        entries.push({ row, column, sizes });
      }),
    );
  });
  const limit = RK4_REACH / largestRadius(entries, components.length, space.modes);
  return Number.isFinite(limit) && limit > 0 ? limit : undefined;
}
