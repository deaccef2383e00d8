import { formatNumber } from '../../language/input-error';
import type { Row } from './paper';
import type { Outcome } from './recompute';

type Stored = Pick<Row, 'published' | 'reference'>;

/** The relative difference up to which a value counts as the same. */
export const TOLERANCE = 0.05;

const numberIn = (stored: string): number => Number(stored.replace(/^≈/, ''));

/** ours/stored - 1, where both are numbers. */
export function relativeDifference(outcome: Outcome, stored: string | undefined): number | undefined {
  if (!stored || !('value' in outcome)) return undefined;
  const difference = outcome.value / numberIn(stored) - 1;
  return Number.isFinite(difference) ? difference : undefined;
}

/** Whether the outcome is within the tolerance of a stored number, below a stored bound, or the stored ending. */
export function agrees(outcome: Outcome, stored: string): boolean {
  if ('error' in outcome) return false;
  if ('status' in outcome) return outcome.status === stored;
  if (stored.startsWith('<')) return Math.abs(outcome.value) < Number(stored.slice(1));
  return Math.abs(relativeDifference(outcome, stored) ?? Infinity) <= TOLERANCE;
}

/** Whether the row's reference value is a fair test of ours. */
export const isCheckable = ({ reference, isRoundOff }: Pick<Row, 'reference' | 'isRoundOff'>): boolean =>
  !!reference && !isRoundOff;

/** Whether ours stands to the reference as the row says: near it, or far from it if so marked. */
export const isAsMarked = (outcome: Outcome, row: Row): boolean =>
  isCheckable(row)
    ? !('error' in outcome) && agrees(outcome, row.reference!) !== row.missesReference
    : !('error' in outcome);

/** What sets a row apart when it is compared with its reference. */
export const markOf = ({
  isRoundOff,
  missesReference,
}: Pick<Row, 'isRoundOff' | 'missesReference'>): string =>
  isRoundOff ? 'round-off' : missesReference ? 'misses the reference' : '';

const digitsOf = (stored = ''): number => stored.replace(/e.*|\D/g, '').replace(/^0+/, '').length;

/** Whether ours rounds to the stored number, which with one or two digits it can from beyond the tolerance. */
export const sharesDigits = (outcome: Outcome, stored: string): boolean =>
  'value' in outcome && Number(outcome.value.toPrecision(digitsOf(stored) || 1)) === numberIn(stored);

/** Our value, with as many digits as the row's stored ones and in their notation. */
export function describeOutcome(outcome: Outcome, { published, reference }: Stored): string {
  if ('error' in outcome) return 'failed';
  if ('status' in outcome) return outcome.status;
  const { value } = outcome;
  if (Number.isInteger(value)) return String(value);
  const digits = Math.max(3, digitsOf(published), digitsOf(reference));
  if (Math.abs(value) >= 10 ** digits) return formatNumber(value, digits);
  const isScientific = /\de/.test(reference ?? published ?? '') || Math.abs(value) < 1e-5;
  return isScientific ? value.toExponential(digits - 1).replace('e+', 'e') : value.toPrecision(digits);
}

/** In per cent, or from a factor of two on as that factor. */
export function describeDifference(difference: number): string {
  const percent = 100 * Math.abs(difference);
  if (percent < 0.001) return '<0.001 %';
  if (difference >= 1) return `× ${formatNumber(1 + difference, 2)}`;
  if (difference > -1 && difference <= -0.5) return `÷ ${formatNumber(1 / (1 + difference), 2)}`;
  return `${difference < 0 ? '-' : '+'}${formatNumber(percent, 2)} %`;
}
