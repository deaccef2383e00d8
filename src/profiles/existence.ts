import { compileReal } from '../language/evaluate';
import { formatNumber } from '../language/input-error';
import { tabulate } from '../math/values';
import type { Motion, Multiplier, WaveEquation } from '../problem/profile-hints';

/** `count` numbers from 10^from to 10^to, evenly spread on a logarithmic scale. */
export const decades = (from: number, to: number, count: number): Float64Array =>
  tabulate(count, (j) => 10 ** (from + ((to - from) * j) / (count - 1)));

export const WAVENUMBERS = [0, ...decades(-4, 4, 200), 1e8];
export const HEIGHTS = decades(-8, 8, 1600);
const TRIED = [...decades(-4, 4, 65)].flatMap((size) => [-size, size]);
const DIRECTIONS = [0, 0.3, 0.8, 1.3, Math.PI / 2 - 1e-6, -0.8];

/** The sign that makes the symbol positive for short waves. */
export const signOf = (symbol: Multiplier): number => Math.sign(symbol(1e8, 0)) || 1;

/** The least value of the symbol, made positive for short waves, along one direction, and the wavenumber there. */
export function lowestPoint(symbol: Multiplier, angle = 0): { k: number; value: number } {
  const sign = signOf(symbol);
  const along = (k: number): number => sign * symbol(k * Math.cos(angle), k * Math.sin(angle));
  const values = WAVENUMBERS.map(along);
  const value = Math.min(...values);
  const best = values.indexOf(value);
  if (best <= 0 || best === values.length - 1) return { k: best > 0 ? Infinity : 0, value };
  let [low, high] = [WAVENUMBERS[best - 1], WAVENUMBERS[best + 1]];
  for (let count = 0; count < 25; count++) {
    const third = (high - low) / 3;
    if (along(low + third) < along(high - third)) high -= third;
    else low += third;
  }
  return { k: low, value: Math.min(value, along(low)) };
}

/** The greatest value of force(u)/u, for either sign of the symbol. */
function greatestPull({ force }: WaveEquation): (sign: number) => number {
  const at = compileReal(force, ['u']);
  let [least, greatest] = [0, 0];
  for (let j = 0; j < 2 * HEIGHTS.length; j++) {
    const u = j % 2 ? -HEIGHTS[j >> 1] : HEIGHTS[j >> 1];
    const pull = at(u) / u || 0;
    least = Math.min(least, pull);
    greatest = Math.max(greatest, pull);
  }
  return (sign) => (sign > 0 ? greatest : -least);
}

/** The greatest value of 2F(u)/u², where F is the work that the force does up to the height u. */
function greatestWork(force: (u: number) => number): number {
  const work = (from: number, to: number): number =>
    ((force(from) + 4 * force((from + to) / 2) + force(to)) * (to - from)) / 6;
  let best = { share: 0, from: 0, done: 0 };
  for (const side of [1, -1]) {
    for (let j = 1, done = 0; j < HEIGHTS.length; j++) {
      const [from, to] = [side * HEIGHTS[j - 1], side * HEIGHTS[j]];
      const total = done + work(from, to);
      if ((2 * total) / (to * to) > best.share) best = { share: (2 * total) / (to * to), from, done };
      done = total;
    }
  }
  const nearby = tabulate(200, (j) => best.from * (1 + j / 4000));
  return Math.max(best.share, ...nearby.map((u) => (2 * (best.done + work(best.from, u))) / (u * u) || 0));
}

/** Whether the symbol is a + b k², so that the profile moves like a particle in a potential. */
function isSecondOrder(symbol: Multiplier): boolean {
  const [one, three] = [1, 3].map((k) => symbol(k, 0) - symbol(0, 0));
  return Math.abs(three - 9 * one) < 1e-9 * Math.abs(three);
}

/**
 * Two things that every solitary wave needs: no linear wave may keep pace with it, so the symbol has one sign,
 * and at some height the force must outweigh the symbol. For an equation of second order its work must.
 */
