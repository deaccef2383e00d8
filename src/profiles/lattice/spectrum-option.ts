import type { Quantity } from '../../problem/problem';
import type { Options } from '../../problem/scheme';
import { centred } from '../centre';
import type { Iteration } from '../iteration';
import type { ProfileProblem } from '../profile-problem';
import { farLevel } from './burgers-waves';

const COUNT = 5;

export const spectrumQuantities = ({ spectrum }: Options): Quantity[] =>
  Array.from({ length: spectrum ? COUNT : 0 }, (_, index) => ({
    name: `kappa${index + 1}`,
    label: `eigenvalue ${index + 1}`,
    role: 'integral',
  }));

/** With the option `spectrum`: `kappa1` to `kappa5` once the iteration has ended. */
export async function spectrumScalars(
  { equation, motion, spectra, balance }: ProfileProblem,
  iteration: Iteration,
  { spectrum }: Options,
): Promise<() => Record<string, number>> {
  if (!spectrum) return () => ({});
  const { lowestStiffnesses } = await import('./stiffness-spectrum');
  const compute = (): Record<string, number> => {
    // The eigenvalues do not depend on the wave's place, and in the middle its symmetry can be used.
    const b = farLevel(equation, motion);
    const f = centred(spectra, iteration.values).map((w) => b + w);
    const values = lowestStiffnesses(spectra, balance.weight!, f, COUNT);
    return Object.fromEntries(values.map((value, index) => [`kappa${index + 1}`, value]));
  };
  let known: Record<string, number> | undefined;
  return () => (iteration.status === 'done' ? (known ??= compute()) : {});
}
