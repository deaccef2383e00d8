import {
  conditionsOf,
  END_VALUES,
  FREE_ENDS,
  type Boundary,
  type BoundarySet,
  type End,
  type EndSet,
} from '../../problem/boundary';
import { CONDITIONS, type Condition } from '../../problem/document';
import type { Closure, EndRow } from './spline-system';

const alike = (label: string, ...conditions: Condition[]): EndSet => ({
  label,
  left: conditions,
  right: conditions,
});

export const VALUES_AND_SLOPES = alike('Values and slopes at the ends', 'u', 'u_x');

/** For the cubic family. Each end may take any set, and the first is what `zero` means. */
export const cubicEnds = (isDispersive: boolean): EndSet[] =>
  isDispersive
    ? [VALUES_AND_SLOPES, FREE_ENDS, alike('Slopes and curvatures at the ends', 'u_x', 'u_xx')]
    : [END_VALUES, alike('Slopes at the ends', 'u_x')];

/** Short waves run to the left if mu > 0, and the end that they run into takes one condition, not two. */
export const waveMaker = (mu: number): EndSet =>
  mu < 0
    ? { label: 'Wave-maker on the right', left: ['u', 'u_x'], right: ['u'] }
    : { label: 'Wave-maker on the left', left: ['u'], right: ['u', 'u_x'] };

/** Whether each end, by itself, has the conditions of one of the sets. */
export function hasEndsAmong(boundary: Boundary, sets: BoundarySet[]): boolean {
  if (boundary.kind !== 'prescribed') return false;
  return (['left', 'right'] as const).every((side) =>
    sets.some((set) => typeof set !== 'string' && String(set[side]) === String(conditionsOf(boundary[side]))),
  );
}

/** A row for each condition that is prescribed, and one that vanishes for each of `atLeast` that is not. */
export function closureOf(boundary: Boundary, atLeast?: EndSet): Closure {
  const rows = (side: keyof Closure): EndRow[] => {
    const end: End = boundary.kind === 'prescribed' ? boundary[side] : {};
    return CONDITIONS.flatMap((condition, derivative) =>
      end[condition] || atLeast?.[side].includes(condition) ? [{ derivative, value: end[condition] }] : [],
    );
  };
  return { left: rows('left'), right: rows('right') };
}

export const mapEnds = ({ left, right }: Closure, change: (rows: EndRow[]) => EndRow[]): Closure => ({
  left: change(left),
  right: change(right),
});
