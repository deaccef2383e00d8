import type { SettingValue } from '../../../problem/document';
import { wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const GAUSSIAN = 'exp(-x^2/2)/sqrt(2pi)';

const lattice = (background: number, u: string, scheme: Setup['scheme']): Setup => ({
  task: 'profile',
  equation: { id: 'lattice-burgers', params: { background } },
  grid: { x: [-25, 25], n: 500 },
  initial: { u },
  scheme,
  view: { zoom: [-8, 8] },
});

/** Finite elements for the dual field, from a base state. */
const elements = (initial: Setup['initial'], options: Record<string, SettingValue> = {}): Setup => ({
  task: 'profile',
  equation: { id: 'lattice-burgers' },
  grid: { x: [-8, 8], n: 320 },
  boundary: 'zero',
  initial,
  scheme: { id: 'dual-dde', options },
});

export const latticeProfiles: Theme = {
  name: 'Finding the waves of a lattice',
  presets: [
    {
      id: 'lattice-profile',
      title: 'A lattice wave between the sites',
      notes:
        'A travelling wave of a lattice is a function of a continuous variable. This one falls off faster than any exponential.',
      source: 'lattice-burgers',
      follows: 'Figure 8',
      phenomena: ['iteration'],
      ...lattice(0, `-${GAUSSIAN}`, { id: 'petviashvili', options: { speed: -0.5 } }),
    },
    {
      id: 'lattice-ringing-tails',
      title: 'Ringing tails',
      notes:
        'On a high level Petviashvili’s iteration fails. A dual method raises the level in stages, and the tails of the wave ring longer and longer.',
      source: 'lattice-burgers',
      follows: 'Table 2 and Figure 9',
      phenomena: ['iteration'],
      ...lattice(2, `background - ${GAUSSIAN}`, {
        id: 'dual-nie',
        options: { speed: -0.5, continuationStep: 0.1 },
      }),
    },
    {
      id: 'lattice-dual-elements',
      title: 'A wave from a base state',
      notes:
        'The dual method needs no boundary condition for the wave. Its base state, here a Gaussian, selects the solution and the level far away.',
      source: 'lattice-burgers',
      follows: 'Figure 4',
      phenomena: ['iteration'],
      ...elements({ u: `-2.7${GAUSSIAN}` }, { stepControl: false }),
    },
    {
      id: 'lattice-dual-pair',
      title: 'Two dips from two',
      notes:
        'A base state of two waves, each twice too deep, leads to a profile with two dips on a raised level.',
      source: 'lattice-burgers',
      follows: 'Figures 1 and 2',
      phenomena: ['iteration'],
      ...elements(wavesAt([-0.5, -4], [-0.5, 4]), { stepControl: false, baseScale: 2 }),
    },
    {
      id: 'lattice-dual-raised',
      title: 'A raised base state',
      notes: 'Three times the wave, lifted by 2, selects a deep dip with ringing tails on a level near 1.9.',
      source: 'lattice-burgers',
      follows: 'Figure 7',
      phenomena: ['iteration'],
      ...elements(wavesAt([-0.5, 0]), { baseScale: 3, baseShift: 2 }),
    },
    {
      id: 'lattice-dual-hat',
      title: 'A wide base state',
      notes:
        'A wide triangle breaks into two shallow dips. The residual vanishes, but the defect shows that the grid hardly resolves them.',
      source: 'lattice-burgers',
      follows: 'Figures 5 and 6',
      phenomena: ['iteration', 'numerical artefact'],
      ...elements({ u: '-0.4max(5 - abs(x), 0)' }),
    },
    {
      id: 'lattice-dual-sine',
      title: 'A sine as the base state',
      notes:
        'From one period of a sine, Newton’s method needs short steps and many fresh starts. It still arrives at a single dip.',
      source: 'lattice-burgers',
      follows: 'Figure 6',
      phenomena: ['iteration'],
      ...elements({ u: 'sin(x/2) step(2pi - abs(x))' }),
    },
    {
      id: 'lattice-dual-ripples',
      title: 'Beyond the last solitary wave',
      notes:
        'This base state asks for a level on which no solitary wave exists. The residual vanishes, yet ripples fill the domain and the defect stays large.',
      source: 'lattice-burgers',
      follows: 'Figure 7',
      phenomena: ['iteration', 'numerical artefact'],
      ...elements(wavesAt([-0.5, 0]), { baseScale: 4, baseShift: 3 }),
    },
  ],
};
