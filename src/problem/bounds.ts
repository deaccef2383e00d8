import { maxModulus } from '../math/values';
import type { Problem } from './problem';

/** A run has blown up once a field's modulus passes this, or is not finite. */
export function blowUpLimit({ model, initial }: Problem): number {
  return Math.max(1e8, ...model.fields.map(({ name }) => 1e6 * maxModulus(initial.state[name])));
}
