import { differentiate } from '../language/differentiate';
import { maxAbs } from '../math/values';
import type { Motion, WaveEquation } from '../problem/profile-hints';
import { signOf } from './existence';
import { ProfileProblem } from './profile-problem';
import type { Spectra } from './spectra';

export const motionAt = ({ key }: WaveEquation, value: number): Motion => ({ speed: 0, mu: 0, [key]: value });

/** How much the symbol grows with the speed, or mu, if that is one constant for every mode. */
export function eigenvalueRate(equation: WaveEquation): number | undefined {
  const [zero, one, two] = [0, 1, 2].map((value) => equation.at(motionAt(equation, value)));
  const rates = [0.5, 1.25].flatMap((k) => [
    one.symbol(k, 0.75) - zero.symbol(k, 0.75),
    two.symbol(k, 0.75) - one.symbol(k, 0.75),
  ]);
  const isConstant = rates.every((rate) => Math.abs(rate - rates[0]) < 1e-9 * Math.abs(rates[0]));
  return isConstant && !zero.weight ? signOf(zero.symbol) * Math.sign(rates[0]) : undefined;
}

/** The profile problem as A u = -K u + force(u) = λ u, where K is its symbol at speed, or mu, 0. */
export const eigenproblemOf = (equation: WaveEquation, spectra: Spectra): ProfileProblem =>
  new ProfileProblem(equation, motionAt(equation, 0), spectra);

/** The largest K on a grid with these spacings, which limits the plain method's step. */
export function stiffnessOf(equation: WaveEquation, kxs: number[], kyMost: number): number {
  const { symbol } = equation.at(motionAt(equation, 0));
  return Math.max(...kxs.map((kx) => Math.abs(symbol(kx, kyMost))));
}

/** A shift with which the accelerated method is stable at a step of 1, however deep the potential is. */
export function safeShift({ force }: WaveEquation, spectra: Spectra, guess: Float64Array): number {
  return Math.ceil(1 + maxAbs(spectra.formula(differentiate(force, 'u'))(guess)));
}
