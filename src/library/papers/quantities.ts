import { measure, type Measure } from '../../experiment/measure';
import type { Result } from '../../experiment/result';
import { until } from './documents';
import type { Quantity } from './paper';

export const measured = (label: string, what: Measure): Quantity => ({
  label,
  read: (result, experiment) => measure(what, result, experiment),
});

export const scalar = (name: string, label = name): Quantity => measured(label, { measure: 'scalar', name });

export const valueAt = (at: number, label = `u at x = ${at}`): Quantity =>
  measured(label, { measure: 'value', at });

export const highest = (label = 'height', window?: [number, number], field?: string): Quantity =>
  measured(label, { measure: 'max', window, field });

export const lowest = (label = 'minimum'): Quantity => measured(label, { measure: 'min' });

export const maxError = (exact: string, label = 'largest error', field?: string): Quantity =>
  measured(label, { measure: 'max-error', exact, field });

export const l2Error = (exact: string, label = 'L² error', field?: string): Quantity =>
  measured(label, { measure: 'l2-error', exact, field });

export const ITERATIONS = scalar('iterations');

export const LAST_TIME: Quantity = {
  ...measured('time of blow-up', { measure: 'time' }),
  needsFailure: true,
};

export const mapped = (quantity: Quantity, label: string, map: (value: number) => number): Quantity => ({
  label,
  read: (result, experiment) => map(quantity.read(result, experiment)),
});

/** Formed from the quantity's values at the start and at the end. */
export const sinceStart = (
  quantity: Quantity,
  label: string,
  form: (first: number, last: number) => number,
): Quantity => ({
  label,
  read: quantity.read,
  samples: (experiment) => [until(experiment, experiment.time!.start ?? 0), experiment],
  combine: ([first, last]) => form(first, last),
});

export const drift = (quantity: Quantity): Quantity =>
  sinceStart(quantity, `relative change of ${quantity.label}`, (first, last) => Math.abs(last / first - 1));

/** Formed from the quantity's values at evenly spaced times, from `from` to the end. */
export function overHistory(
  quantity: Quantity,
  [from, interval]: [from: number, interval: number],
  form: (values: number[], times: number[]) => number,
): Quantity {
  return {
    ...quantity,
    samples: (experiment) =>
      Array.from({ length: Math.round((experiment.time!.end - from) / interval) + 1 }, (_, k) =>
        until(experiment, from + k * interval),
      ),
    combine: (values, experiments) =>
      form(
        values,
        experiments.map(({ time }) => time!.end),
      ),
  };
}

/** The values of a real field `u`. */
export const nodalValues = ({ fields }: Result): number[] => fields.u as number[];

/** The largest difference between two grids at the nodes of the first, of which the second is a halving. */
export const largestGap = (coarse: number[], fine: number[]): number =>
  coarse.reduce((most, value, j) => Math.max(most, Math.abs(value - fine[2 * j])), 0);
