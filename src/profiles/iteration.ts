import type { Status } from '../problem/scheme';

export const FAILURES = {
  diverged: 'The iterates grew without bound. Try a wider or lower guess, or another method.',
  collapsed: 'The iterates collapsed to zero, which solves every such equation. Try a taller or wider guess.',
  exhausted:
    'If the residual was still falling, raise maxIterations. Otherwise try another guess or another method.',
  opposed:
    'The nonlinear terms push against this guess. Try one of the other sign, or a wider and lower one.',
};

/** Improves a profile step by step. After a failure it still holds the last good one. */
export abstract class Iteration {
  iterations = 0;
  status: Status = 'running';
  /** What went wrong, and what to try. */
  failure?: string;

  /** The profile at the nodes. Do not keep it across a step. */
  abstract get values(): Float64Array;

  /** `residual`, and whatever else the method has to say. */
  abstract scalars(): Record<string, number>;

  protected abstract update(): Status;

  step(): Status {
    return (this.status = this.update());
  }

  /** Steps to the end, and says whether it converged. */
  finish(): boolean {
    while (this.status === 'running') this.step();
    return this.status === 'done';
  }

  protected fail(reason: string): Status {
    this.failure = reason;
    return 'not-converged';
  }
}
