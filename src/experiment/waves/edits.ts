import { InputError } from '../../language/input-error';
import type { SchemeEntry } from '../../problem/document';
import { newtonCg } from '../../profiles/newton-cg-scheme';
import { motionOption } from '../../profiles/options';
import { waveEquationOf } from '../../profiles/wave-equation';
import type { Change } from '../desk/change';
import { equationChoices as everyEquation, type Choice } from '../desk/describe';
import * as usual from '../desk/switch-equation';
import { withScheme as withAnyScheme } from '../desk/switch-scheme';
import { readSetup } from '../gate';
import { withProblemOf } from '../problem-part';
import { optionSettings, schemeWithId } from '../read-scheme';
import type { Experiment } from '../schema';
import { asProfile, guessFor, searchRefusal, validValue } from './as-profile';
import { contextOf, type WaveContext } from './context';
import { methodsFor } from './methods';
import { solve } from './solve';

const REFITTED = 'The method, the guess and the grid now suit this wave.';

const unlessRefused = <T>(attempt: Promise<T>): Promise<T | undefined> =>
  attempt.catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });

export const equationChoices = (): Choice[] =>
  everyEquation().map((choice) => ({
    ...choice,
    refusal: searchRefusal(readSetup(usual.starterOf(choice.id, 'profile'))),
  }));

export async function starterOf(id: string): Promise<Experiment> {
  const starter = usual.starterOf(id, 'profile');
  return starter.task === 'profile' ? starter : asProfile(starter);
}

/** The equation and the grid alone, which any edit can take whatever the speed is. */
const bare = ({ version, equation, grid, seed }: Experiment): Experiment => ({
  version,
  equation,
  grid,
  seed,
  time: { end: 0 },
});

async function refitted(given: Experiment, { document }: Change): Promise<Change> {
  const search = await asProfile({ ...document, initial: undefined, scheme: given.scheme });
  return { document: withProblemOf(search, given), also: [REFITTED] };
}

/** Keeps the search if it finds a wave of the new equation too. */
export async function withText(given: Experiment, text: string): Promise<Change> {
  const changed = await usual.withText(bare(given), text);
  const kept = await unlessRefused(usual.withText(given, text));
  if (kept && (await unlessRefused(solve(kept.document)))) return kept;
  return refitted(given, changed).catch((error) => {
    throw error instanceof InputError ? new InputError(error.fault.cause, { key: 'equation.text' }) : error;
  });
}

export const withDimensions = async (given: Experiment, dimensions: 1 | 2): Promise<Change> =>
  refitted(given, await usual.withDimensions(bare(given), dimensions));

/** Newton's method needs a nearer guess than the others. */
async function withNearGuess(change: Change, { setup, equation, motion }: WaveContext): Promise<Change> {
  if (change.document.scheme!.id !== newtonCg.id || equation.potential || (await solve(change.document)))
    return change;
  const document = { ...change.document, initial: guessFor(setup, motion) };
  const also = [...change.also, 'The first guess is now nearer to the wave, as this method needs.'];
  return (await solve(document)) ? { document, also } : change;
}

/** A newly chosen method looks for the wave that the last one found, or else at a speed where one can exist. */
export async function withScheme(given: Experiment, entry: SchemeEntry): Promise<Change> {
  if (entry.options || entry.id === given.scheme?.id) return withAnyScheme(given, entry);
  const wave = await unlessRefused(solve(given));
  const context = wave && contextOf(given, wave);
  const same = context && methodsFor(context).find(({ scheme }) => scheme.id === entry.id);
  if (same) return withNearGuess(await withAnyScheme(given, same.scheme), context);
  const setup = readSetup(given);
  const [[key, setting]] = Object.entries(motionOption(setup));
  if (!Object.hasOwn(optionSettings(schemeWithId(entry.id), setup), key)) return withAnyScheme(given, entry);
  const equation = waveEquationOf(setup);
  const wished = [given.scheme?.options?.[key], setting.default];
  const value = equation.potential ? setting.default : validValue(equation, wished, !!given.grid.y);
  return withAnyScheme(given, { id: entry.id, options: { [key]: value } });
}
