import type { Values } from '../math/values';
import type { BoundarySet } from './boundary';
import type { ProblemEntry, SchemeEntry, SettingValue, Task } from './document';
import type { Citation } from './papers';
import type { Mark, Notice, Problem, Quantity, Setup, State } from './problem';
import type { Settings, ValuesOf } from './settings';

export type Status = 'running' | 'done' | 'blow-up' | 'not-converged';
export type Backend = 'cpu' | 'webgl2' | 'webgpu';

/** A copy of a stepper's state, which the caller may keep. */
export interface Snapshot {
  /** Every component that the scheme has. The first field is always among them. */
  state: State;
  /** The nodes, if they are not the grid's. */
  x?: Float64Array;
  /** Added to x in the plot alone, to show a moving frame from the laboratory. */
  offset?: number;
  /** The scheme's own derivative in x at the nodes, where it has one. It is valid until the next step. */
  derivative?(field: string, order: number): Values | undefined;
  /** These take the place of other scalars of the same name. */
  scalars?: Record<string, number>;
  /** Further curves, such as an asymptotic envelope. They are returned as fields. */
  overlays?: Record<string, Values>;
  marks?: Mark[];
  notices?: Notice[];
  /** What computed it, if not the CPU. */
  backend?: Backend;
}

/** Advances a state in time, or an iterate towards a solution. It allocates nothing in `step`. */
export interface Stepper {
  /**
   * Takes the step that starts at `t`. After `blow-up` or `not-converged` the state is still the last good one.
   * Only an iteration answers `done`.
   */
  step(t: number): Status;
  /** For a stepper that works in batches, as on a GPU: takes up to `count` steps, in place of `step`. */
  stepMany?(t: number, count: number): Promise<{ taken: number; status: Status }>;
  read(): Snapshot | Promise<Snapshot>;
  /** The scalars of its snapshots that the page should follow. */
  quantities?: Quantity[];
  /** After a failure: what is likely to help, if the scheme knows better than the runner. */
  remedy?(): string | undefined;
  /** Frees what the garbage collector cannot. */
  dispose?(): void;
}

/** Tells the user how far a long set-up has come, from 0 to 1. */
export type Progress = (fraction: number, label: string) => void;

export interface Order {
  space: number | 'spectral';
  time: number;
}

export interface Rival {
  label: string;
  scheme: SchemeEntry;
}

export interface Scheme<S extends Settings = Settings> {
  id: string;
  name: string;
  /** The heading that it stands under in the picker. */
  family: string;
  task: Task;
  /** Two or three sentences for a student. */
  summary: string;
  /** Lines of TeX. */
  formula: string[];
  source: Citation;
  /** Absent for an iteration. */
  order?(options: ValuesOf<S>): Order;
  /** Defaults may depend on the problem; a link stores the values. Called also where the scheme does not apply. */
  options?(setup: Setup): S;
  /** Why it cannot treat this equation in these dimensions, with the term named. Leaves the grid and ends aside. */
  refusal(setup: Setup, options: ValuesOf<S>): string | undefined;
  /** The boundaries that it offers, the most usual first. */
  boundaries(setup: Setup, options: ValuesOf<S>): BoundarySet[];
  /** Accepts prescribed ends beyond the offered sets. */
  acceptsEnds?(setup: Setup, options: ValuesOf<S>): boolean;
  /** Throws an InputError for a grid or a mix of options that it cannot take. It allocates nothing large. */
  check?(setup: Setup, options: ValuesOf<S>): void;
  /** The grid or the options to take when the user switches to this scheme and the present ones do not suit. */
  adapt?(
    setup: Setup,
    options: ValuesOf<S>,
  ): Partial<Pick<ProblemEntry, 'grid'>> & { options?: Record<string, SettingValue> };
  /** The largest stable step for these data, if there is a limit. It must not depend on `problem.time.dt`. */
  stableStep?(problem: Problem, options: ValuesOf<S>): number | undefined;
  /** Roughly how long the whole run takes, where that is far from one pass over the grid a step. */
  seconds?(setup: Setup, options: ValuesOf<S>): number;
  /** Schemes or variants that are worth seeing beside this one, itself usually among them. */
  rivals?(options: ValuesOf<S>): Rival[];
  notices?(problem: Problem, options: ValuesOf<S>): Notice[];
  create(problem: Problem, options: ValuesOf<S>, progress: Progress): Stepper | Promise<Stepper>;
}

/** Checks a scheme against the types of its options, and hides them from the list that it goes into. */
export const defineScheme = <S extends Settings>(scheme: Scheme<S>): Scheme => scheme as unknown as Scheme;

export type Options = ValuesOf<Settings>;
