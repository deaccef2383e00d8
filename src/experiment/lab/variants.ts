/** The page imports this file, so it must not import the runner. */
import type { EntrantEntry } from '../lab-schema';
import type { Experiment } from '../schema';

/** The experiment alone, on the CPU in f64. */
export function plainExperiment({ compare, study, sweep, stability, view, ...rest }: Experiment): Experiment {
  return { ...rest, backend: 'cpu' };
}

/** The experiment with another scheme, number of intervals or step. The intervals in y keep their proportion. */
export function variantOf(document: Experiment, { scheme, n, dt }: EntrantEntry): Experiment {
  const { grid, time } = document;
  const ny = n !== undefined && grid.ny ? { ny: Math.max(2, Math.round((grid.ny * n) / grid.n)) } : {};
  return {
    ...plainExperiment(document),
    ...(scheme && { scheme }),
    grid: { ...grid, n: n ?? grid.n, ...ny },
    ...(time && dt !== undefined && { time: { start: time.start, end: time.end, dt } }),
  };
}

/** The experiment with its step left to be chosen. */
export const withoutStep = ({ time, ...rest }: Experiment): Experiment =>
  time ? { ...rest, time: { start: time.start, end: time.end } } : rest;
