import { compileReal } from '../language/evaluate';
import { num, substitute, type Expr } from '../language/expr';
import { formatNumber } from '../language/input-error';
import { parseFormula } from '../language/parser';
import type { Setup } from '../problem/problem';
import type { Motion, WaveEquation } from '../problem/profile-hints';
import { asExprs } from '../problem/scope';
import { HEIGHTS, lowestPoint, signOf, WAVENUMBERS } from './existence';

/**
 * The crest of w'' = level w - force(w): the least height at which the force has done the work level w²/2.
 * Where there is none, the height at which it comes nearest.
 */
function crestHeight(force: (u: number) => number, level: number): number {
  const work = [0, 0];
  let [best, bestShare] = [1, -Infinity];
  for (let j = 1; j < HEIGHTS.length; j++) {
    for (const side of [0, 1]) {
      const [low, high] = [HEIGHTS[j - 1], HEIGHTS[j]].map((height) => (side ? -height : height));
      work[side] += force((low + high) / 2) * (high - low);
      const share = (2 * work[side]) / (level * high * high);
      if (share >= 1) return high;
      if (share > bestShare) [best, bestShare] = [high, share];
    }
  }
  return best;
}

/** The size of a wave, as far as the symbol and the force tell. */
export interface Outline {
  height: number;
  width: number;
  /** The wavenumber of the ripples within it. */
  ripple: number;
}

export function outlineOf(equation: WaveEquation, motion: Motion): Outline {
  const { symbol, weight } = equation.at(motion);
  const sign = signOf(symbol);
  const stiffness = (k: number): number => symbol(k, 0) / (weight?.(k, 0) ?? 1);
  const { k, value } = lowestPoint(symbol);
  const ripple = weight || k < 1e-3 || k === Infinity ? 0 : k;
  const level = weight ? sign * stiffness(0) : value;
  const doubled = WAVENUMBERS.find((other) => other > ripple && Math.abs(stiffness(other)) > 2 * level);
  const force = compileReal(equation.force, ['u', 'x', 'y']);
  const height = equation.potential ? 1 : crestHeight((u) => sign * force(u, 0, 0), level);
  return { height, width: 2 / ((doubled ?? ripple + 1) - ripple), ripple };
}

/** A hump of the right sign, height and width for the profile, as a formula in the given coordinates. */
export function generalGuess(
  equation: WaveEquation,
  motion: Motion,
  x: string,
  y?: string,
  scale = 1,
): string {
  const { height: unscaled, width, ripple } = outlineOf(equation, motion);
  const height = scale * unscaled;
  const short = (value: number): string => formatNumber(value, 3);
  const hump = y
    ? `${short(1.6 * height)}*exp(-(${x}^2 + ${y}^2)/${short(width * width)})`
    : `${short(height)}*sech(${x}/${short(width)})^2`;
  return ripple ? `${hump}*cos(${short(ripple)}*${x})` : hump;
}

/** The guesses for a wave about the origin, the equation's own first. */
export function guessesFor(setup: Setup, equation: WaveEquation, motion: Motion): Expr[] {
  const known = asExprs(setup.params.numbers).set('speed', num(motion.speed)).set('mu', num(motion.mu));
  const own = setup.equation.profile?.guess;
  return [...(own ? [own] : []), generalGuess(equation, motion, 'x', setup.grid.y && 'y')].map((text) =>
    substitute(parseFormula(text, { names: [...known.keys(), 'x', 'y'] }), known),
  );
}
