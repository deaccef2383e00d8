/** The largest inputs that the gate lets through. The limits on formulas are in language/vocabulary.ts. */
export const LIMITS = {
  points1d: 2 ** 20,
  side2d: 2048,
  steps: 1e9,
  /** All that one WebAssembly memory holds. */
  memoryBytes: 2 ** 31,
  /** Of initial data. Sums and squares of greater values would overflow. */
  height: 1e100,
  /** The values of a document, a list of numbers counting as one. */
  entries: 50_000,
  waves: 100,
  names: 100,
  notes: 10_000,
  linkBytes: 8 * 2 ** 20,
  fileBytes: 50 * 2 ** 20,
  entrants: 4,
  sweepPoints: 10_000,
};
