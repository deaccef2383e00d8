import { compileNodal } from '../language/evaluate';
import { mul, symbol, type Expr } from '../language/expr';
import { formatNumber, InputError } from '../language/input-error';
import { componentsOf, isPde, type Component } from '../language/model';
import { heights, maxAbs, maxModulus, tabulate, zeros, type Values } from '../math/values';
import { pointsOf, type Grid, type Points } from '../problem/grid';
import {
  info,
  type InitialData,
  type Notice,
  type Setup,
  type Source,
  type State,
  type Wave,
} from '../problem/problem';
import { samplesSource } from '../problem/samples';
import { closedFormOf, sourceOf, startOf, sumOfSources } from '../problem/sources';
import { computedWave } from '../profiles/computed-wave';
import type { Checked } from './gate';
import { LIMITS } from './limits';

function multiplied(source: Source, factor: Expr): Source {
  const products = new Map<string, ReturnType<typeof compileNodal>>();
  return (points, t) => {
    const at = { x: { re: points.x }, y: points.y ? { re: points.y } : 0 };
    const times = (name: string, wave: Values): Values => {
      if (!products.has(name)) products.set(name, compileNodal([mul(factor, symbol('the wave'))]));
      return products.get(name)!({ ...at, 'the wave': wave }, points.x.length)[0];
    };
    return Object.fromEntries(
      Object.entries(source(points, t)).map(([name, wave]) => [name, times(name, wave)]),
    );
  };
}

/** One wave, without the background that it stands on. */
export async function waveSource(setup: Setup, wave: Wave, key: string): Promise<Source> {
  try {
    const formulas = closedFormOf(setup, wave);
    const source = formulas
      ? sourceOf(formulas)
      : await (setup.equation.waves?.compute ?? computedWave)(setup, wave);
    return wave.factor ? multiplied(source, wave.factor) : source;
  } catch (error) {
    throw error instanceof InputError && !error.fault.key
      ? new InputError(error.fault.cause, { key })
      : error;
  }
}

export function backgroundOf({ equation, scope }: Pick<Setup, 'equation' | 'scope'>): Expr | undefined {
  return equation.waves?.background ? scope.read(equation.waves.background, 'equation', []) : undefined;
}

function placeOf({ x, y }: Points, index: number): string {
  return `x = ${formatNumber(x[index])}${y ? `, y = ${formatNumber(y[index])}` : ''}`;
}

function checkValues({ name, field }: Component, values: Values, points: Points, key: string): void {
  const bad = heights(values).findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new InputError(`The initial ${name} is not a finite number at ${placeOf(points, bad)}.`, { key });
  const huge = heights(values).findIndex((value) => Math.abs(value) > LIMITS.height);
  if (huge >= 0) {
    throw new InputError(
      `The initial ${name} exceeds ${formatNumber(LIMITS.height)} at ${placeOf(points, huge)}.`,
      { key },
    );
  }
  const roundOff = 1e-12 * maxModulus(values);
  const complexAt = field.complex ? -1 : (values.im?.findIndex((im) => Math.abs(im) > roundOff) ?? -1);
  if (complexAt >= 0) {
    throw new InputError(
      `The initial ${name} is complex at ${placeOf(points, complexAt)}, and the equation is for a real field.`,
      { key },
    );
  }
}

/** The mean along x of each row. */
function rowMeans(values: Float64Array, { x }: Grid): Float64Array {
  const width = x.nodes.length;
  return tabulate(
    values.length / width,
    (row) => values.subarray(row * width, (row + 1) * width).reduce((sum, value) => sum + value) / width,
  );
}

function withoutMeans(source: Source, name: string, means: Values, { y }: Grid): Source {
  return (points, t) => {
    const state = source(points, t);
    const rowAt = (j: number): number =>
      y && points.y ? Math.min(y.n - 1, Math.max(0, Math.round((points.y[j] - y.start) / y.h))) : 0;
    for (const part of ['re', 'im'] as const)
      state[name][part]?.forEach((value, j, array) => (array[j] = value - means[part]![rowAt(j)]));
    return state;
  };
}

/** Sums the document's formulas, waves and samples, and checks the result at the grid's nodes. */
export async function initialDataOf({
  document,
  setup,
  formulas,
  waves,
}: Checked): Promise<{ initial: InitialData; notices: Notice[]; waveSources: Source[] }> {
  const { model, grid } = setup;
  const waveSources: Source[] = [];
  for (const [index, wave] of waves.entries())
    waveSources.push(await waveSource(setup, wave, `initial.waves.${index}`));
  const background = waves.length > 0 ? backgroundOf(setup) : undefined;
  const sum = sumOfSources([
    sourceOf(formulas),
    ...waveSources,
    ...(background ? [sourceOf(new Map([[model.fields[0].name, background]]))] : []),
    ...Object.entries(document.initial?.samples ?? {}).map(([name, samples]) => samplesSource(name, samples)),
  ]);
  const components = componentsOf(model);
  const completed = (state: State, count: number): State =>
    Object.fromEntries(
      components.map(({ name, field }) => {
        const { re, im } = Object.hasOwn(state, name) ? state[name] : zeros(count);
        return [name, field.complex ? { re, im: im ?? new Float64Array(count) } : { re }];
      }),
    );

  const [points, start] = [pointsOf(grid), startOf(setup)];
  const given = sum(points, start);
  for (const component of components.filter(({ name }) => Object.hasOwn(given, name))) {
    checkValues(
      component,
      given[component.name],
      points,
      formulas.has(component.name) ? `initial.${component.name}` : 'initial',
    );
  }
  let state = completed(given, grid.points);
  let sample: Source = (at, t) => completed(sum(at, t), at.x.length);
  const notices: Notice[] = [];
  const zeroMeanFields =
    isPde(model) && grid.periodic
      ? model.fields.filter(({ zeroMean }) => zeroMean).map(({ name }) => name)
      : [];
  for (const { name } of components.filter(({ field }) => zeroMeanFields.includes(field.name))) {
    const { re, im } = state[name];
    const means = { re: rowMeans(re, grid), im: im && rowMeans(im, grid) };
    if (maxModulus(means) > 1e-10 * maxModulus(state[name])) {
      const size = grid.y ? `up to ${formatNumber(maxAbs(means.re))}` : formatNumber(means.re[0]);
      notices.push(
        info(`This equation needs ${name} to have zero mean in x, so its mean (${size}) was subtracted.`),
      );
    }
    sample = withoutMeans(sample, name, means, grid);
    state = sample(points, start);
  }
  return { initial: { state, sample, waves }, notices, waveSources };
}
