/** What the presets of several themes share. */
import type { SchemeEntry, SettingValue } from '../../problem/document';

export { wavesAt } from '../../equations/shared';
export { FREE_ENDS } from '../papers/documents';

export const ETDRK4: SchemeEntry = { id: 'etdrk4' };

export const collocation = (basis: string, more: Record<string, SettingValue> = {}): SchemeEntry => ({
  id: 'spline-collocation',
  options: { basis, ...more },
});

/** A level of 1 on the left, which falls to 0 on the right. */
export const STEP_ENDS = { left: { u: 1 }, right: { u: 0 } };

export const PLATEAU = '(1 - tanh((abs(x) - 25)/5))/2';
