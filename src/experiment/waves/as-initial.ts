import { evaluateNodal } from '../../language/evaluate';
import { formatNumber, InputError } from '../../language/input-error';
import { maxAbs, mod, tabulate } from '../../math/values';
import { Calculus } from '../../problem/calculus';
import { formulasOf, type SamplesEntry, type WaveEntry } from '../../problem/document';
import { pointsOf } from '../../problem/grid';
import { centreOf, middleOf } from '../../profiles/centre';
import { generalGuess } from '../../profiles/guess';
import { stateOf } from '../../profiles/profile-stepper';
import { waveSource } from '../initial-data';
import { readWave } from '../read-initial';
import { rounded, type WaveContext } from './context';

/** Two waves are the same if they differ by less than this share of the height. */
const SAME = 1e-3;

/** The guesses that may lead back to the wave. In a potential their height matters too. */
function guessesOf({ document, setup, equation, motion, excess }: WaveContext): string[] {
  const { scope, grid, model } = setup;
  const general = generalGuess(equation, motion, 'x', grid.y && 'y');
  const own = formulasOf(document.initial)[model.fields[0].name] ?? document.initial?.waves?.[0]?.guess;
  if (own === undefined) return [general];
  const { x, y } = pointsOf(grid);
  const inputs = { x: { re: x }, y: y ? { re: y } : 0, t: 0 };
  const { re } = evaluateNodal(scope.read(own, 'initial', [...scope.axes, 't']), inputs, grid.points);
  const scaled = `${formatNumber(maxAbs(excess) / maxAbs(re), 6)}*(${own})`;
  return equation.potential ? [scaled] : [String(own), scaled, general];
}

/** The shortest entry of `initial.waves` that gives this very wave, if one does. Each candidate is computed and compared. */
export async function entryFor(context: WaveContext): Promise<WaveEntry | undefined> {
  const { setup, equation, motion, excess } = context;
  const { grid, model } = setup;
  const centre = equation.potential ? { x: 0, y: 0 } : centreOf(grid, excess);
  const { x, y } = pointsOf(grid);
  const points = { x: x.map((place) => place - centre.x), y: y?.map((place) => place - centre.y) };
  const plain: WaveEntry = { speed: 0, [equation.key]: rounded(motion[equation.key], 8) };
  for (const entry of [plain, ...guessesOf(context).map((guess) => ({ ...plain, guess }))]) {
    try {
      const source = await waveSource(setup, readWave(setup, entry, 'initial'), 'initial');
      const { re } = source(points, 0)[model.fields[0].name];
      if (maxAbs(re.map((height, j) => height - excess[j])) <= SAME * maxAbs(excess)) return entry;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** The wave as values on a line, standing on `level`, centred within half a node of `at` and multiplied by `factor`. */
export function samplesFor(
  { setup, equation, motion, balance, excess }: WaveContext,
  { at, level, factor = '1' }: { at: number; level: number; factor?: string },
): Record<string, SamplesEntry> {
  const { grid, model, scope } = setup;
  if (grid.y)
    throw new InputError(
      'This wave cannot be computed again from its guess. Find it from a guess that is nearer to it.',
    );
  const { h, nodes } = grid.x;
  const middle = middleOf(grid.x);
  const isFree = grid.periodic && !equation.potential;
  const roll = isFree ? Math.round((centreOf(grid, excess).x - middle) / h) : 0;
  const rolled = tabulate(excess.length, (j) => excess[mod(j + roll, excess.length)]);
  const x = nodes.map((node) => node + (equation.potential ? 0 : h * Math.round((at - middle) / h)));
  const factors = evaluateNodal(scope.read(factor, 'factor', ['x']), { x: { re: x } }, x.length).re;
  const listed = (values: Float64Array, base = 0): number[] =>
    [...values].map((value, j) => rounded(base + factors[j] * value, 10));
  const state = stateOf(model, new Calculus(grid), rolled, motion.speed, balance.frequency);
  return Object.fromEntries(
    Object.entries(state).map(([name, { re, im }], index) => [
      name,
      { range: [x[0], x.at(-1)!], re: listed(re, index === 0 ? level : 0), ...(im && { im: listed(im) }) },
    ]),
  );
}
