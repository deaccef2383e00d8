import type { Experiment } from '../../experiment/schema';

/** What the page opens on when its address holds no experiment. */
export const FIRST_EXPERIMENT: Experiment = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-30, 30], n: 512 },
  initial: {
    waves: [
      { speed: 6, at: -20 },
      { speed: 2, at: -8 },
    ],
  },
  scheme: { id: 'etdrk4' },
  time: { end: 7, dt: 0.0005 },
  view: { loop: true },
};
