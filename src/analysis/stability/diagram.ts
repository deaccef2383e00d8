import { InputError } from '../../language/input-error';
import { isPde, type PdeModel } from '../../language/model';
import { cAbs } from '../../math/complex';
import { createGrid, type Grid } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import type { Options, Scheme } from '../../problem/scheme';
import { dispersionBranches, type LinearWave, type WaveBranch } from './dispersion';
import { backgroundLevel, linearise, peakNode } from './linearise';
import { measureScheme, type Factors } from './measure-scheme';

const [MOST_INTERVALS, MOST_INTERVALS_2D, MOST_WAVES] = [2048, 256, 128];
/** A wave is unstable if it outgrows the true one by this share over the run, or over 1000 steps if that is more. */
const NOTICEABLE = 0.01;

/** Curves against the wavenumber `k`. NaN marks what could not be measured. */
export interface Branch {
  /** The fields that it moves. */
  label: string;
  k: number[];
  frequency: number[];
  phaseSpeed: number[];
  groupSpeed: number[];
  /** The modulus of what a step should multiply the wave by. */
  amplification: number[];
  scheme?: {
    phaseSpeed: number[];
    amplification: number[];
    /** The largest modulus among its other factors: the ringing of earlier levels, or a wave that goes left. */
    others: number[];
    /** The bands of `k` that grow faster than they should, with their largest factor a step. */
    unstable: { from: number; to: number; factor: number }[];
  };
}

export interface StabilityDiagram {
  /** The constant value of the first field that the equation was linearised about. */
  level: number;
  /** Levels worth offering. A complex field has none but zero. */
  levels?: { background: number; peak: number };
  h: number;
  dt: number;
  branches: Branch[];
  /** Why the branches have no curves for the scheme. */
  unmeasured?: string;
}

/** A periodic grid with the run's spacing, cut short if it is large. The waves do not vary in y. */
function trialGrid({ x, y }: Grid): Grid {
  const n = Math.min(x.n, y ? MOST_INTERVALS_2D : MOST_INTERVALS);
  const across = y && { y: [y.start, y.start + 8 * y.h] as [number, number], ny: 8 };
  return createGrid({ x: [x.start, x.start + n * x.h], n, ...across }, true);
}

/** The longest waves, and then evenly spread ones up to the shortest that can travel. */
function wavenumbersOf({ x }: Grid): number[] {
  const last = Math.ceil(x.n / 2) - 1;
  const stride = Math.ceil(last / MOST_WAVES);
  return Array.from({ length: last }, (_, j) => j + 1)
    .filter((j) => j < stride || j % stride === 0 || j === last)
    .map((j) => (2 * Math.PI * j) / x.length);
}

/**
 * A factor gives the phase of a step but for whole turns. Going out from the longest waves, take the turns of the
 * true wave while the scheme keeps up with it, and from there on those of the wave before.
 */
function phaseSpeeds(waves: LinearWave[], factors: (Factors | undefined)[], dt: number): number[] {
  const speeds = waves.map(() => NaN);
  for (const sign of [1, -1]) {
    const outwards = [...waves.keys()].filter((j) => sign * waves[j].k > 0);
    let [previous, isKeepingUp] = [0, true];
    for (const j of sign > 0 ? outwards : outwards.reverse()) {
      const factor = factors[j]?.physical;
      if (!factor || cAbs(factor) < 1e-9) continue;
      const phase = -Math.atan2(factor.im, factor.re);
      const near = (wanted: number): number =>
        phase + 2 * Math.PI * Math.round((wanted - phase) / (2 * Math.PI));
      const exact = -waves[j].rate.im * dt;
      isKeepingUp &&= Math.abs(near(exact) - exact) < 1;
      previous = near(isKeepingUp ? exact : previous);
      speeds[j] = previous / (waves[j].k * dt);
    }
  }
  return speeds;
}

