import { heights } from '../math/values';
import { integralsOf, readDensities } from '../problem/densities';
import type { Quantity } from '../problem/problem';
import { conservedIntegrals } from './conservation';
import type { Analysis } from './probe';

/** The integrals of the equation and the document. Those that this problem conserves are its invariants. */
export const integrals: Analysis = ({ problem, calculus }) => {
  const list = integralsOf(problem);
  if (list.length === 0) return undefined;
  const prepare = readDensities(problem);
  const densities = prepare(calculus);
  const conserved = conservedIntegrals(problem, prepare);
  const finish = (index: number, re: number, im: number): number =>
    list[index].finish?.(re, im, problem.grid) ?? re;

  const quantities = densities({ state: problem.initial.state }, problem.time.start).map(
    (density, index): Quantity => {
      // The integral of the modulus, so that an invariant that starts at zero has a scale too.
      const size = density ? calculus.integral(heights(density).map(Math.abs)) : 0;
      const scale = Math.abs(finish(index, size, density?.im ? size : 0)) || 1;
      return {
        name: list[index].name,
        label: list[index].label,
        role: conserved[index] && !list[index].isApproximate ? 'invariant' : 'integral',
        scale,
      };
    },
  );
  return {
    quantities,
    read(snapshot, t) {
      const entries = densities(snapshot, t).flatMap((density, index) =>
        density
          ? [
              [
                list[index].name,
                finish(index, calculus.integral(density.re), density.im ? calculus.integral(density.im) : 0),
              ],
            ]
          : [],
      );
      return { scalars: Object.fromEntries(entries) };
    },
  };
};
