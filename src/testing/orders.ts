import { expect } from 'vitest';
import { measure } from '../experiment/measure';
import { compute } from '../experiment/result';

/** Runs a problem whose `u` is an exact solution, and measures the error. */
export async function solve({ text, u, x, y, boundary = 'periodic', end, u_t }, id, options, n, dt) {
  const experiment = {
    version: 1,
    equation: { text },
    grid: { x, n, ...(y && { y, ny: n / 2 }) },
    boundary,
    initial: { u, ...(u_t && { u_t }) },
    scheme: { id, options },
    time: { end, dt },
  };
  const result = await compute(experiment);
  expect(result.status).toBe('done');
  const errorOf = (field, exact) => measure({ measure: 'max-error', field, exact }, result, experiment);
  return { result, error: errorOf('u', u), rateError: u_t && errorOf('u_t', u_t) };
}

/** The observed order between n and 2 n, where the step falls as h^power. */
export async function orders(problem, id, options, n, dt, power) {
  const coarse = await solve(problem, id, options, n, dt);
  const fine = await solve(problem, id, options, 2 * n, dt / 2 ** power);
  return { u: Math.log2(coarse.error / fine.error), u_t: Math.log2(coarse.rateError / fine.rateError) };
}

export const near = (observed, expected) =>
  expect(Math.abs(observed - expected), `${observed}`).toBeLessThan(0.15);

/** The order in time, from three runs on one grid with the step halved each time. */
export async function orderInTime(problem, id, options, n, dt) {
  const levels = [];
  for (const step of [dt, dt / 2, dt / 4])
    levels.push((await solve(problem, id, options, n, step)).result.fields.u);
  const gap = (a, b) => Math.max(...a.map((value, j) => Math.abs(value - b[j])));
  return Math.log2(gap(levels[0], levels[1]) / gap(levels[1], levels[2]));
}
