import { formatNumber } from '../language/input-error';
import type { Formula, InitialEntry } from '../problem/document';
import type { Starter } from '../problem/equation';
import type { Grid } from '../problem/grid';

export const GROUPS = {
  kdv: 'KdV and its relatives',
  regularised: 'Regularised long waves',
  dissipative: 'With dissipation',
  envelope: 'Envelopes and fields',
  boussinesq: 'Boussinesq equations',
  lattice: 'Lattices',
  other: 'Beyond waves',
} as const;

/** A periodic run on [-halfLength, halfLength]. */
export function periodicRun(
  halfLength: number,
  n: number,
  initial: InitialEntry,
  end: number,
  dt: number,
  scheme = 'etdrk4',
): Starter {
  return {
    grid: { x: [-halfLength, halfLength], n },
    boundary: 'periodic',
    initial,
    scheme: { id: scheme },
    time: { end, dt },
  };
}

export function wavesAt(
  ...waves: [speed: number, at: number, more?: Record<string, Formula>][]
): InitialEntry {
  return { waves: waves.map(([speed, at, more]) => ({ speed, at, ...more })) };
}

/** The refusal for a wave whose speed must lie on the side of `limit` that the sign of `side` gives. */
export function speedBeyond(speed: number, limit: number, side: number): string | undefined {
  if (side === 0) return 'Without dispersion there is no solitary wave.';
  if ((speed - limit) * side > 0) return undefined;
  return `Solitary waves exist for speeds ${side > 0 ? 'above' : 'below'} ${formatNumber(limit)}.`;
}

export const needsNonlinearity = (coefficient: number): string | undefined =>
  coefficient === 0 ? 'Without a nonlinear term there is no solitary wave.' : undefined;

/**
 * A front with the given profile in z, which rises by `jump`. On a periodic grid it is taken to its nearest image
 * and raised by a jump for each period, so that it comes round again.
 */
export function frontWave(profile: (z: string) => string, jump: string, { periodic }: Grid): string {
  const nearest = '(mod(z + period/2, period) - period/2)';
  return periodic ? `${profile(nearest)} + (${jump})(z - ${nearest})/period` : profile('z');
}

export const slowerThanLight = (speed: number): string | undefined =>
  Math.abs(speed) < 1 ? undefined : 'These waves exist for speeds between -1 and 1.';
