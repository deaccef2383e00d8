import { tabulate } from '../math/values';
import type { Solution } from '../problem/equation';
import type { Problem } from '../problem/problem';

/** The formula has 2^N terms. */
const MOST_SOLITONS = 8;

/**
 * Hirota's N-soliton solution, u = (12 mu/eps) (log f)_xx. With f a sum of exponentials, (log f)_xx is the variance
 * of their wavenumbers, which is formed here without overflow or cancellation.
 */
export function kdvSolitons({ params, initial, time }: Problem): Solution | undefined {
  const { c, eps, mu } = params.numbers;
  if (initial.waves.length < 2 || initial.waves.length > MOST_SOLITONS) return undefined;
  const waves = initial.waves
    .map(({ values }) => ({ ...values, k: Math.sqrt((values.speed - c) / mu) }))
    .sort((a, b) => a.at - b.at);

  let terms = [{ members: [] as number[], k: 0, frequency: 0, offset: 0 }];
  waves.forEach(({ k, speed, at }, index) => {
    const interaction = (others: number[]): number =>
      others.reduce(
        (sum, other) => sum + 2 * Math.log(Math.abs(k - waves[other].k) / (k + waves[other].k)),
        0,
      );
    // The solitons to its left shift this one; taking that back puts its crest at `at`.
    const offset = -k * at - interaction([...waves.keys()].slice(0, index));
    const added = terms.map((term) => ({
      members: [...term.members, index],
      k: term.k + k,
      frequency: term.frequency + k * speed,
      offset: term.offset + offset + interaction(term.members),
    }));
    terms = [...terms, ...added];
  });

  const weights = new Float64Array(terms.length);
  const valueAt = (x: number, elapsed: number): number => {
    let [largest, total, mean, variance] = [-Infinity, 0, 0, 0];
    terms.forEach(
      ({ k, frequency, offset }, j) =>
        (largest = Math.max(largest, (weights[j] = k * x - frequency * elapsed + offset))),
    );
    terms.forEach(({ k }, j) => {
      total += weights[j] = Math.exp(weights[j] - largest);
      mean += weights[j] * k;
    });
    terms.forEach(({ k }, j) => (variance += weights[j] * (k - mean / total) ** 2));
    return (((12 * mu) / eps) * variance) / total;
  };
  return {
    label: `exact ${waves.length}-soliton solution`,
    at: ({ x }, t) => ({ u: { re: tabulate(x.length, (j) => valueAt(x[j], t - time.start)) } }),
  };
}
