import type { SettingValue } from '../../../problem/document';
import type { Setup, Theme } from '../preset';

type Options = Record<string, SettingValue>;

const rosenau = (params: Record<string, number>, u: string, options: Options = {}): Setup => ({
  task: 'profile',
  equation: { id: 'rosenau', params },
  grid: { x: [-24, 24], n: 512 },
  initial: { u },
  scheme: { id: 'petviashvili', options: { speed: 1.8, ...options } },
  view: { zoom: [-14, 14] },
});

const nls = (params: Record<string, string>, u: string, options: Options): Setup => ({
  task: 'profile',
  equation: { id: 'nls', params },
  grid: { x: [-15, 15], n: 128 },
  initial: { u },
  scheme: { id: 'accelerated-imaginary-time', options },
  view: { zoom: [-7, 7] },
});

const benjamin = (params: Record<string, number>, u: string, options: Options): Setup => ({
  task: 'profile',
  equation: { id: 'benjamin', params },
  grid: { x: [-256, 256], n: 2048 },
  initial: { u },
  scheme: { id: 'newton-cg', options },
  view: { zoom: [-45, 45] },
});

export const profiles: Theme = {
  name: 'Finding waves by iteration',
  presets: [
    {
      id: 'petviashvili-bbm',
      title: 'Petviashvili’s iteration',
      notes:
        'A narrow Gaussian turns into the solitary wave of BBM. The residual falls by the same factor in every step.',
      source: 'rosenau',
      follows: 'Figure 1',
      phenomena: ['iteration'],
      ...rosenau({ alpha: 1, beta: 0 }, 'exp(-x^2)'),
    },
    {
      id: 'petviashvili-triangle',
      title: 'The guess is forgotten',
      notes:
        'Even a lopsided triangle becomes the Rosenau wave, with its dips on both sides. Only its position remembers the guess.',
      source: 'rosenau',
      follows: 'Figures 2, 3 and 5',
      phenomena: ['iteration'],
      ...rosenau({}, 'max(0, min(x/3 + 2, 2/3 - x/9))'),
      view: { zoom: [-14, 14], range: [-0.4, 3] },
    },
    {
      id: 'petviashvili-two-powers',
      title: 'At the edge of existence',
      notes:
        'A negative quintic term works against the cubic one. At $\\gamma = -0.1395$ the iteration only just converges, and at $-0.14$ it fails.',
      source: 'rosenau',
      follows: 'Figures 4 and 6',
      phenomena: ['iteration'],
      ...rosenau({ p: 2, gamma: -0.1395 }, '2exp(-x^2/6)'),
    },
    {
      id: 'petviashvili-false-limit',
      title: 'Settled, but not solved',
      notes:
        'With a separate factor for each power, the iterates settle on a smooth hump. The residual stays above 100: it is no solution.',
      source: 'rosenau',
      phenomena: ['iteration', 'numerical artefact'],
      status: 'not-converged',
      ...rosenau({ p: 2, gamma: 1 }, 'exp(-x^2)', { factors: 'separate', maxIterations: 60 }),
    },
    {
      id: 'imaginary-time',
      title: 'Sinking to the ground state',
      notes:
        'In imaginary time every state decays, the lowest most slowly. The plain method needs some two thousand steps to reach the soliton.',
      source: 'imaginary-time',
      follows: 'Example 1',
      phenomena: ['iteration'],
      ...nls({}, 'exp(-x^2)', {}),
      scheme: { id: 'imaginary-time', options: { power: 4, step: 0.01 } },
    },
    {
      id: 'accelerated-imaginary-time',
      title: 'The same in thirty steps',
      notes:
        'A preconditioner allows a step 150 times as long. The best is near 1.5; beyond 2 the iteration fails.',
      source: 'imaginary-time',
      follows: 'Example 1 and Figure 3',
      phenomena: ['iteration'],
      ...nls({}, 'exp(-x^2)', { power: 4, shift: 1, step: 1.5 }),
    },
    {
      id: 'excited-state-lost',
      title: 'An excited state slips away',
      notes:
        'The iteration first closes in on an odd state of the well. But that state repels it, and the node is lost to the ground state.',
      source: 'imaginary-time',
      follows: 'Figure 1',
      phenomena: ['iteration', 'instability'],
      ...nls({ potential: '6sech(x)^2' }, '(x + 0.000001) exp(-x^2)', { power: 1, shift: 2, step: 0.5 }),
    },
    {
      id: 'defocusing-well',
      title: 'A well holds a defocusing wave',
      notes: 'The nonlinearity alone would spread this wave. The potential binds it.',
      source: 'imaginary-time',
      follows: 'Figure 1',
      phenomena: ['iteration'],
      ...nls({ potential: '6sech(x)^2', nonlinearity: '-s' }, 'exp(-x^2/9)', {
        power: 1,
        shift: 3.5,
        step: 1,
      }),
    },
    {
      id: 'double-well',
      title: 'An odd state in a double well',
      notes:
        'At power 10 the odd state is stable, and the iteration finds it. At power 3 the same guess ends in the even ground state.',
      source: 'imaginary-time',
      follows: 'Example 2',
      phenomena: ['iteration'],
      ...nls({ potential: '6(sech(x + 1)^2 + sech(x - 1)^2)', nonlinearity: '-s' }, '(x + 0.001) exp(-x^2)', {
        power: 10,
        shift: 3,
        step: 0.5,
      }),
    },
    {
      id: 'benjamin-continuation',
      title: 'Growing wiggles by continuation',
      notes:
        'Newton’s method starts from the KdV wave and raises $\\gamma$ step by step to 0.99. The wave gets shallower and its flanks begin to oscillate.',
      source: 'benjamin',
      follows: 'Figures 5 to 7',
      phenomena: ['iteration'],
      ...benjamin({ gamma: 0.99 }, '-0.75sech(x/4)^2', { speed: 0.75 }),
    },
    {
      id: 'benjamin-three-pulses',
      title: 'Three pulses, bound',
      notes:
        'Oscillating flanks let troughs lock together. Newton’s method finds the wave nearest to its guess, here one of three pulses.',
      source: 'benjamin',
      follows: 'Tables 6 and 7',
      phenomena: ['iteration'],
      ...benjamin({ gamma: 0.5 }, '-0.6(sech(0.6(x + 9))^2 + sech(0.6x)^2 + sech(0.6(x - 9))^2)', {
        speed: 0.75,
        continuationSteps: 0,
      }),
    },
  ],
};
