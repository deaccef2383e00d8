import { formatNumber } from '../language/input-error';
import { addScaled, heights, maxModulus } from '../math/values';
import { meshOf, pointsOf } from '../problem/grid';
import { warning, type Quantity, type State } from '../problem/problem';
import { sourceOf } from '../problem/sources';
import { endMismatch } from './end-mismatch';
import type { Analysis, Reading } from './probe';
import { findSolution } from './solution';

/** A solution is drawn while it fits the data and the ends to this share of the amplitude. */
const FITS = 1e-3;
/** A difference counts as the scheme's error only if it is this many times the mismatch. */
const CLEAR = 3;

const QUANTITIES: Quantity[] = [
  { name: 'exactMaxError', label: 'largest error', role: 'error' },
  { name: 'exactL2Error', label: 'L² error', role: 'error' },
];

const largestDifference = (a: State, b: State): number =>
  Math.max(
    ...Object.keys(b).map((name) =>
      Object.hasOwn(a, name) ? maxModulus(addScaled(a[name], b[name], -1)) : 0,
    ),
  );

/** Compares the run with the solution that the document gives, or with one that its data suggest. */
export const exactSolution: Analysis = (subject) => {
  const { problem, calculus, exact: typed } = subject;
  const { grid, time, initial, model, task } = problem;
  const isTyped = typed.size > 0;
  const solution = isTyped
    ? { label: 'your solution', at: sourceOf(typed) }
    : task === 'evolve'
      ? findSolution(subject)
      : undefined;
  if (!solution) return undefined;

  const points = pointsOf(grid);
  const fieldsOf = (state: State): State =>
    Object.fromEntries(
      Object.entries(state).filter(([name]) => model.fields.some((field) => field.name === name)),
    );
  const amplitude = Math.max(...Object.values(fieldsOf(initial.state)).map(maxModulus));
  const startMismatch =
    task === 'evolve' ? largestDifference(initial.state, fieldsOf(solution.at(points, time.start))) : 0;
  const fits = (mismatch: number): boolean => mismatch <= FITS * amplitude;
  if (!isTyped && !fits(Math.max(startMismatch, endMismatch(problem, solution.at, time.start))))
    return undefined;

  // The ends are checked at fixed times, so that the result does not depend on which frames were asked for.
  const interval = Math.min((time.end - time.start) / 256, 50 * time.dt) || 1;
  let [checks, worst] = [0, startMismatch];
  const mismatchUpTo = (t: number, window?: Float64Array): number => {
    if (window) return Math.max(startMismatch, endMismatch(problem, solution.at, t, window));
    for (; fits(worst) && time.start + checks * interval <= t; checks++) {
      worst = Math.max(worst, endMismatch(problem, solution.at, time.start + checks * interval));
    }
    return worst;
  };

  // Data that differ from the solution make waves of slightly other speeds, so the two drift apart.
  const moment = 1e-3 * time.dt;
  const driftRate =
    isTyped || startMismatch === 0
      ? 0
      : largestDifference(
          solution.at(points, time.start),
          fieldsOf(solution.at(points, time.start + moment)),
        ) /
        (moment * amplitude);

  const isOff = isTyped && amplitude > 0 && !fits(startMismatch);
  return {
    exactLabel: solution.label,
    quantities: QUANTITIES,
    notices: isOff
      ? [
          warning(
            `Your solution differs from the initial data by ${formatNumber(startMismatch, 2)}, which the error includes.`,
          ),
        ]
      : [],
    read({ state, x }, t): Reading {
      const mismatch = isTyped ? 0 : mismatchUpTo(t, x);
      if (!isTyped && !fits(mismatch)) return {};
      const exact = fieldsOf(solution.at(x ? meshOf(x, grid.y?.nodes) : points, t));
      const exactMaxError = largestDifference(state, exact);
      const exactErrorFloor = CLEAR * (mismatch + startMismatch * driftRate * (t - time.start));
      if (exactMaxError < exactErrorFloor) return { exact, scalars: { exactErrorFloor } };
      // Graded nodes stand for more or less than the grid's spacing.
      const weightAt = (j: number): number =>
        x && !grid.periodic
          ? ((x[j + 1] ?? 2 * x[j] - x[j - 1]) - (x[j - 1] ?? 2 * x[j] - x[j + 1])) / (2 * grid.x.h)
          : 1;
      const squares = Object.keys(exact).map((name) =>
        calculus.integral(
          heights(addScaled(state[name], exact[name], -1)).map((gap, j) => weightAt(j) * gap * gap),
        ),
      );
      return {
        exact,
        scalars: { exactMaxError, exactL2Error: Math.sqrt(squares.reduce((sum, part) => sum + part, 0)) },
      };
    },
  };
};
