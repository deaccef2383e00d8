import { InputError } from '../../language/input-error';
import type { Change } from '../desk/change';
import { starterOf } from '../desk/switch-equation';
import { checkExperiment, readSetup } from '../gate';
import type { Experiment } from '../schema';
import { asProfile } from './as-profile';
import { launch } from './launch';
import { solve } from './solve';

/** What opens where the equation on screen has no wave to find. */
const USUAL_EQUATION = 'rosenau';
const USUAL_END = 10;

export async function asSearch(given: Experiment): Promise<Change> {
  try {
    return { document: await asProfile(given), also: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const also = [`No wave of that equation can be found. ${error.fault.cause} Here is another equation.`];
    return { document: starterOf(USUAL_EQUATION, 'profile'), also };
  }
}

/** Launches the wave of a search. If there is none yet, its first guess evolves. */
export async function asEvolution(given: Experiment): Promise<Change> {
  const { version, equation, grid, initial, seed } = given;
  try {
    const wave = await solve(given);
    if (wave) return { document: await launch(given, wave, { kind: 'alone' }), also: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const { isLattice, id } = readSetup(given).equation;
  const time = { end: USUAL_END, auto: true };
  const plain = isLattice ? starterOf(id) : { version, equation, grid, initial, seed, time };
  return {
    document: checkExperiment(plain, { dropUnused: true }).document,
    also: [
      `No wave was found, so ${isLattice ? "the lattice's usual run opens" : 'the first guess evolves'}.`,
    ],
  };
}
