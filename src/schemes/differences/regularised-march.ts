import { formatNumber } from '../../language/input-error';
import { maxAbs } from '../../math/values';
import { warning, type Notice, type Problem } from '../../problem/problem';
import type { Snapshot, Status } from '../../problem/scheme';
import { March } from './march';
import type { Space, TimeStepper } from './time-steppers';

const STEPS_BETWEEN_MOVES = 25;
/** The share of the solution's height by which an end may miss its formula. */
const STRAY = 0.05;

/** A march whose grid can follow the wave to the right, and whose ends are integrated from their rates. */
export class RegularisedMarch extends March {
  private moved = 0;

  constructor(
    problem: Problem,
    space: Space,
    timeStepper: TimeStepper,
    private readonly windowSpeed: number,
  ) {
    super(problem, space, timeStepper);
  }

  override step(t: number): Status {
    const status = super.step(t);
    if (status === 'running' && this.windowSpeed > 0 && this.taken % STEPS_BETWEEN_MOVES === 0) this.move();
    return status;
  }

  override read(): Snapshot {
    const { line } = this.space;
    return {
      ...super.read(),
      x: this.windowSpeed > 0 ? line.nodes(line.x).slice() : undefined,
      notices: this.strayEnds(),
    };
  }

  private move(): void {
    const { line } = this.space;
    const { h, nodes } = this.problem.grid.x;
    const total = Math.floor((this.windowSpeed * this.taken * this.dt) / h + 1e-9);
    const by = total - this.moved;
    line.shift(this.now, by);
    line.shift(this.before, by);
    if (this.timeStepper.memory) for (const values of this.timeStepper.memory) line.shift(values, by);
    for (let j = 0; j < nodes.length; j++) line.x[line.first + j] = nodes[j] + total * h;
    this.moved = total;
  }

  private strayEnds(): Notice[] {
    if (this.problem.boundary.kind !== 'prescribed') return [];
    const { line } = this.space;
    const t = this.problem.time.start + this.taken * this.dt;
    const miss = maxAbs([this.now[line.first] - line.left(t), this.now[line.last] - line.right(t)]);
    if (miss <= STRAY * maxAbs(line.nodes(this.now)) + 1e-9) return [];
    return [
      warning(
        `An end is ${formatNumber(miss, 2)} away from its formula. The scheme follows the formula's rate of change, so it misses jumps and anything faster than the step.`,
      ),
    ];
  }
}
