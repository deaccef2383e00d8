import type { Calculus } from '../problem/calculus';
import type { Mark, Notice, Problem, Quantity, State } from '../problem/problem';
import type { Options, Snapshot } from '../problem/scheme';
import type { Formulas } from '../problem/sources';
import type { SeenCrest, WaveSetting } from './waves/theory';

export interface Subject {
  problem: Problem;
  calculus: Calculus;
  /** The scheme's options, and the equation's. */
  options: Options;
  /** The formulas of the document's `initial` and `exact`. */
  formulas: Formulas;
  exact: Formulas;
  /** The scheme's own state at the start, which may be a projection of the initial data. */
  first: Snapshot;
}

export interface Reading {
  scalars?: Record<string, number>;
  marks?: Mark[];
  notices?: Notice[];
  exact?: State;
  spectrum?: Float32Array;
  crests?: SeenCrest[];
}

/** Measures one run. The page reads it for every frame, and the command line at the end alone. */
export interface Probe {
  read?(snapshot: Snapshot, t: number): Reading;
  /** The scalars that the page should follow. */
  quantities?: Quantity[];
  /** What is known before the run starts. */
  notices?: Notice[];
  exactLabel?: string;
  wavenumbers?: Float64Array;
  waves?: WaveSetting;
}

/** Gives a probe for the runs that it applies to. */
export type Analysis = (subject: Subject) => Probe | undefined;
