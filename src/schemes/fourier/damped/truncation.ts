import { childrenOf, type Expr } from '../../../language/expr';
import { componentsOf, type PdeModel } from '../../../language/model';
import { constantOf } from '../../../language/program';
import type { FourierSpace, Modes } from '../../../math/fft/fourier-space';
import { radicesOf } from '../../../math/fft/stockham';
import { mod, tabulate, zeros, type Values } from '../../../math/values';
import { createGrid, fourierSpaceOf, pointsOf, type Grid } from '../../../problem/grid';
import type { Problem, State } from '../../../problem/problem';

/** Along each axis the modes -N to N - 1 are kept. These are the values of N, for x and then y. */
export type Band = number[];

/** A rate is integrated in x on a grid this many times as fine as the band's. */
const REFINEMENT = 16;
/** Terms of a higher degree, or of none, are padded as for this one. */
const MAX_DEGREE = 5;

export const bandOf = ({ x, y }: Grid, cutoff: number): Band =>
  (y ? [x, y] : [x]).map(({ length }) => Math.floor((cutoff * length) / (2 * Math.PI) + 1e-9));

export const modeCount = (band: Band): number => band.reduce((count, half) => count * 2 * half, 1);

/** The same domain with other numbers of nodes. */
export const resized = ({ x, y }: Grid, [n, ny]: number[]): Grid =>
  createGrid({ x: [x.start, x.end], n, y: y && [y.start, y.end], ny }, true);

/** The degree as a polynomial in the names, and infinite for any other function of them. */
function degreeOf(expr: Expr, names: string[]): number {
  if (expr.kind === 'name') return Number(names.includes(expr.name));
  const degrees = childrenOf(expr).map((child) => degreeOf(child, names));
  if (degrees.every((degree) => degree === 0)) return 0;
  if (expr.kind === 'sum' || expr.kind === 'negate') return Math.max(...degrees);
  if (expr.kind === 'product') return degrees.reduce((sum, degree) => sum + degree);
  const exponent = expr.kind === 'power' && constantOf(expr.args[1])?.re;
  return exponent && exponent > 0 && Number.isInteger(exponent) ? degrees[0] * exponent : Infinity;
}

/** The first size with a fast transform on which products of the band's modes do not alias into the band. */
function paddedSize(half: number, { fields, inputs }: PdeModel): number {
  const names = inputs.map(({ name }) => name);
  const degrees = fields.flatMap(({ terms }) => terms.map(({ value }) => degreeOf(value, names)));
  let size = (1 + Math.min(MAX_DEGREE, Math.max(2, ...degrees))) * half + 1;
  while (size % 4 !== 0 || !radicesOf(size)) size++;
  return size;
}

/** Adds each mode of one complex space to the mode of another that `numberOf` names, along each axis. */
function transfer(
  from: FourierSpace,
  to: FourierSpace,
  numberOf: (j: number, axis: number) => number = (j) => j,
): (modes: Modes) => Modes {
  const keyOf = (jx: number, jy: number): number => mod(jx, to.x.n) + to.x.n * mod(jy, to.y?.n ?? 1);
  const places = new Int32Array(to.modes);
  to.jx.forEach((jx, mode) => (places[keyOf(jx, to.jy[mode])] = mode));
  const targets = from.jx.map((jx, mode) => places[keyOf(numberOf(jx, 0), numberOf(from.jy[mode], 1))]);
  return ({ re, im }) => {
    const sum = { re: new Float64Array(to.modes), im: new Float64Array(to.modes) };
    targets.forEach((target, mode) => {
      sum.re[target] += re[mode];
      sum.im[target] += im[mode];
    });
    return sum;
  };
}

/**
 * The band's interpolant of a component, on the padded grid. For a rate it is the antiderivative in x that is
 * interpolated, so that a mode k which aliases to k' is weighted by k'/k.
 */
function interpolate(
  problem: Problem,
  band: Band,
  padded: FourierSpace,
  name: string,
  isRate: boolean,
): Values {
  const sizes = band.map((half, axis) => 2 * half * (isRate && axis === 0 ? REFINEMENT : 1));
  const grid = resized(problem.grid, sizes);
  const space = fourierSpaceOf(grid, true);
  const alias = (j: number, axis: number): number =>
    axis < band.length ? mod(j + band[axis], 2 * band[axis]) - band[axis] : 0;
  const modes = space.analyse(
    problem.initial.sample(pointsOf(grid), problem.time.start)[name] ?? zeros(grid.points),
  );
  const weights = tabulate(space.modes, (mode) => {
    const j = space.jx[mode];
    return isRate && j !== 0 ? alias(j, 0) / j : 1;
  });
  const [re, im] = [modes.re, modes.im].map((part) => part.map((value, mode) => value * weights[mode]));
  return padded.synthesise(transfer(space, padded, alias)({ re, im }));
}

/** The problem for the band's series on a padded grid. The band is lopsided, so every field is complex. */
export function truncated(problem: Problem, band: Band): Problem {
  const model = problem.model as PdeModel;
  const grid = resized(
    problem.grid,
    band.map((half) => paddedSize(half, model)),
  );
  const space = fourierSpaceOf(grid, true);
  const state = Object.fromEntries(
    componentsOf(model).map(({ name, timeOrder }) => [
      name,
      interpolate(problem, band, space, name, timeOrder === 1),
    ]),
  );
  const fields = model.fields.map((field) => ({ ...field, complex: true }));
  return { ...problem, grid, model: { ...model, fields }, initial: { ...problem.initial, state } };
}

/** Prepares to sum the series of a truncated problem at the nodes of the original, however few or many those are. */
export function display({ grid, model }: Problem, padded: Grid): (state: State) => State {
  const [from, to] = [padded, grid].map((of) => fourierSpaceOf(of, true));
  const fold = transfer(from, to);
  return (state) =>
    Object.fromEntries(
      componentsOf(model).map(({ name, field }) => {
        const values = to.synthesise(fold(from.analyse(state[name])));
        return [name, field.complex ? values : { re: values.re }];
      }),
    );
}
