import { CONDITIONS, type Condition } from './document';

/** The prescribed values at one end, as functions of t. */
export type End = Partial<Record<Condition, (t: number) => number>>;

/** What `zero` closes the equations with is for each scheme to say. */
export type Boundary =
  { kind: 'periodic' } | { kind: 'zero' } | { kind: 'prescribed'; left: End; right: End };

/** The conditions that a scheme accepts together at the two ends. */
export interface EndSet {
  label: string;
  left: Condition[];
  right: Condition[];
}

export type BoundarySet = 'periodic' | 'zero' | EndSet;

export const FREE_ENDS: EndSet = { label: 'Free ends', left: ['u_xx', 'u_xxx'], right: ['u_xx', 'u_xxx'] };
export const END_VALUES: EndSet = { label: 'Values at the ends', left: ['u'], right: ['u'] };

export const conditionsOf = (end: Partial<Record<Condition, unknown>> = {}): Condition[] =>
  CONDITIONS.filter((condition) => end[condition] !== undefined);

export function isInSet(boundary: Boundary, set: BoundarySet): boolean {
  if (typeof set === 'string' || boundary.kind !== 'prescribed') return boundary.kind === set;
  return (['left', 'right'] as const).every(
    (side) => String(conditionsOf(boundary[side])) === String(set[side]),
  );
}

export function describeSet(set: BoundarySet): string {
  if (typeof set === 'string') return `"${set}"`;
  const ends = (['left', 'right'] as const).filter((side) => set[side].length > 0);
  return ends.map((side) => `${set[side].join(' and ')} on the ${side}`).join(' with ');
}
