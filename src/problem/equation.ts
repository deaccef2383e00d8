import type { Model } from '../language/model';
import type { Values } from '../math/values';
import type { Calculus } from './calculus';
import type { EquationEntry, ProblemEntry, Task } from './document';
import type { Grid } from './grid';
import type { Citation } from './papers';
import type { Params, Problem, Setup, Source, State, Wave } from './problem';
import type { ProfileHints } from './profile-hints';
import type { Numbers } from './scope';
import type { FormulaSetting, NumberSetting, Settings } from './settings';

/** A scalar that is an integral over the domain. Whether it is conserved is measured, not declared. */
export interface Integral {
  name: string;
  /** Plain text, with the symbol that papers use. */
  label: string;
  /** A formula in the fields, their derivatives, the parameters and the equation's `auxiliary` names. */
  density: string;
  /** It is a paper's difference formula for an invariant, so it is not conserved exactly. */
  isApproximate?: boolean;
  /** Turns the integral into the scalar. By default it is the real part. */
  finish?(re: number, im: number, grid: Grid): number;
}

/** An array that densities may use by name, such as an antiderivative. */
export type Auxiliary = (state: State, calculus: Calculus, setup: Setup) => Values;

export interface WaveFamily {
  /** The keys of an entry besides `at`, `guess` and `factor`. */
  keys: { speed: NumberSetting } & Record<string, NumberSetting>;
  /** The key that dragging a crest up or down changes: `speed` unless given, and none if null. */
  heightKey?: string | null;
  /** Why there is no such wave, with the valid range. */
  refusal?(params: Numbers, wave: Wave['values'], setup: Setup): string | undefined;
  /**
   * A formula per field, if there is one for this wave. It may use the parameters, the wave's keys, `period`, y,
   * the time t since the start, and z = x - at - speed t. Rates such as u_t follow by differentiation.
   */
  closedForm?(params: Numbers, wave: Wave['values'], setup: Setup): Record<string, string> | undefined;
  /** Computes a wave that the general iteration of profiles/ cannot. */
  compute?(setup: Setup, wave: Wave): Source | Promise<Source>;
  /** The wave joins two different levels, so z is not taken to its nearest periodic image. */
  isFront?: boolean;
  /** The closed form has the period of the domain, so wrapping it leaves no seam. */
  isPeriodic?: boolean;
  /** The level that the waves of the first field stand on, as a formula in the parameters. */
  background?: string;
  /** What the shape error is measured against. By default it is the initial state, shifted. */
  compareWith?: 'initial state' | 'wave of the same height';
}

/** A solution of the equation on the whole line. It is compared with a run only while it fits the data and the ends. */
export interface Solution {
  label: string;
  at: Source;
}

/** Everything but the equation, which may still set parameters. */
export type Starter = Omit<ProblemEntry, 'equation' | 'task'> & { params?: EquationEntry['params'] };

export interface Equation {
  id: string;
  name: string;
  /** The heading that it stands under in the picker. */
  group: string;
  summary: string;
  source?: Citation;
  /** The equation as a user would type it. One that is no such line brings `model` and `tex` instead. */
  text?: string;
  tex?: string[];
  model?(params: Params, grid: Grid): Model;
  params: Readonly<Record<string, NumberSetting | FormulaSetting>>;
  /** What variables of formula parameters stand for in `text`, as `s` does for |u|^2. */
  abbreviations?: Readonly<Record<string, string>>;
  /** Fields that are complex whatever the data. */
  complexFields?: readonly string[];
  /** By default 1. */
  dimensions?: readonly (1 | 2)[];
  /** Every axis is [0, 1], with the same number of intervals. */
  hasUnitDomain?: boolean;
  /** Its values are drawn as separate sites, not as a curve. */
  isLattice?: boolean;
  integrals: readonly Integral[];
  auxiliary?: Readonly<Record<string, Auxiliary>>;
  waves?: WaveFamily;
  profile?: ProfileHints;
  /** Options that every scheme takes when it evolves this equation. */
  options?: Settings;
  /** A solution for these data that is more than a single wave. */
  solution?(problem: Problem): Solution | undefined;
  /** An experiment that runs well, for each task that it is usually given. The first is the default. */
  starters: Partial<Record<Task, Starter>>;
}
