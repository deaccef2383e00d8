import { dot, maxAbs } from '../math/values';
import { Calculus } from '../problem/calculus';
import type { Grid } from '../problem/grid';
import type { Setup } from '../problem/problem';
import { motionAt } from './eigenproblem';
import type { Iteration } from './iteration';
import { DUAL_NIE_DEFAULTS, dualNieFrom, isBurgersLattice } from './lattice/burgers-waves';
import { NEWTON, NewtonCg, oneStage } from './newton-cg';
import { bestExponent, Petviashvili } from './petviashvili';
import { ProfileProblem } from './profile-problem';
import { unresolvedShare } from './profile-stepper';
import type { Spectra } from './spectra';
import { waveEquationOf } from './wave-equation';

/** A profile, and its speed or mu. */
export interface BranchPoint {
  value: number;
  profile: Float64Array;
}

/** A correction of more than this share of the profile has jumped to another branch. */
const LARGEST_CORRECTION = 0.2;

function* correctors({ model }: Setup, problem: ProfileProblem, guess: Float64Array): Generator<Iteration> {
  const { balance, equation, spectra } = problem;
  if (!balance.weight) {
    const spectrum = spectra.forward(guess, spectra.spectrum());
    const isEven =
      !equation.potential && maxAbs(spectrum.subarray(spectra.size / 2)) < 1e-6 * maxAbs(spectrum);
    const shift = equation.potential ? 1 : undefined;
    yield new NewtonCg(oneStage(problem), guess, {
      ...NEWTON,
      tolerance: 1e-9,
      maxIterations: 20,
      isEven,
      shift,
    });
    return;
  }
  const factorFromSums = isBurgersLattice(model);
  const settings = { exponent: bestExponent, tolerance: 1e-10, maxIterations: 300, factorFromSums };
  yield new Petviashvili(problem, guess, { ...settings, stop: 'relative-change' });
  if (factorFromSums)
    yield dualNieFrom(problem, guess, { ...DUAL_NIE_DEFAULTS, continuationStep: 0, maxIterations: 1000 });
}

/** What is left of a centred profile at the edge of the domain, as a share of its height. */
function edgeShare({ x, y }: Grid, profile: Float64Array): number {
  return maxAbs(profile.filter((_, j) => j % x.n === 0 || (y && j < x.n))) / maxAbs(profile);
}

function isNear(profile: Float64Array, guess: Float64Array): boolean {
  const gap = profile.map((value, j) => value - guess[j]);
  return dot(gap, gap) < LARGEST_CORRECTION ** 2 * dot(guess, guess);
}

/**
 * Follows the waves from `start` to the value `to`: a secant predicts the next profile, and an iteration corrects it.
 * A step that fails is halved, down to the share `shortest` of the usual one. If the branch ends sooner, it returns why.
 */
export function* followBranch(
  setup: Setup,
  spectra: Spectra,
  start: BranchPoint,
  to: number,
  steps: number,
  shortest = 1 / 8,
): Generator<BranchPoint, string | undefined> {
  const equation = waveEquationOf(setup);
  const calculus = new Calculus(spectra.grid);
  const correct = (value: number, guess: Float64Array): Float64Array | undefined => {
    const problem = new ProfileProblem(equation, motionAt(equation, value), spectra);
    for (const iteration of correctors(setup, problem, guess))
      if (iteration.finish() && isNear(iteration.values, guess)) return iteration.values;
    return undefined;
  };
  let [before, last] = [start, start];
  for (let done = 0, stride = 1; done < steps;) {
    const next = Math.min(steps, done + stride);
    const value = Number((start.value + ((to - start.value) * next) / steps).toPrecision(8));
    const reach = before === last ? 0 : (value - last.value) / (last.value - before.value);
    const guess = last.profile.map((height, j) => height + reach * (height - before.profile[j]));
    const profile = correct(value, guess);
    if (!profile) {
      stride /= 2;
      if (stride < shortest) return 'the branch ends or turns back';
      continue;
    }
    if (edgeShare(spectra.grid, profile) > 0.05) return 'the wave grows wider than the domain';
    if (unresolvedShare(profile, calculus) > 0.01) return 'the wave grows too narrow for the grid';
    [before, last, done, stride] = [last, { value, profile }, next, Math.min(1, 2 * stride)];
    yield last;
  }
  return undefined;
}
