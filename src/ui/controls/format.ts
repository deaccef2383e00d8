import { formatNumber } from '../../language/input-error';

/** For errors and drifts, of which only the size matters. */
export const asPower = (value: number): string =>
  value === 0 ? '0' : value.toExponential(1).replace('e+', 'e');

/** A dash for what is missing. */
export const cell = (value: number | null | undefined, format = (of: number) => formatNumber(of)): string =>
  typeof value === 'number' ? format(value) : '–';

/** A time that was measured. */
export const inSeconds = (seconds: number): string =>
  seconds < 1 ? `${formatNumber(1000 * seconds, 2)} ms` : `${formatNumber(seconds, 3)} s`;

const UNITS = [
  [86_400, 'days'],
  [3600, 'hours'],
  [60, 'minutes'],
] as const;

/** A time that was estimated. */
export function roughly(seconds: number): string {
  const [size, unit] = UNITS.find(([length]) => seconds >= 2 * length) ?? [1, 'seconds'];
  return `${formatNumber(seconds / size, 1)} ${unit}`;
}
