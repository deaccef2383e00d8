import { InputError } from '../../language/input-error';
import type { GridEntry, InitialEntry, WaveEntry } from '../../problem/document';
import { middleOf } from '../../profiles/centre';
import { motionRefusal, rangeAround, smallerMotion } from '../../profiles/existence';
import { outlineOf } from '../../profiles/guess';
import { checkExperiment } from '../gate';
import { FORMAT_VERSION, type Experiment } from '../schema';
import { entryFor, samplesFor } from './as-initial';
import { contextOf, rounded, type WaveContext } from './context';
import type { FoundWave } from './found-wave';

export type Launch = { kind: 'alone' } | { kind: 'perturbed'; factor: string } | { kind: 'collision' };

const FEWEST_SITES = 64;

/** The profile's own grid, this many times as long. A lattice has one node for each site. */
function gridFor({ document, setup }: WaveContext, copies: number): GridEntry {
  const { x } = setup.grid;
  if (setup.equation.isLattice) {
    const [middle, half] = [
      Math.round(middleOf(x)),
      copies * Math.ceil(Math.max(FEWEST_SITES, x.length) / 2),
    ];
    return { x: [middle - half, middle + half], n: 2 * half };
  }
  const margin = ((copies - 1) * x.length) / 2;
  return { ...document.grid, x: [x.start - margin, x.end + margin], n: copies * x.n };
}

/** Once round the domain, or for a wave that hardly moves, long enough for a perturbation to work itself out. */
function durationAlone({ setup, equation, motion }: WaveContext, length: number): number {
  if (equation.key === 'mu') return 20 / Math.max(0.2, Math.abs(motion.mu));
  const { edge } = rangeAround(equation, motion, !!setup.grid.y);
  const settling = (100 * outlineOf(equation, motion).width) / Math.abs(motion.speed - edge);
  return Math.min(length / Math.abs(motion.speed), settling);
}

/** The speeds of the wave and of a second one: head-on where the equation lets waves go both ways, else overtaking. */
function collisionSpeeds({ setup, equation, motion }: WaveContext): {
  own: number;
  other: number;
  isTwin: boolean;
} {
  const isPlane = !!setup.grid.y;
  const exists = (speed: number): boolean => !motionRefusal(equation, { ...motion, speed }, isPlane);
  if (equation.potential)
    throw new InputError('A potential pins its waves, so they cannot be sent against each other.');
  if (equation.key === 'mu') {
    const usual = rounded(4 / outlineOf(equation, motion).width, 1);
    const own = [1, 0.5, 0.25, 0.1]
      .map((share) => share * usual)
      .find((speed) => exists(speed) && exists(-speed));
    if (own === undefined) throw new InputError('The waves of this equation cannot be set in motion.');
    return { own, other: -own, isTwin: true };
  }
  const { speed } = motion;
  if (setup.model.fields[0].timeOrder === 2 && speed !== 0 && exists(-speed))
    return { own: speed, other: -rounded(speed, 8), isTwin: true };
  return { own: speed, other: smallerMotion(equation, motion, isPlane).speed, isTwin: false };
}

interface Plan {
  grid: GridEntry;
  initial: InitialEntry;
  duration: number;
}

function planAlone(context: WaveContext, entry: WaveEntry | undefined, factor?: string): Plan {
  const grid = gridFor(context, 1);
  const at = context.equation.potential ? 0 : (grid.x[0] + grid.x[1]) / 2;
  const initial = entry
    ? { waves: [{ ...entry, at, ...(factor && { factor }) }] }
    : { samples: samplesFor(context, { at, level: context.balance.level ?? 0, factor }) };
  return { grid, initial, duration: durationAlone(context, grid.x[1] - grid.x[0]) };
}

function planCollision(context: WaveContext, entry: WaveEntry | undefined): Plan {
  const { equation, motion } = context;
  const grid = gridFor(context, 2);
  const speeds = collisionSpeeds(context);
  // Sampled values cannot be given another speed.
  const own = entry ? speeds.own : motion.speed;
  const [middle, gap] = [(grid.x[0] + grid.x[1]) / 2, (grid.x[1] - grid.x[0]) / 4];
  const behind = (Math.sign(own - speeds.other) * gap) / 2;
  const like = speeds.isTwin ? (entry ?? { [equation.key]: motion[equation.key] }) : {};
  const second = { ...like, speed: speeds.other, at: middle + behind };
  const initial = entry
    ? { waves: [{ ...entry, speed: rounded(own, 8), at: middle - behind }, second] }
    : { samples: samplesFor(context, { at: middle - behind, level: 0 }), waves: [second] };
  return { grid, initial, duration: (2 * gap) / Math.abs(own - speeds.other) };
}

/**
 * The experiment that evolves a wave found for a profile document. The wave becomes an entry of `initial.waves`,
 * with a guess if its branch needs one; if no guess leads back to it, its values are stored.
 */
export async function launch(input: unknown, wave: FoundWave, how: Launch): Promise<Experiment> {
  const context = contextOf(input, wave);
  const { equation, seed } = context.document;
  const found = await entryFor(context);
  const { y } = context.setup.grid;
  const canMoveInY = y && !context.equation.potential && context.setup.equation.waves?.keys.atY;
  const entry = found && canMoveInY ? { ...found, atY: middleOf(y) } : found;
  const { grid, initial, duration } =
    how.kind === 'collision'
      ? planCollision(context, entry)
      : planAlone(context, entry, how.kind === 'perturbed' ? how.factor : undefined);
  const time = { end: rounded(duration, 3), auto: true };
  const document = { version: FORMAT_VERSION, equation, seed, grid, initial, time };
  return checkExperiment(document, { dropUnused: true }).document;
}
