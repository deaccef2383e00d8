import { evaluateNodal } from '../../language/evaluate';
import { formatNumber, InputError } from '../../language/input-error';
import type { GridEntry, InitialEntry, SchemeEntry } from '../../problem/document';
import { pointsOf } from '../../problem/grid';
import type { Setup } from '../../problem/problem';
import type { Motion, WaveEquation } from '../../problem/profile-hints';
import { middleOf } from '../../profiles/centre';
import { motionAt, safeShift } from '../../profiles/eigenproblem';
import { existenceTest, motionRefusal, smallerMotion, validRanges } from '../../profiles/existence';
import { generalGuess, outlineOf } from '../../profiles/guess';
import { dualNie } from '../../profiles/lattice/dual-schemes';
import { newtonCg } from '../../profiles/newton-cg-scheme';
import { Spectra } from '../../profiles/spectra';
import { objectionTo, waveEquationOf } from '../../profiles/wave-equation';
import { checkExperiment, readSetup } from '../gate';
import { readOptions } from '../read-scheme';
import { FORMAT_VERSION, type Experiment } from '../schema';
import { rounded } from './context';
import { solve } from './solve';

/** A speed, or mu, at which a wave can exist: the first of `wished` that will do, or else one well inside a valid range. */
export function validValue(equation: WaveEquation, wished: unknown[], isPlane: boolean): number {
  const exists = existenceTest(equation, isPlane);
  const usual = wished.find((value) => typeof value === 'number' && exists(motionAt(equation, value)));
  if (usual !== undefined) return Number(usual);
  const motion = motionAt(equation, 1);
  const range = validRanges(equation, motion, isPlane).at(-1);
  if (!range) throw new InputError(motionRefusal(equation, motion, isPlane)!, { key: 'equation' });
  const [low, high] = range;
  const margin = (edge: number): number => Math.abs(edge) / 2 || 1;
  // Where waves go both ways, the slow ones are often unstable.
  const inside = low < 0 && high > 0 ? 0.7 * high : (low + high) / 2;
  const value = high === Infinity ? low + margin(low) : low === -Infinity ? high - margin(high) : inside;
  return [2, 4, 8].map((digits) => rounded(value, digits)).find((near) => low < near && near < high) ?? value;
}

/** Long enough for the tails of a wave of this width. With an antiderivative in the plane they decay slowly. */
function gridFor({ zeroMean }: WaveEquation, width: number, isPlane: boolean): GridEntry {
  const widths = !isPlane ? 12 : zeroMean ? 15 : 7;
  const half = rounded(widths * width, 2);
  return isPlane
    ? { x: [-half, half], n: zeroMean ? 256 : 128, y: [-half, half], ny: 128 }
    : { x: [-half, half], n: 512 };
}

/** A hump on a line that is too low and too wide, so that there is a convergence to watch. */
const roughGuess: typeof generalGuess = (equation, motion, x, _, scale = 1) => {
  const { height, width } = outlineOf(equation, motion);
  return `${formatNumber(0.5 * scale * height, 2)}*exp(-(${x}/${formatNumber(2.5 * width, 2)})^2)`;
};

/** A hump about the origin, on the level that the wave stands on. */
export function guessFor(setup: Setup, motion: Motion, shape = generalGuess): InitialEntry {
  const equation = waveEquationOf(setup);
  const { level = 0, scale = 1 } = equation.at(motion);
  const hump = shape(equation, motion, 'x', setup.grid.y && 'y', scale);
  return {
    [setup.model.fields[0].name]: level ? `${hump} + ${formatNumber(level, 12)}`.replace('+ -', '- ') : hump,
  };
}

/** A potential decides where its wave stands and how wide it is, so the grid stays. */
function pinnedSearch(setup: Setup, equation: WaveEquation): { guess: string; scheme: SchemeEntry } {
  const { grid, scope } = setup;
  const squares = [grid.x, grid.y].flatMap((axis, index) => {
    if (!axis) return [];
    const middle = axis.start < 0 && axis.end > 0 ? 0 : rounded(middleOf(axis), 4);
    return middle === 0 ? `${'xy'[index]}^2` : `(${'xy'[index]} - ${middle})^2`;
  });
  const guess = `exp(-${squares.join(' - ')})`;
  const { x, y } = pointsOf(grid);
  const inputs = { x: { re: x }, y: y ? { re: y } : 0 };
  const values = evaluateNodal(scope.read(guess, 'initial', scope.axes), inputs, grid.points).re;
  const options = { normalization: 'amplitude', shift: safeShift(equation, new Spectra(grid), values) };
  return { guess, scheme: { id: 'accelerated-imaginary-time', options } };
}

/** Why no iteration can look for a wave of this equation. */
export const searchRefusal = (setup: Setup): string | undefined =>
  objectionTo(setup, () =>
    setup.equation.waves?.isFront
      ? 'Its waves are fronts between two levels, and the iterations find pulses.'
      : undefined,
  );

/**
 * A document that finds a solitary wave of the experiment's equation: at the speed of its first wave if that can be
 * found, on a grid and from a guess that suit the wave. It throws an InputError if the equation has none.
 */
export async function asProfile(given: Experiment): Promise<Experiment> {
  const { equation: entry, grid, seed, initial, scheme } = given;
  const base: Experiment = { version: FORMAT_VERSION, task: 'profile', equation: entry, grid, seed };
  const setup = readSetup(base);
  const refusal = searchRefusal(setup);
  if (refusal) throw new InputError(refusal, { key: 'equation' });
  const equation = waveEquationOf(setup);
  const { name } = setup.model.fields[0];
  const checked = (rest: Partial<Experiment>): Experiment =>
    checkExperiment({ ...base, ...rest }, { dropUnused: true }).document;
  if (equation.potential) {
    const search = pinnedSearch(setup, equation);
    return checked({ initial: { [name]: search.guess }, scheme: search.scheme });
  }
  const { key } = equation;
  const wished = [
    initial?.waves?.[0]?.[key],
    scheme?.options?.[key],
    setup.equation.waves?.keys[key]?.default,
  ];
  const value = validValue(equation, wished, !!grid.y);
  const searchBy = (id: string, motion = motionAt(equation, value), shape = generalGuess): Experiment =>
    checked({
      grid: gridFor(equation, outlineOf(equation, motion).width, !!grid.y),
      initial: guessFor(setup, motion, shape),
      scheme: { id, options: { [key]: motion[key] } },
    });
  const usual = searchBy('petviashvili');
  if (grid.y) return usual;
  for (const search of [searchBy('petviashvili', undefined, roughGuess), usual])
    if (await solve(search)) return search;
  // Petviashvili's iteration fails where two powers oppose each other, as they do for a flat-topped wave.
  const other = [newtonCg, dualNie].find((method) => !method.refusal(setup, readOptions(method, setup)));
  const second = other && searchBy(other.id);
  if (second && (await solve(second))) return second;
  const smaller = searchBy('petviashvili', smallerMotion(equation, motionAt(equation, value), false));
  return (await solve(smaller)) ? smaller : usual;
}
