import { InputError } from '../../language/input-error';
import { stencilWeights } from '../../math/stencils';
import type { Problem, Quantity } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import { wallTraces, type Side, type WallTraces } from '../walls';
import type { Space, TimeStepper } from './time-steppers';

/** The one-sided differences at a wall are of fourth order for the slope. */
const WALL_NODES = 5;

/** A space discretisation and a time stepper as a run that keeps its last bounded level. */
export class March implements Stepper {
  readonly quantities: Quantity[];
  protected now: Float64Array;
  protected before: Float64Array;
  protected taken = 0;
  private next: Float64Array;
  protected readonly dt: number;
  private readonly field: string;
  private readonly traces: WallTraces;

  constructor(
    protected readonly problem: Problem,
    protected readonly space: Space,
    protected readonly timeStepper: TimeStepper,
  ) {
    const { model, initial, time } = problem;
    const { line } = space;
    this.traces = wallTraces(problem);
    this.quantities = this.traces.quantities;
    this.dt = time.dt;
    this.field = model.fields[0].name;
    this.now = line.array(initial.state[this.field].re);
    this.before = line.array();
    this.next = line.array();
    if (!space.close(this.now, time.start))
      throw new InputError('The value at an end is not a finite number at the start.', { key: 'boundary' });
  }

  step(t: number): Status {
    const { next, now, before } = this;
    if (!this.timeStepper.step(next, now, before, t, this.taken) || !this.space.close(next, t + this.dt))
      return 'blow-up';
    this.now = next;
    this.before = now;
    this.next = before;
    this.taken++;
    return 'running';
  }

  read(): Snapshot {
    return {
      state: { [this.field]: { re: this.space.line.nodes(this.now).slice() } },
      scalars: this.traces.scalars((side, derivative) => this.atWall(side, derivative)),
    };
  }

  private atWall(side: Side, derivative: number): number {
    const { first, last } = this.space.line;
    const [end, inward] = side === 'left' ? [first, 1] : [last, -1];
    const weights = stencilWeights(derivative, WALL_NODES, 0);
    const difference = weights.reduce((sum, weight, k) => sum + weight * this.now[end + k * inward], 0);
    return difference / (inward * this.problem.grid.x.h) ** derivative;
  }
}
