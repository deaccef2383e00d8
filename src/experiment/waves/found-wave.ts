import type { Frame } from '../frame';

/** A wave on the grid of a profile document, with its speed or mu. */
export interface FoundWave {
  value: number;
  field: Float64Array;
}

/** The wave that an iteration holds. Every iteration reports `mu` or `speed`, and if both, they agree. */
export const waveIn = ({ state, scalars }: Pick<Frame, 'state' | 'scalars'>): FoundWave => ({
  value: scalars.speed ?? scalars.mu,
  field: Object.values(state)[0].re,
});
