/** The experiment document, version 1. docs/experiment-format.md describes it; experiment/schema.ts checks it. */

export const TASKS = ['evolve', 'profile', 'elliptic'] as const;
export type Task = (typeof TASKS)[number];

export const CONDITIONS = ['u', 'u_x', 'u_xx', 'u_xxx'] as const;
export type Condition = (typeof CONDITIONS)[number];

/** A number is the simplest formula. */
export type Formula = string | number;
export type SettingValue = number | string | boolean;

export interface EquationEntry {
  id?: string;
  text?: string;
  params?: Record<string, Formula>;
}

export interface GridEntry {
  x: [number, number];
  n: number;
  y?: [number, number];
  ny?: number;
}

export type EndEntry = Partial<Record<Condition, Formula>>;
export type BoundaryEntry = 'periodic' | 'zero' | { left?: EndEntry; right?: EndEntry };

/** `speed`, `at` and the equation's own keys are numbers; `guess` and `factor` are formulas. */
export type WaveEntry = Record<string, Formula>;

/** Drawn or imported data: values at increasing places `x`, or else evenly spread over `range`, ends included. */
export interface SamplesEntry {
  x?: number[];
  range?: [number, number];
  /** In two dimensions: the increasing places of the rows. The values then run row by row. */
  y?: number[];
  re: number[];
  im?: number[];
}

/** The initial state is the sum of the formulas (by field), the waves and the samples. */
export interface InitialEntry {
  waves?: WaveEntry[];
  samples?: Record<string, SamplesEntry>;
  [field: string]: Formula | WaveEntry[] | Record<string, SamplesEntry> | undefined;
}

export interface SchemeEntry {
  id: string;
  options?: Record<string, SettingValue>;
}

export interface TimeEntry {
  start?: number;
  end: number;
  /** Absent: choose one. */
  dt?: number;
  /** `dt` was chosen automatically, and the page chooses it again after an edit. */
  auto?: boolean;
}

/** The part of a document that decides the result. */
export interface ProblemEntry {
  task?: Task;
  equation: EquationEntry;
  grid: GridEntry;
  boundary?: BoundaryEntry;
  initial?: InitialEntry;
  scheme?: SchemeEntry;
  time?: TimeEntry;
  backend?: 'cpu' | 'gpu' | 'auto';
  /** Decides what `noise` gives. */
  seed?: number;
  /** Damping near the ends of a periodic domain: the share of the domain at each end, and the peak rate. */
  absorber?: { width: number; strength: number };
  /** A solution to compare with, by field. */
  exact?: Record<string, Formula>;
  /** Further integrals to follow: the name of each, and its density. */
  monitors?: Record<string, string>;
}

export function formulasOf({ waves, samples, ...formulas }: InitialEntry = {}): Record<string, Formula> {
  return formulas as Record<string, Formula>;
}
