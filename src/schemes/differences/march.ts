import { InputError } from '../../language/input-error';
import type { Problem } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import type { Space, TimeStepper } from './time-steppers';

/** A space discretisation and a time stepper as a run that keeps its last bounded level. */
export class March implements Stepper {
  protected now: Float64Array;
  protected before: Float64Array;
  protected taken = 0;
  private next: Float64Array;
  protected readonly dt: number;
  private readonly field: string;

  constructor(
    { model, initial, time }: Problem,
    protected readonly space: Space,
    protected readonly timeStepper: TimeStepper,
  ) {
    const { line } = space;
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
    return { state: { [this.field]: { re: this.space.line.nodes(this.now).slice() } } };
  }
}
