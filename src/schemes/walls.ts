import { formatNumber } from '../language/input-error';
import { maxAbs, maxModulus, tabulate } from '../math/values';
import { info, type Notice, type Problem, type Quantity, type Setup } from '../problem/problem';

export type Side = 'left' | 'right';
export const SIDES: Side[] = ['left', 'right'];

/** By derivative. */
const TRACES = ['wallValue', 'wallSlope', 'wallCurvature'];
/** The share of the solution's height by which the data may miss the value at an end. */
const MISMATCH = 0.01;
const TIMES = 1024;

/** The end whose formulas are not all 0, and the left one if neither's are. */
function drivenSide({ document: { boundary } }: Setup): Side | undefined {
  if (typeof boundary !== 'object') return undefined;
  return SIDES.find((side) => Object.values(boundary[side] ?? {}).some((formula) => Number(formula) !== 0));
}

export interface WallTraces {
  quantities: Quantity[];
  /** `valueAt` gives a derivative of the field, of its real part if it is complex, at an end. */
  scalars(valueAt: (side: Side, derivative: number) => number): Record<string, number>;
}

/** The field and its first two derivatives at the driven end. There are none if no end is driven. */
export function wallTraces(setup: Setup): WallTraces {
  const side = drivenSide(setup);
  if (!side) return { quantities: [], scalars: () => ({}) };
  const { name: field, complex } = setup.model.fields[0];
  const subscripts = ['', '_x', '_xx'];
  return {
    quantities: TRACES.map((name, derivative) => ({
      name,
      label: `${complex ? 'Re ' : ''}${field}${subscripts[derivative]} at the ${side} wall`,
      role: 'trace',
    })),
    scalars: (valueAt) =>
      Object.fromEntries(TRACES.map((name, derivative) => [name, valueAt(side, derivative)])),
  };
}

/** How far the value imposed at an end strays from the initial data there by the time `until`. 0 if by next to nothing. */
export function departureAt(
  { boundary, grid, initial, model, time }: Problem,
  side: Side,
  until: number,
): number {
  const imposed = boundary.kind === 'prescribed' ? boundary[side].u : (): number => 0;
  if (!imposed || grid.periodic || grid.y) return 0;
  const { re, im } = initial.state[model.fields[0].name];
  const node = side === 'left' ? 0 : grid.x.n;
  const gapAt = (k: number): number =>
    Math.hypot(re[node] - imposed(time.start + ((until - time.start) * k) / TIMES), im?.[node] ?? 0);
  const gap = maxAbs(tabulate(TIMES + 1, gapAt));
  return gap > MISMATCH * maxModulus({ re, im }) + 1e-12 ? gap : 0;
}

/** For a scheme that imposes the value at an end: says where the initial data have another. */
export function jumpNotices(problem: Problem): Notice[] {
  return SIDES.flatMap((side) => {
    const jump = departureAt(problem, side, problem.time.start);
    const gap = `the initial ${problem.model.fields[0].name} is ${formatNumber(jump, 2)} away from the boundary value`;
    return jump ? info(`At the ${side} end ${gap}, so the run starts with a jump there.`) : [];
  });
}

/** With mu u_xxx, short waves run into this end, and the equation takes only one condition there. */
export const outflowSide = (mu: number): Side => (mu < 0 ? 'right' : 'left');

export const USE_WAVE_MAKER = 'For a wave-maker take spline collocation with the basis "quartic".';
