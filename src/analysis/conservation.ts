import { InputError } from '../language/input-error';
import { componentsOf, isPde, type PdeModel } from '../language/model';
import { addScaled, heights, maxAbs, maxModulus, type Values } from '../math/values';
import { conditionsOf } from '../problem/boundary';
import { Calculus } from '../problem/calculus';
import { integralsOf, type Densities } from '../problem/densities';
import { createGrid, pointsOf, type Grid } from '../problem/grid';
import type { Problem, State } from '../problem/problem';
import { SpectralSystem } from '../schemes/fourier/spectral-system';

/** Nothing enters or leaves through the ends, as long as the solution is flat there. */
function isClosed({ boundary, time, initial, model, grid }: Problem): boolean {
  if (boundary.kind !== 'prescribed') return true;
  const times = [0, 0.137, 0.5, 0.791, 1].map((share) => time.start + share * (time.end - time.start));
  const isUnforced = [boundary.left, boundary.right].every((end) =>
    conditionsOf(end).every((condition) => times.every((t) => end[condition]!(t) === 0)),
  );
  const values = heights(initial.state[model.fields[0].name]);
  return isUnforced && maxAbs([values[0], values[grid.points - 1]]) <= 1e-3 * maxAbs(values);
}

/** A smooth state without symmetries, which a small grid resolves even after it is raised to a power. */
function trialState(model: PdeModel, grid: Grid): State {
  const { x, y } = pointsOf(grid);
  const wave = (mean: number, shift: number): Float64Array =>
    x.map((place, j) => {
      const angle = (2 * Math.PI * place) / grid.x.length;
      const across = y ? (2 * Math.PI * y[j]) / grid.y!.length : 0;
      return (
        mean +
        0.2 * Math.sin(angle + shift) +
        0.1 * Math.cos(2 * angle + across + 3 * shift) +
        0.07 * Math.sin(angle + across + 5 * shift)
      );
    });
  return Object.fromEntries(
    componentsOf(model).map(({ name, field, timeOrder }, index) => {
      const hasMean =
        timeOrder === 0 && !model.fields.some((other) => other.name === field.name && other.zeroMean);
      const re = wave(hasMean ? 0.5 : 0, 0.7 + index);
      return [name, field.complex ? { re, im: wave(0, 2.3 + index) } : { re }];
    }),
  );
}

function ratesAt(model: PdeModel, grid: Grid, state: State, t: number): State {
  const system = new SpectralSystem(model, grid);
  const [spectra, terms, rates] = [system.state(state), system.terms(), system.state()];
  system.evaluate(terms, spectra)(t);
  system.combine(rates, [system.form.linear, spectra], [system.form.weights, terms])();
  return system.nodalState(rates);
}

/**
 * Which of the problem's integrals are conserved. For a differential equation it is measured: at a trial state, the
 * rate of change of the density must cancel over the domain. So it follows viscosity, forcing and typed integrals.
 */
export function conservedIntegrals(problem: Problem, prepare: (calculus: Calculus) => Densities): boolean[] {
  const { model, document, time, task } = problem;
  const none = integralsOf(problem).map(() => false);
  if (task !== 'evolve' || !isClosed(problem)) return none;
  if (!isPde(model))
    return integralsOf(problem).map(({ name }) => !Object.hasOwn(document.monitors ?? {}, name));
  const grid = createGrid({ ...document.grid, n: document.grid.y ? 32 : 64, ny: 24 }, true);
  const state = trialState(model, grid);
  const t = time.start + 0.37 * (time.end - time.start);
  try {
    const rates = ratesAt(model, grid, state, t);
    const nudge = Math.min(
      3e-4 / Math.max(...Object.values(rates).map(maxModulus)),
      1e-4 * Math.max(1, time.end - time.start),
    );
    const densities = prepare(new Calculus(grid));
    const [before, after, earlier, later] = [-nudge, nudge, -2 * nudge, 2 * nudge].map((dt) =>
      densities(
        {
          state: Object.fromEntries(
            Object.entries(state).map(([name, values]) => [name, addScaled(values, rates[name], dt)]),
          ),
        },
        t + dt,
      ),
    );
    const total = (values?: Float64Array): number => values?.reduce((sum, value) => sum + value, 0) ?? 0;
    const size = (values: Values): number => total(heights(values).map(Math.abs));
    return after.map((density, index) => {
      // A difference of fourth order, so that even a faint viscosity stands out from its error.
      const wide = addScaled(later[index]!, earlier[index]!, -1);
      const change = addScaled(addScaled(density!, before[index]!, -1), wide, -1 / 8);
      return Math.hypot(total(change.re), total(change.im)) <= 1e-9 * size(change) + 1e-15 * size(density!);
    });
  } catch (error) {
    if (error instanceof InputError) return none;
    throw error;
  }
}
