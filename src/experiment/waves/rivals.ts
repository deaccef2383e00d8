import { InputError } from '../../language/input-error';
import { dot, maxAbs } from '../../math/values';
import type { SchemeEntry } from '../../problem/document';
import { checkExperiment } from '../gate';
import type { Experiment } from '../schema';
import { contextOf, rounded, type FoundWave } from './found-wave';

export interface Rival {
  label: string;
  document: Experiment;
}

const ACCELERATED = 'accelerated-imaginary-time';

/** Every other method that applies, set to find the same wave from the same guess. */
export function rivalsOf(input: unknown, wave: FoundWave): Rival[] {
  const { document, setup, equation, excess } = contextOf(input, wave);
  const { id: ownId, options: own = {} } = document.scheme!;
  const motion = { [equation.key]: wave.value, ...(own.kernel && { kernel: own.kernel }) };
  const power = setup.grid.cell * dot(excess, excess);
  // The best shift is the gap between the wave and the linear ones, which is its speed or mu in the usual case.
  const tuning = ownId === ACCELERATED ? own : { shift: rounded(Math.abs(wave.value), 2) || 1 };
  const entries: [string, SchemeEntry][] = [
    ['Petviashvili', { id: 'petviashvili', options: motion }],
    ['Newton-CG', { id: 'newton-cg', options: motion }],
    ['Accelerated, fixed power', { id: ACCELERATED, options: { ...tuning, normalization: 'power', power } }],
    [
      'Accelerated, fixed amplitude',
      { id: ACCELERATED, options: { ...tuning, normalization: 'amplitude', amplitude: maxAbs(excess) } },
    ],
    ['Imaginary time', { id: 'imaginary-time', options: { power } }],
    ['Dual, integral equation', { id: 'dual-nie', options: motion }],
  ];
  return entries.flatMap(([label, scheme]) => {
    if (scheme.id === ownId && scheme.options?.normalization === own.normalization) return [];
    try {
      return { label, document: checkExperiment({ ...document, scheme }, { dropUnused: true }).document };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}
