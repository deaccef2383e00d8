import type { Expr } from '../language/expr';
import type { Model } from '../language/model';
import type { Values } from '../math/values';
import type { Boundary } from './boundary';
import type { ProblemEntry, Task } from './document';
import type { Equation } from './equation';
import type { Grid, Points } from './grid';
import type { Numbers, Scope } from './scope';

/** Nodal values by component: `u`, and `u_t` for a field of second order in time. */
export type State = Record<string, Values>;

/** An equation's parameters: the numbers, and the formulas with those numbers put in. */
export interface Params {
  numbers: Numbers;
  formulas: ReadonlyMap<string, Expr>;
}

/** What a checked document says, before anything costly is computed. */
export interface Setup {
  document: ProblemEntry;
  task: Task;
  equation: Equation;
  params: Params;
  scope: Scope;
  model: Model;
  grid: Grid;
  boundary: Boundary;
}

/** A state at any points and time. Components that it leaves out are zero. */
export type Source = (points: Points, t: number) => State;

/** An entry of `initial.waves`, with its defaults filled in. */
export interface Wave {
  /** `speed`, `at` and the equation's own keys. */
  values: Numbers & { speed: number; at: number };
  guess?: Expr;
  factor?: Expr;
}

export interface InitialData {
  /** Every component at the grid's nodes, complex exactly where its field is. */
  state: State;
  /** The same data anywhere. At another time than the start, formulas take that time and waves have moved on. */
  sample: Source;
  waves: Wave[];
}

/** Step k ends at start + k dt. `dt` is the document's, shrunk evenly so that the last step lands on `end`. */
export interface TimeGrid {
  start: number;
  end: number;
  dt: number;
  steps: number;
}

/** An iteration counts its steps as time: `start` is 0, `dt` is 1, and there is no end. */
export interface Problem extends Setup {
  initial: InitialData;
  time: TimeGrid;
}

/** Something that the user should know about a run that goes ahead. */
export interface Notice {
  level: 'info' | 'warning';
  text: string;
}

export const warning = (text: string): Notice => ({ level: 'warning', text });
export const info = (text: string): Notice => ({ level: 'info', text });

/** A scalar that the page follows through a run. */
export interface Quantity {
  name: string;
  /** Plain text. */
  label: string;
  /**
   * `invariant`: should not change, so its drift is an error. `integral`: may change. `error`: drawn on a log scale.
   * `residual`: the same, for an iteration. `trace`: drawn against time. `crest`: the same, of the waves' crests.
   */
  role: 'invariant' | 'integral' | 'error' | 'residual' | 'trace' | 'crest';
  /** For an invariant: the size that its drift is relative to, if not its own first value. */
  scale?: number;
}

/** An annotation on the plot of the state. */
export type Mark =
  /** `colour` is its place among the plot's colours. */
  | { kind: 'band'; from: number; to: number; label: string; colour: number }
  | { kind: 'line'; axis: 'x' | 'y'; at: number; label?: string };
