import { InputError } from '../../language/input-error';
import type { Model } from '../../language/model';
import { tabulate } from '../../math/values';
import { createGrid, type Grid } from '../../problem/grid';
import { isLattice } from '../../problem/lattice-model';
import type { Setup, Source, Wave } from '../../problem/problem';
import type { Motion, WaveEquation } from '../../problem/profile-hints';
import { motionOf } from '../computed-wave';
import { motionRefusal } from '../existence';
import type { Iteration } from '../iteration';
import { cachedProfile, movingWave, profileOf } from '../moving-wave';
import { bestExponent, Petviashvili } from '../petviashvili';
import { ProfileProblem } from '../profile-problem';
import { Spectra } from '../spectra';
import { waveEquationOf } from '../wave-equation';
import { DualNie, type DualNieSettings } from './dual-nie';

/** Above this far level Petviashvili's iteration is unstable, or nearly so. */
const PETVIASHVILI_LIMIT = 0.7;
/** Where the symbol 1 + 2b sin k / k first has a zero. */
const HIGHEST_LEVEL = 2.30167;

export const isBurgersLattice = (model: Model): boolean =>
  isLattice(model) && model.fields[0].timeOrder === 1;

/** The far level b of the scaled profile f = -U/2c. */
export function farLevel(equation: WaveEquation, motion: Motion): number {
  const { level = 0, scale = 1 } = equation.at(motion);
  return level / scale;
}

export const DUAL_NIE_DEFAULTS = { a: 10, continuationStep: 0.05, tolerance: 4e-8, maxIterations: 20_000 };

/** The dual iteration. With continuation it starts from the wave on a level of 0, and raises the level in stages. */
export function dualNieFrom(
  { equation, motion, spectra, balance }: ProfileProblem,
  guess: Float64Array,
  { continuationStep, ...settings }: Omit<DualNieSettings, 'levels'> & { continuationStep: number },
): DualNie {
  const b = farLevel(equation, motion);
  const kernel = balance.weight!;
  if (continuationStep === 0) return new DualNie(spectra, kernel, guess, { ...settings, levels: [b] });
  const unraised = { ...equation, at: () => ({ symbol: () => 1, weight: kernel }) };
  const start = new Petviashvili(new ProfileProblem(unraised, motion, spectra), guess, {
    exponent: () => 1.4,
    stop: 'residual-only',
    tolerance: 0,
    maxIterations: 50,
    factorFromSums: true,
  });
  start.finish();
  const count = Math.max(1, Math.ceil(Math.abs(b) / continuationStep - 1e-9));
  const levels = [...tabulate(count, (stage) => (b * (stage + 1)) / count)];
  return new DualNie(spectra, kernel, start.values, { ...settings, levels });
}

/** A fine grid about the origin, long enough for tails that decay at this rate. Sites are too coarse for a profile. */
export function profileGrid(decayRate: number): Grid {
  const half = 2 ** Math.min(12, Math.max(5, Math.ceil(Math.log2(20 / decayRate))));
  return createGrid({ x: [-half, half], n: Math.min(4096, 32 * half) }, true);
}

/** A solitary wave of the Burgers lattice, without its background. */
export function burgersLatticeWave(setup: Setup, wave: Wave): Source {
  const [equation, motion] = [waveEquationOf(setup), motionOf(wave)];
  const b = farLevel(equation, motion);
  const profile = cachedProfile(['lattice-burgers', b], () => {
    const refusal = motionRefusal(equation, motion, false);
    if (refusal) throw new InputError(refusal);
    const decayRate = b < 0 ? Math.sqrt((3 * (1 + 2 * b)) / -b) : Math.sqrt(2 * (1 - b / HIGHEST_LEVEL));
    const spectra = new Spectra(profileGrid(b < 0 ? decayRate : Math.max(0.1, decayRate || 0)));
    const problem = new ProfileProblem(equation, motion, spectra);
    const width = b < 0 ? Math.max(1, 1 / decayRate) : 1;
    const guess = spectra.grid.x.nodes.map((x) => -Math.exp(-((x / width) ** 2) / 2));
    const iteration: Iteration =
      b <= PETVIASHVILI_LIMIT
        ? new Petviashvili(problem, guess, {
            exponent: bestExponent,
            stop: 'relative-change',
            tolerance: 1e-13,
            maxIterations: 2000,
            factorFromSums: true,
          })
        : dualNieFrom(problem, guess, { ...DUAL_NIE_DEFAULTS, maxIterations: 4000 });
    if (!iteration.finish())
      throw new InputError('No wave of this speed was found: it lies too near the edge of the valid range.');
    return profileOf(spectra, spectra.forward(iteration.values, spectra.spectrum()));
  });
  return movingWave(setup, wave, equation.at(motion), profile);
}