export function existenceTest(equation: WaveEquation, isPlane: boolean): (motion: Motion) => boolean {
  const pull = greatestPull(equation);
  const force = compileReal(equation.force, ['u']);
  const [upwards, downwards] = [1, -1].map((sign) => greatestWork((u) => sign * force(u)));
  return (motion) => {
    const { symbol, weight } = equation.at(motion);
    const lowest = Math.min(...(isPlane ? DIRECTIONS : [0]).map((angle) => lowestPoint(symbol, angle).value));
    if (!(lowest > 1e-14)) return false;
    if (weight) return pull(signOf(symbol)) > 0;
    if (!isPlane && isSecondOrder(symbol)) return (signOf(symbol) > 0 ? upwards : downwards) > lowest;
    return symbol(1, 0) !== symbol(2.3, 0) && pull(signOf(symbol)) > lowest;
  };
}

export interface ValidRange {
  low: number;
  high: number;
  /** The nearest end at which the waves shrink into linear ones. Where none is known, a value that sets a scale. */
  edge: number;
}

/** The open intervals of the family's key in which waves can exist. */
export function validRanges(equation: WaveEquation, motion: Motion, isPlane: boolean): [number, number][] {
  const test = existenceTest(equation, isPlane);
  const exists = (value: number): boolean => test({ ...motion, [equation.key]: value });
  const tried = [...new Set([...TRIED, 0, motion[equation.key]])].sort((a, b) => a - b);
  const verdicts = tried.map(exists);
  const edges = verdicts[0] ? [-Infinity] : [];
  for (let j = 1; j < tried.length; j++) {
    if (verdicts[j] === verdicts[j - 1]) continue;
    let [low, high] = [tried[j - 1], tried[j]];
    for (let count = 0; count < 24; count++) {
      const middle = (low + high) / 2;
      if (exists(middle) === verdicts[j]) high = middle;
      else low = middle;
    }
    edges.push(Math.abs(low) < 1e-8 ? 0 : (low + high) / 2);
  }
  return edges.flatMap((edge, j) => (j % 2 ? [] : [[edge, edges[j + 1] ?? Infinity] as [number, number]]));
}

/** The interval of valid values that holds the motion's own. */
export function rangeAround(equation: WaveEquation, motion: Motion, isPlane: boolean): ValidRange {
  const value = motion[equation.key];
  const ranges = equation.potential ? [] : validRanges(equation, motion, isPlane);
  const [low, high] = ranges.find(([from, to]) => from < value && value < to) ?? [-Infinity, Infinity];
  const gapAt = (at: number): number =>
    lowestPoint(equation.at({ ...motion, [equation.key]: at }).symbol).value;
  const ends = [low, high].filter(Number.isFinite).sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
  const edge = ends.find((end) => !(gapAt(end) > gapAt(value) / 2)) ?? ends[0];
  return { low, high, edge: edge ?? value - Math.max(0.5, Math.abs(value) / 4) };
}

/** A smaller wave of the same family, which is easier to find. */
export function smallerMotion(equation: WaveEquation, motion: Motion, isPlane: boolean): Motion {
  const { edge } = rangeAround(equation, motion, isPlane);
  const gap = motion[equation.key] - edge;
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(gap)))));
  return { ...motion, [equation.key]: Number((edge + 0.4 * gap).toFixed(decimals)) };
}

function describeRange([low, high]: [number, number]): string {
  if (low === -Infinity) return `below ${formatNumber(high)}`;
  return high === Infinity
    ? `above ${formatNumber(low)}`
    : `between ${formatNumber(low)} and ${formatNumber(high)}`;
}

/** Why there is no wave that moves like this, with the valid range. */
export function motionRefusal(equation: WaveEquation, motion: Motion, isPlane: boolean): string | undefined {
  const { symbol } = equation.at(motion);
  const isEven = (k: number): boolean =>
    Math.abs(symbol(k, 0) - symbol(-k, 0)) <= 1e-8 * (Math.abs(symbol(k, 0)) + Math.abs(symbol(0, 0)));
  if (equation.key === 'mu' && ![0.6, 1.7].every(isEven))
    return `At the speed ${formatNumber(motion.speed)} the dispersion is lopsided, so no wave has a real envelope.`;
  if (equation.potential || existenceTest(equation, isPlane)(motion)) return undefined;
  const ranges = validRanges(equation, motion, isPlane);
  const name = equation.key === 'mu' ? 'mu' : 'speeds';
  return ranges.length > 0
    ? `Solitary waves can exist only for ${name} ${ranges.map(describeRange).join(' or ')}.`
    : 'With these parameters the dispersion and the nonlinear term balance in no solitary wave.';
}
