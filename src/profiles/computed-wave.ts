import { evaluateNodal } from '../language/evaluate';
import type { Expr } from '../language/expr';
import { formatNumber, InputError } from '../language/input-error';
import { print } from '../language/print';
import { dot } from '../math/values';
import { createGrid, pointsOf, type Axis, type Grid } from '../problem/grid';
import type { Setup, Source, Wave } from '../problem/problem';
import type { Motion } from '../problem/profile-hints';
import { centreOf, floorShare } from './centre';
import { stagesOf, usualStageCount } from './continuation';
import { motionRefusal } from './existence';
import { guessesFor } from './guess';
import type { Iteration } from './iteration';
import { cachedProfile, movingWave, profileOf, type Profile } from './moving-wave';
import { NewtonCg, oneStage, type Stages } from './newton-cg';
import { bestExponent, Petviashvili } from './petviashvili';
import { ProfileProblem } from './profile-problem';
import { Spectra } from './spectra';
import { waveEquationOf } from './wave-equation';

/** The run's own nodes about the origin. A bounded domain is doubled, so that a wave near one end misses the other. */
function centredGrid({ x, y, periodic }: Grid): Grid {
  const copies = periodic ? 1 : 2;
  const span = ({ length }: Axis): [number, number] => [(-copies * length) / 2, (copies * length) / 2];
  return createGrid({ x: span(x), n: copies * x.n, y: y && span(y), ny: y && copies * y.n }, true);
}

function sampled(guess: Expr, grid: Grid, dx = 0, dy = 0): Float64Array {
  const { x, y } = pointsOf(grid);
  const inputs = { x: { re: x.map((place) => place + dx) }, y: y ? { re: y.map((place) => place + dy) } : 0 };
  return evaluateNodal(guess, inputs, grid.points).re;
}

/** A user's guess, moved to the origin. It may be written about the origin, or anywhere in the run's domain. */
function centredGuess(guess: Expr, { x, y }: Grid, spectra: Spectra): Float64Array {
  const { grid } = spectra;
  const aboutOrigin = sampled(guess, grid);
  const inDomain = sampled(guess, grid, x.start + x.length / 2, y && y.start + y.length / 2);
  const values = dot(aboutOrigin, aboutOrigin) > 0.99 * dot(inDomain, inDomain) ? aboutOrigin : inDomain;
  if (!(dot(values, values) > 0 && dot(values, values) < Infinity))
    throw new InputError('The guess must be finite, and not zero everywhere.');
  const centre = centreOf(grid, values);
  const spectrum = spectra.forward(values, spectra.spectrum());
  return spectra.inverse(spectra.shifted(spectrum, -centre.x, -centre.y), values);
}

/** The iterations to try in turn. Newton's method stays near its guess, so it comes first where a branch is asked for. */
function* attempts(setup: Setup, problem: ProfileProblem, given?: Expr): Generator<Iteration> {
  const { equation, motion, spectra, balance } = problem;
  const newton = (stages: Stages, guess: Float64Array): Iteration =>
    new NewtonCg(stages, guess, { tolerance: 1e-11, maxIterations: 60, innerTolerance: 0.01, isEven: true });
  const steps = usualStageCount(setup, 0);
  const guesses = given
    ? [centredGuess(given, setup.grid, spectra)]
    : guessesFor(setup, equation, motion).map((guess) => sampled(guess, spectra.grid));
  if (given && !balance.weight) yield newton(oneStage(problem), guesses[0]);
  if (steps > 0) yield newton(stagesOf(setup, motion, spectra, 0, steps), guesses[0]);
  for (const guess of guesses) {
    const first = new Petviashvili(problem, guess, {
      exponent: bestExponent,
      stop: 'relative-change',
      tolerance: 1e-13,
      maxIterations: 500,
    });
    yield first;
    if (balance.weight) continue;
    yield newton(oneStage(problem), first.values);
    if (!given) yield newton(oneStage(problem), guess);
  }
}

/** Solves for the profile on a periodic grid about the origin, or says why there is none. */
export function solveProfile(setup: Setup, motion: Motion, grid: Grid, guess?: Expr): Profile {
  const equation = waveEquationOf(setup);
  const refusal = equation.potential
    ? `The term "${equation.potential}" changes along the wave's path, so no wave travels unchanged.`
    : motionRefusal(equation, motion, !!grid.y);
  if (refusal) throw new InputError(refusal);
  const spectra = new Spectra(grid);
  let isFlat = false;
  for (const iteration of attempts(setup, new ProfileProblem(equation, motion, spectra), guess)) {
    if (!iteration.finish()) continue;
    isFlat = floorShare(iteration.values) > 0.99;
    if (!isFlat) return profileOf(spectra, spectra.forward(iteration.values, spectra.spectrum()));
  }
  const hint = isFlat
    ? 'The iteration found only a constant: the wave is wider than the domain, or does not exist.'
    : 'There may be none. Try another value, a finer grid, or a "guess".';
  throw new InputError(
    `No wave with ${equation.key} ${formatNumber(motion[equation.key])} was found. ${hint}`,
  );
}

export const motionOf = ({ values: { speed, mu = 1 } }: Wave): Motion => ({ speed, mu });

/** A wave that has no closed form, moving at its speed from `at`. By default it is computed on the run's own grid. */
export function computedWave(setup: Setup, wave: Wave, grid = centredGrid(setup.grid)): Source {
  const equation = waveEquationOf(setup);
  const motion = motionOf(wave);
  const { document, model } = setup;
  const guess = wave.guess && print(wave.guess);
  const key = [document.equation, model.fields[0].complex, document.grid, grid.x.length, motion, guess];
  const profile = cachedProfile(key, () => solveProfile(setup, motion, grid, wave.guess));
  return movingWave(setup, wave, equation.at(motion), profile);
}
