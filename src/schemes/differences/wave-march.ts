import { rateName } from '../../language/model';
import { maxAbs } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import type { Quantity } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import type { Recurrence } from './recurrences';
import type { Startup, WaveSystem } from './wave-system';

/** Runs a recurrence. The start-up supplies the first step, so until that is taken `now` is one level ahead. */
export class WaveMarch implements Stepper {
  readonly quantities: Quantity[];
  private next: Float64Array;
  private now: Float64Array;
  private before: Float64Array;
  private oldest: Float64Array;
  private hasStarted = false;
  private readonly firstEnergy: number;

  constructor(
    private readonly system: WaveSystem,
    private readonly recurrence: Recurrence,
    startup: Startup,
  ) {
    [this.oldest, this.before, this.now] = system.firstLevels(startup);
    this.next = system.laplacian.array();
    this.firstEnergy = recurrence.energy(this.now, this.before, this.oldest);
    const role = this.isMeanMoving() ? 'integral' : 'invariant';
    this.quantities = [{ name: 'discreteEnergy', label: 'discrete energy', role }];
  }

  step(): Status {
    const { next, now, before, oldest } = this;
    if (!this.hasStarted) {
      this.hasStarted = maxAbs(now) <= blowUpLimit(this.system.problem);
      return this.hasStarted ? 'running' : 'blow-up';
    }
    const status = this.recurrence.advance(next, now, before, oldest);
    if (status !== 'running') return status;
    this.now = next;
    this.before = now;
    this.oldest = before;
    this.next = oldest;
    return status;
  }

  read(): Snapshot {
    const { now, before, oldest, hasStarted } = this;
    const { laplacian, form, problem } = this.system;
    // Both differences are of second order: a backward one, and at the start a central one.
    const rate = now.map(
      (value, j) =>
        (hasStarted ? 3 * value - 4 * before[j] + oldest[j] : value - oldest[j]) / (2 * problem.time.dt),
    );
    const discreteEnergy = this.recurrence.energy(now, before, oldest);
    return {
      state: {
        [form.field]: { re: laplacian.scatter(hasStarted ? now : before) },
        [rateName(form.field)]: { re: laplacian.scatter(rate) },
      },
      scalars: { discreteEnergy, energyDrift: Math.abs(discreteEnergy / this.firstEnergy - 1) },
    };
  }

  /** A mean that moves steadily does work that the energy, which drops the mean, does not count. */
  private isMeanMoving(): boolean {
    const { form, problem } = this.system;
    if (!problem.grid.periodic || form.N[0] !== 0) return false;
    const change = this.now.map((value, j) => value - this.before[j]);
    return Math.abs(change.reduce((sum, value) => sum + value)) > 1e-6 * change.length * maxAbs(change);
  }
}
