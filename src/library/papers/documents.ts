import { FORMAT_VERSION, type Experiment } from '../../experiment/schema';
import type { BoundaryEntry, Formula, InitialEntry, SettingValue } from '../../problem/document';

type Options = Record<string, SettingValue>;

interface Brief {
  params?: Record<string, Formula>;
  x: [number, number];
  n: number;
  /** The grid is a square. */
  isSquare?: boolean;
  boundary?: BoundaryEntry;
  /** A formula alone is that of `u`. */
  initial?: string | InitialEntry;
  scheme: string;
  options?: Options;
  /** Without a step the task is to find a profile. */
  dt?: number;
  end?: number;
}

/** An experiment in double precision on the CPU. A table's lines set its end where the brief does not. */
export function experimentOf(equation: string, brief: Brief): Experiment {
  const { params = {}, x, n, isSquare, boundary = 'periodic', initial, scheme, options, dt, end = 0 } = brief;
  return {
    version: FORMAT_VERSION,
    task: dt ? 'evolve' : 'profile',
    equation: { id: equation, params },
    grid: { x, n, ...(isSquare && { y: x, ny: n }) },
    boundary,
    ...(initial && { initial: typeof initial === 'string' ? { u: initial } : initial }),
    scheme: { id: scheme, options },
    ...(dt && { time: { end, dt } }),
    backend: 'cpu',
  };
}

export const until = (experiment: Experiment, end: number): Experiment => ({
  ...experiment,
  time: { ...experiment.time, end },
});

export const withOptions = (experiment: Experiment, options: Options): Experiment => ({
  ...experiment,
  scheme: { id: experiment.scheme!.id, options: { ...experiment.scheme!.options, ...options } },
});

/** The grid, and the step if there is one, finer by a factor. */
export const refined = ({ grid, time, ...rest }: Experiment, factor: number): Experiment => ({
  ...rest,
  grid: { ...grid, n: grid.n * factor },
  ...(time && { time: { ...time, dt: time.dt! / factor } }),
});

export const intervalsOf = ([from, to]: [number, number], h: number): number => Math.round((to - from) / h);

/** Slow means more nodes times steps than this, which suits a scheme of a certain cost. */
export const workAbove =
  (limit: number) =>
  ({ grid, time }: Experiment): boolean =>
    !!time && (grid.n * (time.end - (time.start ?? 0))) / time.dt! > limit;

/** Neither curvature nor third derivative at the ends. */
export const FREE_ENDS: BoundaryEntry = { left: { u_xx: 0, u_xxx: 0 }, right: { u_xx: 0, u_xxx: 0 } };
