import { add, mul, symbol } from '../../language/expr';
import type { Line } from './line';
import { at, compileSweep, scaled, type Sweep } from './sweep';

/** A discretisation in space, u_t = F(u, t), on the arrays of a line. */
export interface Space {
  line: Line;
  /** A value beyond this counts as blow-up. */
  limit: number;
  /** out = base + weight F(u, t). False if a value passes the limit. */
  advance(out: Float64Array, base: Float64Array, weight: number, u: Float64Array, t: number): boolean;
  /** Imposes the boundary on a new level. False if it has no finite value. */
  close(u: Float64Array, t: number): boolean;
}

export interface TimeStepper {
  /** Computes the level after `now`, which stands at `t` after `taken` steps. False on blow-up. */
  step(next: Float64Array, now: Float64Array, before: Float64Array, t: number, taken: number): boolean;
  /** What it keeps between steps besides the levels. */
  memory?: Float64Array[];
}

/** The multistep methods take this many steps by Runge-Kutta. */
const STARTING_STEPS = 3;
const MOST_SUBSTEPS = 1024;

/** out = base + weight Σ factors[k] slopes[k]. */
function combination({ line, limit }: Space, ...factors: number[]): Sweep {
  const slopes = factors.map((_, k) => `slope${k}`);
  const sum = add(...factors.map((factor, k) => scaled(factor, at(slopes[k]))));
  return compileSweep(add(at('base'), mul(symbol('weight'), sum)), ['base', ...slopes], line, limit);
}

export function euler(space: Space, dt: number): TimeStepper {
  return { step: (next, now, _, t) => space.advance(next, now, dt, now, t) };
}

/** Euler's method in 1, 2, 4, ... substeps, until two results differ by at most `tolerance` in the Euclidean norm. */
export function refinedEuler(space: Space, dt: number, tolerance: number): TimeStepper {
  const { line } = space;
  const [spare, coarser] = [line.array(), line.array()];
  const cross = (next: Float64Array, now: Float64Array, t: number, substeps: number): boolean => {
    const size = dt / substeps;
    next.set(now);
    for (let k = 0; k < substeps; k++) {
      spare.set(next);
      if (!space.advance(next, spare, size, spare, t + k * size)) return false;
      space.close(next, t + (k + 1) * size);
    }
    return true;
  };
  return {
    step(next, now, _, t) {
      let isBounded = cross(next, now, t, 1);
      for (let substeps = 2; substeps <= MOST_SUBSTEPS; substeps *= 2) {
        coarser.set(next);
        isBounded = cross(next, now, t, substeps);
        let squares = 0;
        for (let j = line.first; j <= line.last; j++) squares += (next[j] - coarser[j]) ** 2;
        if (Math.sqrt(squares) <= tolerance) break;
      }
      return isBounded;
    },
  };
}

export function rungeKutta(space: Space, dt: number): TimeStepper {
  const [zero, stage, k1, k2, k3, k4] = Array.from({ length: 6 }, () => space.line.array());
  const [along, finish] = [combination(space, 1), combination(space, 1, 2, 2, 1)];
  const slopeAfter = (
    out: Float64Array,
    u: Float64Array,
    by: Float64Array,
    t: number,
    lapse: number,
  ): void => {
    along(stage, t, lapse, u, by);
    space.close(stage, t + lapse);
    space.advance(out, zero, 1, stage, t + lapse);
  };
  return {
    step(next, now, _, t) {
      space.advance(k1, zero, 1, now, t);
      slopeAfter(k2, now, k1, t, dt / 2);
      slopeAfter(k3, now, k2, t, dt / 2);
      slopeAfter(k4, now, k3, t, dt);
      return finish(next, t, dt / 6, now, k1, k2, k3, k4);
    },
  };
}

export function leapfrog(space: Space, dt: number, start: TimeStepper, startingSteps = 1): TimeStepper {
  return {
    step: (next, now, before, t, taken) =>
      taken < startingSteps
        ? start.step(next, now, before, t, taken)
        : space.advance(next, before, 2 * dt, now, t),
  };
}

/** The Adams-Bashforth predictor of order four with the Adams-Moulton corrector of order five. */
export function adams(space: Space, dt: number): TimeStepper {
  const start = rungeKutta(space, dt);
  const [zero, predicted, ...slopes] = Array.from({ length: 6 }, () => space.line.array());
  const predict = combination(space, 55, -59, 37, -9);
  const correct = combination(space, 251, 646, -264, 106, -19);
  return {
    memory: slopes,
    step(next, now, before, t, taken) {
      const f0 = slopes[taken & 3];
      space.advance(f0, zero, 1, now, t);
      if (taken < STARTING_STEPS) return start.step(next, now, before, t, taken);
      const f1 = slopes[(taken - 1) & 3];
      const f2 = slopes[(taken - 2) & 3];
      const f3 = slopes[(taken - 3) & 3];
      predict(next, t, dt / 24, now, f0, f1, f2, f3);
      space.close(next, t + dt);
      space.advance(predicted, zero, 1, next, t + dt);
      return correct(next, t, dt / 720, now, predicted, f0, f1, f2, f3);
    },
  };
}

/**
 * `reach` is the largest frequency times dt that the method bears. For Adams it is where a parasitic root leaves the
 * unit circle; below that the fastest waves gain at most 0.22 % a step.
 */
export const STEPPERS = {
  rk4: { order: 4, reach: 2 * Math.SQRT2, create: rungeKutta },
  leapfrog: {
    order: 2,
    reach: 1,
    create: (space: Space, dt: number) => leapfrog(space, dt, rungeKutta(space, dt), STARTING_STEPS),
  },
  adams: { order: 5, reach: 0.93, create: adams },
};