function schemeCurves(
  waves: LinearWave[],
  factors: (Factors | undefined)[],
  { time }: Problem,
): Branch['scheme'] {
  const slack = NOTICEABLE / Math.max(1000, time.steps);
  const unstable: NonNullable<Branch['scheme']>['unstable'] = [];
  waves.forEach(({ k, fastest }, j) => {
    const factor = factors[j]?.surely ?? 0;
    // Where the true wave grows, a scheme may overdo it somewhat without being unstable.
    if (!(Math.log(factor) > 2 * Math.max(0, fastest) * time.dt + slack)) return;
    if (j === 0 || unstable.at(-1)?.to !== waves[j - 1].k) unstable.push({ from: k, to: k, factor });
    const band = unstable.at(-1)!;
    const largest = Math.max(...[factors[j]!.physical, ...factors[j]!.others].map(cAbs));
    Object.assign(band, { to: k, factor: Math.max(band.factor, largest) });
  });
  return {
    phaseSpeed: phaseSpeeds(waves, factors, time.dt),
    amplification: factors.map((of) => (of ? cAbs(of.physical) : NaN)),
    others: factors.map((of) => (of?.others.length ? Math.max(...of.others.map(cAbs)) : NaN)),
    unstable,
  };
}

const exactCurves = ({ label, waves }: WaveBranch, dt: number): Branch => ({
  label,
  k: waves.map(({ k }) => k),
  frequency: waves.map(({ rate }) => -rate.im),
  phaseSpeed: waves.map(({ rate, k }) => -rate.im / k),
  groupSpeed: waves.map(({ groupSpeed }) => groupSpeed),
  amplification: waves.map(({ rate }) => Math.exp(rate.re * dt)),
});

/** The linear problem to step, or why the scheme takes neither form of it. */
function trialProblem(base: Problem, models: PdeModel[], scheme: Scheme, options: Options): Problem | string {
  const trials = models.map((model): Problem => ({ ...base, model }));
  const trial = trials.find((problem) => !scheme.refusal(problem, options));
  if (!trial) return `It does not take the linearised equation. ${scheme.refusal(trials[0], options)}`;
  return scheme.boundaries(trial, options).includes('periodic')
    ? trial
    : 'A single wave needs a periodic grid, which it does not take with these options.';
}

/** How small waves on a constant level travel and grow: exactly, and under the scheme with this spacing and step. */
export async function stabilityDiagram(
  problem: Problem,
  scheme: Scheme,
  options: Options,
  chosenLevel?: number,
): Promise<StabilityDiagram> {
  const { model, initial, time, task } = problem;
  if (task !== 'evolve' || !isPde(model))
    throw new InputError('A dispersion relation needs a differential equation that evolves in time.');
  const values = initial.state[model.fields[0].name];
  const levels = values.im
    ? undefined
    : { background: backgroundLevel(values), peak: values.re[peakNode(problem)] };
  const level = levels ? (chosenLevel ?? levels.background) : 0;
  const { merged, split } = linearise(problem, level);
  const grid = trialGrid(problem.grid);
  const exact = dispersionBranches(merged, wavenumbersOf(grid));
  const branches = exact.map((branch) => exactCurves(branch, time.dt));
  const diagram = { level, levels, h: grid.x.h, dt: time.dt, branches };

  const document = { ...problem.document, backend: 'cpu' as const };
  const periodic: Problem = { ...problem, document, grid, boundary: { kind: 'periodic' } };
  const trial = trialProblem(periodic, [split, merged], scheme, options);
  const unmeasured = (cause: string): StabilityDiagram => ({
    ...diagram,
    unmeasured: `${scheme.name} cannot be measured. ${cause}`,
  });
  if (typeof trial === 'string') return unmeasured(trial);
  try {
    scheme.check?.(trial, options);
    for (const [index, branch] of exact.entries()) {
      const factors = await measureScheme(trial, scheme, options, branch);
      if (!factors.some(Boolean))
        return unmeasured('Small waves blow up, or its iteration fails, within a step or two.');
      branches[index].scheme = schemeCurves(branch.waves, factors, problem);
    }
  } catch (error) {
    if (error instanceof InputError) return unmeasured(error.fault.cause);
    throw error;
  }
  return diagram;
}
