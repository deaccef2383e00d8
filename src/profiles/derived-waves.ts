import type { WaveFamily } from '../problem/equation';
import type { Grid } from '../problem/grid';
import type { Setup } from '../problem/problem';
import { slider } from '../problem/settings';
import { waveEquationOrReason } from './wave-equation';

/** The keys that tell the computed waves of a typed equation apart. */
export function derivedWaves(setup: Pick<Setup, 'model' | 'equation' | 'params'>, { y }: Grid): WaveFamily {
  const { complex } = setup.model.fields[0];
  const found = complex && waveEquationOrReason(setup);
  const rotates = typeof found === 'object' && found.key === 'mu';
  return {
    keys: {
      speed: slider(rotates ? 0 : 1, -5, 5),
      ...(rotates && { mu: slider(1, -4, 4, { help: 'Frequency, which sets the height' }) }),
      ...(complex && { phase: slider(0, -3.14, 3.14) }),
      ...(y && { atY: slider(0, y.start, y.end, { help: 'Its place in y' }) }),
    },
    heightKey: rotates ? 'mu' : 'speed',
  };
}
