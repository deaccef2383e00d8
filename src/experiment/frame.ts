import type { SeenCrest, WaveSetting } from '../analysis/waves/theory';
import type { Values } from '../math/values';
import type { Mark, Notice, Quantity, State } from '../problem/problem';
import type { Backend, Status } from '../problem/scheme';
import type { Experiment } from './schema';

/** A run at one moment, as plain data. */
export interface Frame {
  step: number;
  /** For an iteration, the number of steps. */
  t: number;
  status: Status;
  /** What really computed it. */
  backend: Backend;
  precision: 'f64' | 'f32';
  state: State;
  scalars: Record<string, number>;
  /** The nodes, where they are not those of the run's info. */
  x?: Float64Array;
  offset?: number;
  /** The solution that the run is compared with, while one applies. */
  exact?: State;
  overlays?: Record<string, Values>;
  marks: Mark[];
  notices: Notice[];
  /** The modulus of the first field's Fourier coefficients, at the run's `wavenumbers`. */
  spectrum?: Float32Array;
  /** The tallest crests of the first field, for a `CrestTracker`. */
  crests?: SeenCrest[];
  /** After a failure: what happened, and what is likely to help. */
  failure?: string;
}

/** Where a wave of the initial data has its crest. */
export interface Handle {
  x: number;
  height: number;
}

/** What stays the same through a run. */
export interface RunInfo {
  /** With every value that decides the result, the chosen step included. */
  document: Experiment;
  x: Float64Array;
  y?: Float64Array;
  periodic: boolean;
  start: number;
  /** Infinite for an iteration, as `steps` is. */
  end: number;
  dt: number;
  steps: number;
  stableStep?: number;
  /** The fields to draw, without their rates. */
  fields: { name: string; complex: boolean }[];
  isLattice: boolean;
  /** The kind of the model, such as `pde`, by which the page chooses its plots. */
  kind: string;
  quantities: Quantity[];
  exactLabel?: string;
  wavenumbers: Float64Array;
  /** What a `CrestTracker` is made from. Absent where the frames have no crests. */
  waves?: WaveSetting;
  handles: Handle[];
  notices: Notice[];
}
