import { InputError } from '../../language/input-error';
import { dot, maxAbs } from '../../math/values';
import type { SchemeEntry } from '../../problem/document';
import { checkExperiment } from '../gate';
import { rounded, type WaveContext } from './context';

export interface Method {
  label: string;
  scheme: SchemeEntry;
}

const ACCELERATED = 'accelerated-imaginary-time';

/** Every method that applies on this grid, set to find the same wave. */
export function methodsFor({ document, setup, equation, motion, excess }: WaveContext): Method[] {
  const { id, options: own = {} } = document.scheme!;
  const value = rounded(motion[equation.key], 6);
  const fixed = { [equation.key]: value, ...(own.kernel && { kernel: own.kernel }) };
  const [power, amplitude] = [setup.grid.cell * dot(excess, excess), maxAbs(excess)].map((size) =>
    rounded(size, 6),
  );
  // The best shift is the gap between the wave and the linear ones, which is its speed or mu in the usual case.
  const tuning = id === ACCELERATED ? own : { shift: rounded(Math.abs(value), 2) || 1 };
  const accelerated = (normalization: string): SchemeEntry => ({
    id: ACCELERATED,
    options: { ...tuning, normalization, power, amplitude },
  });
  const methods: Method[] = [
    { label: 'Petviashvili', scheme: { id: 'petviashvili', options: fixed } },
    { label: 'Newton-CG', scheme: { id: 'newton-cg', options: fixed } },
    { label: 'Accelerated, amplitude', scheme: accelerated('amplitude') },
    { label: 'Accelerated, power', scheme: accelerated('power') },
    { label: 'Imaginary time', scheme: { id: 'imaginary-time', options: { power } } },
    { label: 'Dual, integral', scheme: { id: 'dual-nie', options: fixed } },
    { label: 'Dual, elements', scheme: { id: 'dual-dde', options: { speed: value } } },
  ];
  return methods.filter(({ scheme }) => {
    try {
      return !!checkExperiment({ ...document, scheme }, { dropUnused: true });
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}
