import { formatNumber } from '../language/input-error';
import { rateName, type Model } from '../language/model';
import { heights, indexOfMaxAbs, maxAbs } from '../math/values';
import { Calculus } from '../problem/calculus';
import { warning, type Notice, type Problem, type Quantity, type State } from '../problem/problem';
import type { Balance, Motion } from '../problem/profile-hints';
import type { Stepper } from '../problem/scheme';
import { floorShare } from './centre';
import type { Iteration } from './iteration';

type Frame = Pick<Balance, 'level' | 'scale' | 'frequency'>;

/** The initial data as a real profile. Complex data are first turned so that their crest is real. */
export function guessOf({ initial, model }: Problem, { level = 0, scale = 1 }: Frame = {}): Float64Array {
  const { name } = model.fields[0];
  const { re, im } = initial.state[name];
  let real = re;
  if (im && maxAbs(im) > 0) {
    const crest = indexOfMaxAbs(heights({ re, im }));
    const angle = Math.atan2(im[crest], re[crest]);
    real = re.map((value, j) => value * Math.cos(angle) + im[j] * Math.sin(angle));
  }
  // The analyses prepare themselves on the initial state, and every iterate that they will see is real.
  initial.state[name] = { re: real };
  return real.map((value) => (value - level) / scale);
}

/** The share of the largest Fourier coefficient that the highest modes hold. */
export function unresolvedShare(values: Float64Array, calculus: Calculus): number {
  const { x, y } = calculus.grid;
  const profile = { re: values.slice() };
  const sizes = heights(calculus.modesOf(profile));
  const { jx, jy } = calculus.spaceFor(profile);
  const isHigh = (mode: number): boolean => Math.max(jx[mode] / x.n, Math.abs(jy[mode]) / (y?.n ?? 1)) > 0.45;
  return maxAbs(sizes.filter((_, mode) => isHigh(mode))) / maxAbs(sizes);
}

function doubts(values: Float64Array, calculus: Calculus): Notice[] {
  if (floorShare(values) > 0.5)
    return [
      warning(
        'This state fills the domain, so it is no solitary wave. Try another guess or a longer domain.',
      ),
    ];
  const tail = unresolvedShare(values, calculus);
  const share = `its highest modes hold ${formatNumber(100 * tail, 1)} % of the largest`;
  return tail > 0.01 ? [warning(`The grid does not resolve this wave: ${share}. Use more points.`)] : [];
}

/** The state of a wave whose field is `re`. For an equation of second order in time it includes the rate. */
export function stateOf(
  model: Model,
  calculus: Calculus,
  re: Float64Array,
  speed: number,
  frequency = 0,
): State {
  const { name, timeOrder, complex } = model.fields[0];
  if (timeOrder === 1) return { [name]: { re } };
  const drift = calculus.derivative({ re }).re.map((slope) => -speed * slope);
  const rate = complex ? { re: drift, im: re.map((u) => frequency * u) } : { re: drift };
  return { [name]: { re }, [rateName(name)]: rate };
}

export const RESIDUAL: Quantity = { name: 'residual', label: 'residual', role: 'residual' };
export const CHANGE: Quantity = { name: 'change', label: 'change between iterates', role: 'error' };

/** Zero solves every such equation, and no iteration can leave it. */
const blankStepper = (name: string, re: Float64Array): Stepper => ({
  quantities: [RESIDUAL],
  step: () => 'not-converged',
  remedy: () => 'The first guess is zero everywhere. Type or draw a hump.',
  read: () => ({ state: { [name]: { re: re.slice() } }, scalars: { iterations: 0 } }),
});

export interface Presentation {
  frame?: Frame;
  motion: Motion;
  quantities?: Quantity[];
  /** Added to the iteration's own. */
  scalars?(): Record<string, number>;
}

/** An iteration on a periodic grid as the runner sees it. */
export function profileStepper(
  problem: Problem,
  iteration: Iteration,
  { frame: { level = 0, scale = 1, frequency = 0 } = {}, motion, quantities = [], scalars }: Presentation,
): Stepper {
  const { name, complex } = problem.model.fields[0];
  if (!(maxAbs(iteration.values) > 0)) return blankStepper(name, problem.initial.state[name].re);
  const calculus = new Calculus(problem.grid);
  // On a line the amplitude of a real field is the signed crest, which an analysis refines between the nodes.
  const isModulus = complex || !!problem.grid.y;
  return {
    quantities: [RESIDUAL, ...quantities],
    step: () => iteration.step(),
    remedy: () => iteration.failure,
    read() {
      const { values, iterations, status } = iteration;
      const re = values.map((value) => level + scale * value);
      return {
        state: stateOf(problem.model, calculus, re, motion.speed, frequency),
        scalars: {
          iterations,
          ...(level !== 0 && { background: level }),
          ...(isModulus && { amplitude: maxAbs(re) }),
          ...iteration.scalars(),
          ...scalars?.(),
        },
        notices: status === 'done' ? doubts(values, calculus) : [],
      };
    },
  };
}
