import { evaluateNodal } from '../language/evaluate';
import type { Expr } from '../language/expr';
import { formatNumber, InputError } from '../language/input-error';
import { print } from '../language/print';
import { dot, maxAbs } from '../math/values';
import { createGrid, pointsOf, type Axis, type Grid } from '../problem/grid';
import type { Setup, Source, Wave } from '../problem/problem';
import type { Motion } from '../problem/profile-hints';
import { followBranch } from './branch';
import { centred, floorShare, middleOf } from './centre';
import { stagesOf, usualStageCount } from './continuation';
import { eigenproblemOf, eigenvalueRate, safeShift } from './eigenproblem';
import { motionRefusal, smallerMotion } from './existence';
import { guessesFor } from './guess';
import { ImaginaryTime } from './imaginary-time';
import type { Iteration } from './iteration';
import { cachedProfile, movingWave, profileOf, type Profile } from './moving-wave';
import { NEWTON, NewtonCg, oneStage, type Stages } from './newton-cg';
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
  const inDomain = sampled(guess, grid, middleOf(x), y && middleOf(y));
  const values = dot(aboutOrigin, aboutOrigin) > 0.99 * dot(inDomain, inDomain) ? aboutOrigin : inDomain;
  if (!(dot(values, values) > 0 && dot(values, values) < Infinity))
    throw new InputError('The guess must be finite, and not zero everywhere.');
  return centred(spectra, values);
}

const PETVIASHVILI = {
  exponent: bestExponent,
  stop: 'relative-change',
  tolerance: 1e-13,
  maxIterations: 500,
} as const;

/** The profile that continuation reaches from a smaller wave. A flat-topped one is too far from any hump. */
function grownFromSmaller(
  setup: Setup,
  { equation, motion, spectra }: ProfileProblem,
): Float64Array | undefined {
  const smaller = smallerMotion(equation, motion, !!spectra.grid.y);
  const guess = sampled(guessesFor(setup, equation, smaller).at(-1)!, spectra.grid);
  const first = new Petviashvili(new ProfileProblem(equation, smaller, spectra), guess, PETVIASHVILI);
  if (!first.finish()) return undefined;
  const start = { value: smaller[equation.key], profile: first.values };
  return [...followBranch(setup, spectra, start, motion[equation.key], 8, 2 ** -14)].at(-1)?.profile;
}

/** The iterations to try in turn. Newton's method stays near its guess, so it comes first where a branch is asked for. */
function* attempts(setup: Setup, problem: ProfileProblem, given?: Expr): Generator<Iteration> {
  const { equation, motion, spectra, balance } = problem;
  const newton = (stages: Stages, guess: Float64Array): Iteration =>
    new NewtonCg(stages, guess, { ...NEWTON, isEven: true });
  const steps = usualStageCount(setup, 0);
  const guesses = given
    ? [centredGuess(given, setup.grid, spectra)]
    : guessesFor(setup, equation, motion).map((guess) => sampled(guess, spectra.grid));
  const stages = [
    ...(given && !balance.weight ? [oneStage(problem)] : []),
    ...(steps > 0 ? [stagesOf(setup, motion, spectra, 0, steps)] : []),
  ];
  // A guess may be meant for the start of the continuation or for its end: it fits one of them better.
  yield* stages
    .map((some) => newton(some, guesses[0]))
    .sort((a, b) => a.scalars().residual - b.scalars().residual);
  for (const guess of guesses) {
    const first = new Petviashvili(problem, guess, PETVIASHVILI);
    yield first;
    if (balance.weight) continue;
    yield newton(oneStage(problem), first.values);
    if (!given) yield newton(oneStage(problem), guess);
  }
  const grown = given || balance.weight ? undefined : grownFromSmaller(setup, problem);
  if (grown) yield newton(oneStage(problem), grown);
}

/** In a potential, imaginary time settles the guess at its own height, and Newton's method takes that wave on to mu. */
function* pinnedAttempts(setup: Setup, problem: ProfileProblem, given?: Expr): Generator<Iteration> {
  const { equation, motion, spectra } = problem;
  if (motion.speed !== 0 || !setup.grid.periodic)
    throw new InputError(
      `The term "${equation.potential}" pins its waves. They need speed 0 and a periodic grid.`,
    );
  const guess = sampled(given ?? guessesFor(setup, equation, motion)[0], spectra.grid);
  const settings = { ...NEWTON, isEven: false, shift: 1 };
  const rate = eigenvalueRate(equation);
  if (rate) {
    const settled = new ImaginaryTime(eigenproblemOf(equation, spectra), guess, {
      shift: safeShift(equation, spectra, guess),
      step: 1,
      target: { amplitude: maxAbs(guess) },
      stop: 'change',
      tolerance: 1e-6,
      maxIterations: 3000,
    });
    settled.finish();
    const from = settled.eigenvalue / rate;
    const steps = Math.min(40, Math.ceil(Math.abs(motion.mu - from) / 0.05));
    if (Number.isFinite(from))
      yield new NewtonCg(stagesOf(setup, motion, spectra, from, steps), settled.values, settings);
  }
  yield new NewtonCg(oneStage(problem), guess, settings);
}

/** Solves for the profile on a periodic grid, or says why there is none. */
function solveProfile(setup: Setup, motion: Motion, grid: Grid, guess?: Expr): Profile {
  const equation = waveEquationOf(setup);
  const refusal = motionRefusal(equation, motion, !!grid.y);
  if (refusal) throw new InputError(refusal);
  const spectra = new Spectra(grid);
  const problem = new ProfileProblem(equation, motion, spectra);
  let isFlat = false;
  for (const iteration of (equation.potential ? pinnedAttempts : attempts)(setup, problem, guess)) {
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

/**
 * A wave that has no closed form, moving at its speed from `at`. By default it is computed on the run's own grid.
 * In a potential it is computed where it stands, and `at` displaces it from there.
 */
export function computedWave(setup: Setup, wave: Wave, ownGrid?: Grid): Source {
  const equation = waveEquationOf(setup);
  const grid = ownGrid ?? (equation.potential && setup.grid.periodic ? setup.grid : centredGrid(setup.grid));
  const motion = motionOf(wave);
  const { document, model } = setup;
  const guess = wave.guess && print(wave.guess);
  const key = [
    document.equation,
    document.seed,
    model.fields[0].complex,
    document.grid,
    grid.x.length,
    motion,
    guess,
  ];
  const profile = cachedProfile(key, () => solveProfile(setup, motion, grid, wave.guess));
  return movingWave(setup, wave, equation.at(motion), profile);
}
