import { maxAbs, type Values } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import type { Problem, Quantity } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import type { SplineSpace } from './spline-space';

/** Coefficients at three times. At the start `previous` equals `current`. */
export interface Levels {
  previous: Float64Array;
  current: Float64Array;
  next: Float64Array;
}

/** Fills `next` by the step that starts at `t`. */
export type Advance = (t: number, levels: Levels) => Status;

/** By derivative. */
const TRACES: Quantity[] = [
  { name: 'wallValue', label: 'u at the left wall', role: 'trace' },
  { name: 'wallSlope', label: 'u_x at the left wall', role: 'trace' },
  { name: 'wallCurvature', label: 'u_xx at the left wall', role: 'trace' },
];

/** A stepper whose state is the coefficients: nodal values alone do not determine a spline. */
export function splineStepper(
  problem: Problem,
  space: SplineSpace,
  start: Float64Array,
  advance: Advance,
): Omit<Stepper, 'read'> & { read(): Snapshot } {
  const { model, boundary } = problem;
  const [field] = model.fields;
  const levels: Levels = { previous: start.slice(), current: start, next: start.slice() };
  const limit = blowUpLimit(problem);
  const traces = boundary.kind === 'prescribed' && boundary.left.u && !field.complex ? TRACES : [];

  const nodal = (derivative: number): Values => {
    const re = space.atNodes(levels.current, derivative);
    return field.complex ? { re, im: space.atNodes(levels.current, derivative, 1) } : { re };
  };
  // Crank-Nicolson rings from step to step after a sharp ramp, and the mean of two levels cancels that.
  const atWall = (derivative: number): number =>
    (space.atNode(levels.previous, 0, derivative) + space.atNode(levels.current, 0, derivative)) / 2;

  return {
    quantities: traces,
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
      scalars: Object.fromEntries(traces.map(({ name }, derivative) => [name, atWall(derivative)])),
    }),
  };
}
