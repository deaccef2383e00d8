import { maxAbs, type Values } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import type { Problem } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import { wallTraces, type Side } from '../walls';
import type { SplineSpace } from './spline-space';

/** Coefficients at three times. At the start `previous` equals `current`. */
export interface Levels {
  previous: Float64Array;
  current: Float64Array;
  next: Float64Array;
}

/** Fills `next` by the step that starts at `t`. */
export type Advance = (t: number, levels: Levels) => Status;

/** A stepper whose state is the coefficients: nodal values alone do not determine a spline. */
export function splineStepper(
  problem: Problem,
  space: SplineSpace,
  start: Float64Array,
  advance: Advance,
): Omit<Stepper, 'read'> & { read(): Snapshot } {
  const { model, grid } = problem;
  const [field] = model.fields;
  const levels: Levels = { previous: start.slice(), current: start, next: start.slice() };
  const limit = blowUpLimit(problem);
  const traces = wallTraces(problem);

  const nodal = (derivative: number): Values => {
    const re = space.atNodes(levels.current, derivative);
    return field.complex ? { re, im: space.atNodes(levels.current, derivative, 1) } : { re };
  };
  const atWall = (side: Side, derivative: number): number => {
    const of = (level: Float64Array): number =>
      space.atNode(level, side === 'left' ? 0 : grid.x.n, derivative);
    // After a sharp ramp the derivatives ring from step to step, and the mean of two levels cancels that.
    return derivative === 0 ? of(levels.current) : (of(levels.previous) + of(levels.current)) / 2;
  };

  return {
    quantities: traces.quantities,
    step(t) {
      const status = advance(t, levels);
      if (status !== 'running') return status;
      const { previous, current, next } = levels;
      if (!(maxAbs(next) <= limit)) return 'blow-up';
      levels.previous = current;
      levels.current = next;
      levels.next = previous;
      return status;
    },
    read: () => ({
      state: { [field.name]: nodal(0) },
      derivative: (name, order) =>
        name === field.name && order < space.basis.length ? nodal(order) : undefined,
      scalars: traces.scalars(atWall),
    }),
  };
}
