/** The page imports this file, so it must not import the runner. */
import { formatNumber } from '../../language/input-error';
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

const settingsOf = ({ scheme, grid, time }: Experiment): Record<string, unknown> => ({
  ...scheme?.options,
  n: grid.n,
  dt: time?.dt && formatNumber(time.dt),
});

/** The name of each variant's scheme, with the settings that tell it from others of that name. */
export function labelsOf(variants: { name: string; document: Experiment }[]): string[] {
  return variants.map(({ name, document }) => {
    const rivals = variants.filter((other) => other.name === name).map((other) => settingsOf(other.document));
    const differences = Object.entries(settingsOf(document))
      .filter(([key, value]) => rivals.some((rival) => rival[key] !== value))
      .map(([key, value]) => `${key} = ${value}`);
    return [name, ...differences].join(', ');
  });
}
