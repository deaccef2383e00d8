import { frontSpeed, type StefanModel } from '../../equations/other/crystal-growth';
import { formatNumber, InputError } from '../../language/input-error';
import { BandMatrix } from '../../math/banded';
import { dot, maxAbs } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import { warning, type Mark, type Problem, type Quantity } from '../../problem/problem';
import type { Snapshot, Status, Stepper } from '../../problem/scheme';
import type { FrontOptions } from './front-fixing';
import { gradedNodes, Melt } from './melt';

/** The first place where u reaches the threshold; the whole length if it never does. */
function shellThickness(x: Float64Array, u: Float64Array, threshold: number): number {
  const k = u.findIndex((value) => value >= threshold);
  if (k <= 0) return k === 0 ? 0 : x.at(-1)!;
  return x[k - 1] + ((x[k] - x[k - 1]) * (threshold - u[k - 1])) / (u[k] - u[k - 1]);
}

export class FrontStepper implements Stepper {
  readonly quantities: Quantity[] = [
    { name: 'size', label: 'crystal size', role: 'trace' },
    { name: 'shell', label: 'shell thickness', role: 'trace' },
    { name: 'interface', label: 'interface concentration', role: 'trace' },
    { name: 'soluteDefect', label: 'solute balance', role: 'trace' },
  ];

  private readonly model: StefanModel;
  private readonly x: Float64Array;
  private readonly melt: Melt;
  private readonly matrix: BandMatrix;
  private readonly farValue: (t: number) => number;
  private readonly dt: number;
  private readonly limit: number;
  private readonly u: Float64Array;
  private readonly next: Float64Array;
  private readonly change: Float64Array;
  private readonly oldD: Float64Array;
  private readonly newD: Float64Array;
  private readonly firstExcess: number;
  private size = 0;
  private shellTime: number | undefined;
  private unsettledSteps = 0;

  constructor(
    problem: Problem,
    private readonly options: FrontOptions,
  ) {
    const { grid, boundary, initial, time } = problem;
    const { n } = grid.x;
    if (boundary.kind !== 'prescribed') throw new TypeError('The far end needs a prescribed value.');
    this.model = problem.model as StefanModel;
    this.farValue = boundary.right.u!;
    this.dt = time.dt;
    this.x = gradedNodes(grid.x, options.stretch);
    this.u = initial.sample({ x: this.x }, time.start).u.re.slice();
    this.u[n] = this.farValue(time.start);
    this.checkStart();
    this.limit = blowUpLimit(problem);
    this.melt = new Melt(this.model, this.x, options.diffusion === 'conservative', options.convection);
    this.matrix = new BandMatrix(n, 1, 1);
    this.next = new Float64Array(n + 1);
    this.change = new Float64Array(n);
    this.oldD = new Float64Array(n + 1);
    this.newD = options.diffusion === 'conservative' ? new Float64Array(n + 1) : this.oldD;
    this.firstExcess = this.excess();
    if (this.u[0] < this.model.Ccr) this.shellTime = time.start;
  }

  private checkStart(): void {
    const { u, x, model } = this;
    const bad = u.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0)
      throw new InputError(`u is not a finite number at x = ${formatNumber(x[bad])}.`, {
        key: bad === x.length - 1 ? 'boundary.right.u' : 'initial.u',
      });
    if (model.balance * u[0] >= 1)
      throw new InputError(
        `The front speed divides by 1 - balance · u(0), so u(0) must start below ${formatNumber(1 / model.balance)}.`,
        { key: 'initial.u' },
      );
  }

  /** The integral of u - Cinf. */
  private excess(): number {
    return dot(
      this.melt.widths,
      this.u.map((value) => value - this.model.Cinf),
    );
  }

  /** Corrects `next` with V and D frozen, and returns the largest change. */
  private correct(V: number): number {
    const { u, next, change, oldD, newD, melt, matrix, dt } = this;
    const { sigma } = this.options;
    for (let k = 0; k < change.length; k++) change[k] = u[k] - next[k];
    if (sigma < 1) melt.addRate(change, (1 - sigma) * dt, u, oldD, V);
    if (sigma > 0) {
      // The nodal form keeps the old D: with the new one its equation need not have a solution.
      if (newD !== oldD) melt.diffusivities(newD, next);
      melt.addRate(change, sigma * dt, next, newD, V);
      melt.assemble(matrix, sigma * dt, newD, V);
      if (!matrix.factor()) return NaN;
      matrix.solve(change);
    }
    for (let k = 0; k < change.length; k++) next[k] += change[k];
    return maxAbs(change);
  }

  step(t: number): Status {
    const { u, next, model, dt } = this;
    const { sigma, tolerance, maxIterations } = this.options;
    this.melt.diffusivities(this.oldD, u);
    next.set(u);
    next[u.length - 1] = this.farValue(t + dt);
    let V = frontSpeed(model, u[0]);
    let isSettled = false;
    for (let iteration = 0; iteration < maxIterations && !isSettled; iteration++) {
      const largest = this.correct(V);
      V = frontSpeed(model, sigma * next[0] + (1 - sigma) * u[0]);
      if (!Number.isFinite(largest + V)) return 'blow-up';
      isSettled = sigma === 0 || largest <= tolerance;
    }
    if (!(maxAbs(next) <= this.limit)) return 'blow-up';
    if (!isSettled) this.unsettledSteps++;
    if (next[0] < model.Ccr) this.shellTime ??= t + (dt * (u[0] - model.Ccr)) / (u[0] - next[0]);
    this.size += dt * V;
    u.set(next);
    return 'running';
  }

  read(): Snapshot {
    const { u, x, size, model, unsettledSteps } = this;
    const shell = shellThickness(x, u, model.Ccr);
    const marks: Mark[] = [{ kind: 'line', axis: 'y', at: model.Ccr, label: 'rigid below Ccr' }];
    marks.push(
      { kind: 'band', from: 0, to: size, label: 'crystal', colour: 2 },
      { kind: 'band', from: size, to: size + shell, label: 'rigid shell', colour: 1 },
    );
    const unsettled =
      'Some steps reached maxIterations and went on with their last iterate. A smaller step helps.';
    return {
      state: { u: { re: u.slice() } },
      x: x.slice(),
      offset: size,
      marks,
      notices: unsettledSteps > 0 ? [warning(unsettled)] : [],
      scalars: {
        size,
        growthRate: frontSpeed(model, u[0]),
        interface: u[0],
        shell,
        shellTime: this.shellTime ?? -1,
        soluteDefect: this.excess() - this.firstExcess + (1 - model.Cinf) * size,
        unsettledSteps,
      },
    };
  }
}
