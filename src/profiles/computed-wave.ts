import { InputError } from '../language/input-error';
import type { Setup, Source, Wave } from '../problem/problem';

/** A wave that has no closed form, moving at its speed from `at`. */
export async function computedWave({ equation }: Setup, { values }: Wave): Promise<Source> {
  throw new InputError(`${equation.name} has no closed form for a wave of speed ${values.speed}.`);
}
