/** The page imports this file, so it must not import the runner. */
import type { Status } from '../../problem/scheme';
import type { AxisEntry } from '../lab-schema';
import type { Experiment } from '../schema';

export interface SweepPlan {
  /** The experiment without its sweep. */
  base: Experiment;
  axes: { key: string; values: number[]; log: boolean }[];
  /** The points are numbered with the last axis fastest. */
  count: number;
}

export interface Outcome {
  /** `invalid`: the gate refused the point. `crashed`: its worker ended, as when memory runs out. */
  status: Status | 'invalid' | 'crashed';
  scalars: Record<string, number>;
  messages: string[];
}

export interface SweepRow extends Outcome {
  /** By key. */
  values: Record<string, number>;
}

const PROBLEM_KEYS = [
  'equation',
  'initial',
  'scheme',
  'time',
  'grid',
  'boundary',
  'absorber',
  'seed',
] as const;

/** The numbers of a checked document that a sweep may vary, by key. */
export function numbersOf(document: Experiment): Map<string, number> {
  const within = (value: unknown, key: string): [string, number][] => {
    if (typeof value === 'number') return [[key, value]];
    if (typeof value !== 'object' || !value || key === 'initial.samples') return [];
    return Object.entries(value).flatMap(([name, inner]) => within(inner, `${key}.${name}`));
  };
  return new Map(PROBLEM_KEYS.flatMap((key) => within(document[key], key)));
}

export function axisValues({ from, to, count, log }: AxisEntry, isWhole: boolean): number[] {
  const values = Array.from({ length: count }, (_, index) => {
    if (index === 0 || index === count - 1) return index === 0 ? from : to;
    const share = index / (count - 1);
    const value = log ? from * (to / from) ** share : from + (to - from) * share;
    // So that a range of short decimals gives short decimals, and zero where it passes through zero.
    return !log && Math.abs(value) < 1e-14 * Math.abs(from) ? 0 : Number(value.toPrecision(14));
  });
  return [...new Set(isWhole ? values.map(Math.round) : values)];
}

export function valuesAt({ axes }: SweepPlan, point: number): SweepRow['values'] {
  return Object.fromEntries(
    axes.map(({ key, values }, index) => {
      const stride = axes[index + 1]?.values.length ?? 1;
      return [key, values[Math.floor(point / stride) % values.length]];
    }),
  );
}

export function withValue(inside: unknown, [name, ...rest]: string[], value: unknown): unknown {
  if (name === undefined) return value;
  const changed = withValue((inside as Record<string, unknown>)[name], rest, value);
  return Array.isArray(inside)
    ? inside.with(Number(name), changed)
    : { ...(inside as object), [name]: changed };
}

/** The experiment of one point. */
export const documentAt = (plan: SweepPlan, point: number): Experiment =>
  Object.entries(valuesAt(plan, point)).reduce(
    (document, [key, value]) => withValue(document, key.split('.'), value) as Experiment,
    plan.base,
  );
