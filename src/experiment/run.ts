import { ANALYSES } from '../analysis';
import type { Analysis, Probe } from '../analysis/probe';
import { formatNumber } from '../language/input-error';
import { heights } from '../math/values';
import { Calculus } from '../problem/calculus';
import { meshOf } from '../problem/grid';
import { warning, type Problem } from '../problem/problem';
import type { Progress, Scheme, Status, Stepper } from '../problem/scheme';
import { chooseStep } from './auto-step';
import { describeFailure } from './failure';
import type { Frame, Handle, RunInfo } from './frame';
import { checkExperiment, timeGridOf, type Checked } from './gate';
import { initialDataOf } from './initial-data';

export interface RunSettings {
  progress?: Progress;
  /** What to measure in each frame. By default everything. */
  analyses?: readonly Analysis[];
  /** Gives a scheme's GPU version, for a document that asks for one. Without it every run is on the CPU. */
  onGpu?: (scheme: Scheme) => Scheme | Promise<Scheme>;
}

/** The one runner, for the page's workers, the command line and the tests. */
export class Run {
  step = 0;
  status: Status;

  private constructor(
    readonly problem: Problem,
    readonly info: RunInfo,
    private readonly stepper: Stepper,
    private readonly probes: Probe[],
  ) {
    this.status = problem.time.steps === 0 ? 'done' : 'running';
  }

  /** Throws an InputError for a document that cannot run. */
  static async start(
    input: unknown,
    { progress = () => {}, analyses = ANALYSES, onGpu }: RunSettings = {},
  ): Promise<Run> {
    const checked = checkExperiment(input);
    const { document, setup, scheme, options } = checked;
    const { initial, notices, waveSources } = await initialDataOf(checked);
    const problem: Problem = { ...setup, initial, time: timeGridOf(document) };
    if (document.time && document.time.dt === undefined) {
      Object.assign(document.time, { dt: await chooseStep(problem, scheme, options), auto: true });
      problem.time = timeGridOf(document);
    }
    const { time, grid, model, equation } = problem;
    const stableStep = scheme.stableStep?.(problem, options);
    if (stableStep !== undefined && time.dt > stableStep) {
      const limit =
        stableStep > 0
          ? `The step exceeds the stability limit, about ${formatNumber(stableStep, 3)}.`
          : 'This scheme is unstable for every step.';
      notices.push(warning(`${limit} Expect errors to grow.`));
    }
    const placed = onGpu && (document.backend ?? 'cpu') !== 'cpu' ? await onGpu(scheme) : scheme;
    const stepper = await placed.create(problem, options, progress);
    const calculus = new Calculus(grid);
    const first =
      analyses.length > 0 && setup.task === 'evolve' ? await stepper.read() : { state: initial.state };
    const subject = { problem, calculus, options, first, exact: checked.exact, formulas: checked.formulas };
    const probes = analyses.flatMap((analysis) => analysis(subject) ?? []);
    const quantities = [stepper, ...probes]
      .flatMap((source) => source.quantities ?? [])
      .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
    const info: RunInfo = {
      ...time,
      document,
      x: grid.x.nodes,
      y: grid.y?.nodes,
      periodic: grid.periodic,
      stableStep,
      fields: model.fields.map(({ name, complex }) => ({
        name,
        complex: complex && setup.task !== 'profile',
      })),
      isLattice: !!equation.isLattice && setup.task === 'evolve',
      kind: model.kind,
      quantities,
      exactLabel: probes.find((probe) => probe.exactLabel)?.exactLabel,
      wavenumbers: probes.find((probe) => probe.wavenumbers)?.wavenumbers ?? new Float64Array(0),
      waves: probes.find((probe) => probe.waves)?.waves,
      handles: handlesOf(checked, problem, waveSources),
      notices: [
        ...notices,
        ...(scheme.notices?.(problem, options) ?? []),
        ...probes.flatMap((probe) => probe.notices ?? []),
      ],
    };
    return new Run(problem, info, stepper, probes);
  }

  get t(): number {
    const { start, end, dt, steps } = this.problem.time;
    return this.step === steps ? end : start + this.step * dt;
  }

  /** Steps until step `until`, the end or a failure. It takes one step at least, and stops once `deadline` has passed. */
  async advance(until = Infinity, deadline = Infinity): Promise<void> {
    const { stepper } = this;
    const { start, dt, steps } = this.problem.time;
    const last = Math.min(until, steps);
    while (this.status === 'running' && this.step < last) {
      if (stepper.stepMany) {
        const { taken, status } = await stepper.stepMany(start + this.step * dt, last - this.step);
        this.step += taken;
        this.status = status;
      } else {
        this.status = stepper.step(start + this.step * dt);
        if (this.status === 'running' || this.status === 'done') this.step++;
      }
      if (deadline !== Infinity && performance.now() > deadline) break;
    }
    if (this.status === 'running' && this.step === steps) this.status = 'done';
  }

  async frame(): Promise<Frame> {
    const snapshot = await this.stepper.read();
    const { step, t, status } = this;
    const { state, x, offset, overlays, backend = 'cpu' } = snapshot;
    const readings = [...this.probes.map((probe) => probe.read?.(snapshot, t) ?? {}), snapshot];
    // Of two scalars with one name, the scheme's counts, and otherwise the earlier probe's.
    const scalars: Frame['scalars'] = {};
    for (const reading of readings) {
      for (const [name, value] of Object.entries(reading.scalars ?? {})) {
        if (Number.isFinite(value) && (reading === snapshot || !Object.hasOwn(scalars, name)))
          scalars[name] = value;
      }
    }
    const frame: Frame = {
      step,
      t,
      status,
      backend,
      precision: backend === 'cpu' ? 'f64' : 'f32',
      state,
      scalars,
      x,
      offset,
      overlays,
      marks: readings.flatMap((reading) => reading.marks ?? []),
      notices: readings.flatMap((reading) => reading.notices ?? []),
    };
    for (const reading of readings) {
      if ('exact' in reading) frame.exact = reading.exact;
      if ('spectrum' in reading) frame.spectrum = reading.spectrum;
      if ('crests' in reading) frame.crests = reading.crests;
    }
    if (status === 'blow-up' || status === 'not-converged')
      frame.failure = describeFailure(this.info, frame, this.stepper.remedy?.());
    return frame;
  }

  dispose(): void {
    this.stepper.dispose?.();
  }
}

function handlesOf(
  { waves }: Checked,
  { model, grid, time }: Problem,
  sources: Problem['initial']['sample'][],
): Handle[] {
  if (grid.y) return [];
  return waves.map(({ values }, index) => ({
    x: values.at,
    height: heights(sources[index](meshOf(Float64Array.of(values.at)), time.start)[model.fields[0].name])[0],
  }));
}
