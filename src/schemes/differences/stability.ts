import { compileReal } from '../../language/evaluate';
import { mentions } from '../../language/expr';
import { warning, type Notice, type Problem } from '../../problem/problem';
import { scalarFormOf } from '../scalar-form';

const ANGLES = 2048;
const TIMES = 64;

/** The least and the greatest speed a(u) of the initial data and the boundary values. */
export function speedRange({ model, initial, grid, boundary, time }: Problem): number[] {
  const { speed, field } = scalarFormOf(model);
  const speedAt = compileReal(speed, ['u', 'x', 't']);
  let [least, greatest] = [Infinity, -Infinity];
  const include = (value: number): void => {
    if (Number.isFinite(value)) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  };
  for (let k = 0; k <= TIMES; k++) {
    const t = time.start + ((time.end - time.start) * k) / TIMES;
    if (k === 0 || mentions(speed, ['t']))
      initial.state[field].re.forEach((u, j) => include(speedAt(u, grid.x.nodes[j], t)));
    if (boundary.kind !== 'prescribed') continue;
    include(speedAt(boundary.left.u!(t), grid.x.start, t));
    include(speedAt(boundary.right.u!(t), grid.x.end, t));
  }
  return least <= greatest ? [least, greatest] : [0];
}

/**
 * `reach` over the highest frequency, with the speed frozen at either extreme. `frequency` takes the speed and the
 * angle k h, which runs from the grid's longest wave to its shortest.
 */
export function stepLimit(
  problem: Problem,
  reach: number,
  frequency: (speed: number, angle: number) => number,
): number | undefined {
  const least = (2 * Math.PI) / problem.grid.x.n;
  let highest = 0;
  for (const speed of speedRange(problem)) {
    for (let k = 0; k <= ANGLES; k++)
      highest = Math.max(highest, Math.abs(frequency(speed, least + ((Math.PI - least) * k) / ANGLES)));
  }
  return highest > 0 ? reach / highest : undefined;
}

/** The phase speed that central differences give a short wave of u_t + a u_x + mu u_xxx = 0, but for a factor sinc. */
export const discreteSpeed = (speed: number, angle: number, mu: number, h: number): number =>
  speed - (2 * mu * (1 - Math.cos(angle))) / h ** 2;

export function leapfrogNotices({ model }: Problem): Notice[] {
  const { source, nu } = scalarFormOf(model);
  if (nu === 0 && !mentions(source, ['u'])) return [];
  return [
    warning(
      'Leapfrog has a second solution that changes sign at every step, and it grows wherever the equation damps. Long runs blow up.',
    ),
  ];
}
