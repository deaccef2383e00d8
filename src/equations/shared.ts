import { formatNumber } from '../language/input-error';
import type { Formula, InitialEntry } from '../problem/document';
import type { Starter } from '../problem/equation';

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
