import { exactSolution } from '../../analysis/exact';
import { integrals } from '../../analysis/integrals';
import { formatNumber, InputError } from '../../language/input-error';
import { heights, type Values } from '../../math/values';
import type { Status } from '../../problem/scheme';
import type { Frame } from '../frame';
import { checkExperiment } from '../gate';
import { Run } from '../run';
import type { Experiment } from '../schema';
import { largestDifference, resampler, type Sighting } from './difference';
import { commonLaps, referenceFor, withLaps, type Starter, starterOf } from './race-plan';
import { driftsOf, reporting, timedAdvance, type Sliced, warningsOf } from './timed-run';
import { labelsOf, variantOf } from './variants';

/** The first field, or its modulus, on a line. In two dimensions it is the row through the middle. */
export interface Profile {
  x: Float64Array;
  y: Float64Array;
}

/** An entrant at the end of a lap, or as it was when it failed. */
export interface Standing {
  /** The scheme's name, and what else tells it from the others. */
  label: string;
  n: number;
  /** The step that it takes. */
  dt: number;
  status: Status;
  t: number;
  steps: number;
  /** Spent on stepping so far. */
  seconds: number;
  /** The largest error. Absent after a failure, of its own or of the reference. */
  error?: number;
  /** In place of an error that is too small to tell from how well the exact solution fits the ends. */
  errorBelow?: number;
  /** The relative drift of each invariant. */
  drifts: Record<string, number>;
  profile: Profile;
  messages: string[];
}

export interface Lap {
  t: number;
  /** From 0 to 1. */
  progress: number;
  /** What the profiles show. */
  field: string;
  standings: Standing[];
  /** What the errors are measured against. */
  reference: { label: string; isExact: boolean; profile?: Profile; failure?: string };
}

function profileOf({ info, frame }: Sighting, state = frame.state): Profile {
  const x = frame.x ?? info.x;
  const first = x.length * ((info.y?.length ?? 0) >> 1);
  return { x, y: heights(state[info.fields[0].name]).slice(first, first + x.length) };
}

/** A run that goes lap by lap, and keeps its own time. */
class Runner implements Sighting {
  seconds = 0;
  frame: Frame;
  private resample?: (values: Values) => Values;

  private constructor(
    readonly run: Run,
    private readonly first: Frame,
  ) {
    this.frame = first;
  }

  static async start(document: Experiment): Promise<Runner> {
    const run = await Run.start(document, { analyses: [integrals, exactSolution] });
    return new Runner(run, await run.frame());
  }

  get info(): Run['info'] {
    return this.run.info;
  }

  get hasFailed(): boolean {
    return !!this.frame.failure;
  }

  async *advanceTo(share: number): Sliced<void> {
    if (this.run.status !== 'running') return;
    this.seconds += yield* timedAdvance(this.run, Math.round(share * this.info.steps));
    this.frame = await this.run.frame();
  }

  standing(label: string, reference?: Runner): Standing {
    const { info, frame, seconds } = this;
    return {
      label,
      n: info.document.grid.n,
      dt: info.dt,
      status: frame.status,
      t: frame.t,
      steps: frame.step,
      seconds,
      error: this.hasFailed ? undefined : this.errorAgainst(reference),
      errorBelow: reference ? undefined : frame.scalars.exactErrorFloor,
      drifts: driftsOf(info, this.first, frame),
      profile: profileOf(this),
      messages: warningsOf(this),
    };
  }

  private errorAgainst(reference?: Runner): number | undefined {
    if (!reference) return this.frame.scalars.exactMaxError;
    if (reference.hasFailed) return undefined;
    // Only moving nodes need new stencils for every lap.
    if (this.frame.x || reference.frame.x) return largestDifference(this, reference);
    return largestDifference(this, reference, (this.resample ??= resampler(reference, this)));
  }
}

/** Names the entrant in the key of a fault that its settings caused. */
async function asEntrant<T>(index: number, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.fault.cause, { key: `compare.entrants.${index}` });
  }
}

/**
 * Runs the document's entrants in step, and yields their standings after every lap, the start included. Within a
 * long lap it yields nothing, to let its caller stop it. An entrant that fails drops out, and the rest go on.
 */
export async function* race(input: unknown): AsyncGenerator<Lap | undefined, void, void> {
  const { document } = checkExperiment(input);
  if (!document.compare) throw new InputError('This key is missing.', { key: 'compare' });
  if (!document.time || document.time.end === document.time.start)
    throw new InputError('A race needs an experiment that evolves for some time.', { key: 'time' });
  const starters: Starter[] = [];
  for (const [index, entrant] of document.compare.entrants.entries())
    starters.push(await asEntrant(index, () => starterOf(variantOf(document, entrant))));
  const laps = commonLaps(starters.map(({ steps }) => steps));
  const labels = labelsOf(starters.map(({ scheme, document }) => ({ name: scheme.name, document })));
  const runners: Runner[] = [];
  for (const [index, starter] of starters.entries())
    runners.push(await asEntrant(index, () => Runner.start(withLaps(starter, laps))));

  const isExact = starters.every(({ hasExactSolution }) => hasExactSolution);
  const refined = isExact ? undefined : await referenceFor(document, starters);
  const reference = refined && (await Runner.start(withLaps(refined, laps)));
  const label = reference
    ? `refined run (${refined.scheme.name}, n = ${refined.document.grid.n}, dt = ${formatNumber(reference.info.dt, 3)})`
    : runners[0].info.exactLabel!;

  const [{ name, complex }] = runners[0].info.fields;

  for (let lap = 0; lap <= laps && !runners.every(({ hasFailed }) => hasFailed); lap++) {
    for (const runner of lap === 0 ? [] : reference ? [...runners, reference] : runners)
      yield* reporting(runner.advanceTo(lap / laps), () => undefined);
    const [finest] = runners
      .filter(({ hasFailed }) => !hasFailed)
      .sort((a, b) => b.info.x.length - a.info.x.length);
    const profile = reference
      ? reference.hasFailed
        ? undefined
        : profileOf(reference)
      : finest?.frame.exact && profileOf(finest, finest.frame.exact);
    yield {
      t: finest?.frame.t ?? Math.max(...runners.map(({ frame }) => frame.t)),
      progress: lap / laps,
      field: complex ? `|${name}|` : name,
      standings: runners.map((runner, index) => runner.standing(labels[index], reference)),
      reference: { label, isExact, profile, failure: reference?.frame.failure },
    };
  }
}
