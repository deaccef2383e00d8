import { compileReal } from '../language/evaluate';
import { formatNumber, InputError, suggestion, within } from '../language/input-error';
import { componentsOf, isPde } from '../language/model';
import { isComplex } from '../language/program';
import { withAbsorber } from '../problem/absorber';
import type { Boundary, End } from '../problem/boundary';
import { readDensities } from '../problem/densities';
import type { BoundaryEntry, GridEntry, ProblemEntry } from '../problem/document';
import type { Equation } from '../problem/equation';
import { createGrid } from '../problem/grid';
import type { Setup, TimeGrid, Wave } from '../problem/problem';
import type { Options, Scheme } from '../problem/scheme';
import type { Scope } from '../problem/scope';
import type { Formulas } from '../problem/sources';
import { derivedWaves } from '../profiles/derived-waves';
import { backgroundOf } from './initial-data';
import { LIMITS } from './limits';
import { checkMemory } from './memory';
import { readEquation, readModel, readParams, type ReadParams } from './read-equation';
import { checkSamples, readFormulas, readInitialFormulas, readWave } from './read-initial';
import { completeEntrants, readScheme } from './read-scheme';
import { readShape, type Experiment } from './schema';

/** An experiment that has passed the gate. */
export interface Checked {
  /** With every default written out, so that it does not depend on them. */
  document: Experiment;
  setup: Setup;
  scheme: Scheme;
  options: Options;
  formulas: Formulas;
  waves: Wave[];
  exact: Formulas;
}

function checkGrid({ n, y, ny }: GridEntry, equation: Equation): void {
  const { dimensions = [1], name } = equation;
  if (!y && ny !== undefined) throw new InputError('"ny" needs an interval "y".', { key: 'grid.y' });
  if (!dimensions.includes(y ? 2 : 1))
    throw new InputError(`${name} needs ${y ? 'a grid of one dimension' : 'a second dimension'}.`, {
      key: 'grid.y',
    });
  const most = y ? LIMITS.side2d : LIMITS.points1d;
  const key = n > most ? 'grid.n' : (ny ?? 0) > most ? 'grid.ny' : undefined;
  if (key)
    throw new InputError(
      `A grid of ${y ? 'two dimensions' : 'one dimension'} may have ${most} intervals${y ? ' a side' : ''}.`,
      { key },
    );
}

function readBoundary(entry: BoundaryEntry, scope: Scope): Boundary {
  if (typeof entry === 'string') return { kind: entry };
  const read = (side: 'left' | 'right'): End =>
    Object.fromEntries(
      Object.entries(entry[side] ?? {}).map(([condition, text]) => {
        const place = { key: `boundary.${side}.${condition}`, text: String(text) };
        return [condition, within(place, () => compileReal(scope.read(text, place.key, ['t']), ['t']))];
      }),
    );
  return { kind: 'prescribed', left: read('left'), right: read('right') };
}

/** The steps of a run. Without `dt` it is one step, until one has been chosen. */
export function timeGridOf({ task, time }: ProblemEntry): TimeGrid {
  if (task !== 'evolve') {
    if (time) throw new InputError(`The task "${task}" has no time.`, { key: 'time' });
    return { start: 0, end: Infinity, dt: 1, steps: Infinity };
  }
  if (!time) throw new InputError('This key is missing.', { key: 'time' });
  const { start = 0, end } = time;
  const span = end - start;
  if (span < 0)
    throw new InputError(`The end must not come before the start, ${formatNumber(start)}.`, {
      key: 'time.end',
    });
  const steps = span && Math.max(1, Math.ceil(span / (time.dt ?? span) - 1e-9));
  if (!(steps <= LIMITS.steps)) {
    throw new InputError(
      `This takes ${formatNumber(steps)} steps, and a run may take ${formatNumber(LIMITS.steps)}.`,
      { key: 'time.dt' },
    );
  }
  return { start, end, dt: steps ? span / steps : (time.dt ?? 1), steps };
}

/** Reads the equation, the grid and the boundary, which is enough to ask schemes whether they apply. */
export function readSetup(document: ProblemEntry): Setup & Pick<ReadParams, 'values' | 'further'> {
  const { task = 'evolve', boundary = 'periodic', absorber } = document;
  const equation = readEquation(document.equation);
  checkGrid(document.grid, equation);
  const grid = createGrid(document.grid, boundary === 'periodic');
  for (const axis of ['x', 'y'] as const) {
    if (grid[axis]?.nodes.some((node, j, nodes) => j > 0 && !(node > nodes[j - 1])))
      throw new InputError('The nodes lie too close together to be told apart.', { key: `grid.${axis}` });
  }
  const read = readParams(equation, document);
  let model = readModel(equation, read, grid);
  const formulas = readInitialFormulas({ document, scope: read.scope, model });
  const hasComplexData = (name: string): boolean =>
    (formulas.has(name) && within({ key: `initial.${name}` }, () => isComplex(formulas.get(name)!))) ||
    !!document.initial?.samples?.[name]?.im;
  const complexData = componentsOf(model).filter(({ name, field }) => !field.complex && hasComplexData(name));
  if (complexData.length > 0)
    model = readModel(
      equation,
      read,
      grid,
      complexData.map(({ field }) => field.name),
    );
  if (equation.id === 'typed') equation.waves = derivedWaves({ model, equation, params: read.params }, grid);
  if (absorber) {
    if (!isPde(model) || !grid.periodic || task !== 'evolve') {
      throw new InputError(
        'An absorbing layer needs a differential equation that evolves on a periodic grid.',
        { key: 'absorber' },
      );
    }
    model = withAbsorber(model, grid, absorber, backgroundOf({ equation, scope: read.scope }));
  }
  return { ...read, document, task, equation, model, grid, boundary: readBoundary(boundary, read.scope) };
}

/**
 * The one gate for links, files and forms. It throws an InputError that names the key, and computes nothing large.
 * With `dropUnused`, as the page's forms ask, a further parameter that no formula uses is left out instead of refused.
 */
export function checkExperiment(input: unknown, { dropUnused = false } = {}): Checked {
  const document = readShape(input);
  document.task ??= 'evolve';
  timeGridOf(document);
  const { values, further, ...setup } = readSetup(document);
  const { scheme, options } = readScheme(setup);
  checkMemory(setup);
  const { initial, grid, time } = document;
  const formulas = readInitialFormulas(setup);
  const waves = (initial?.waves ?? []).map((entry, index) =>
    readWave(setup, entry, `initial.waves.${index}`),
  );
  for (const [name, samples] of Object.entries(initial?.samples ?? {})) checkSamples(setup, name, samples);
  const exact = readFormulas(document.exact ?? {}, 'exact', setup);
  readDensities(setup);

  for (const name of further.filter((other) => !setup.scope.used.has(other))) {
    const hint = suggestion(name, Object.keys(setup.equation.params));
    if (!dropUnused)
      throw new InputError(`Neither the equation nor any formula uses "${name}".${hint}`, {
        key: `equation.params.${name}`,
      });
    delete values[name];
  }
  document.equation = { ...document.equation, params: values };
  document.boundary ??= 'periodic';
  document.scheme = { id: scheme.id, options };
  completeEntrants(document.compare?.entrants ?? [], setup);
  if (grid.y) grid.ny ??= grid.n;
  if (time) time.start ??= 0;
  if (initial?.waves)
    initial.waves = initial.waves.map((entry, index) => ({ ...waves[index].values, ...entry }));
  if (setup.scope.isSeeded) document.seed ??= 0;
  return { document, setup, scheme, options, formulas, waves, exact };
}
