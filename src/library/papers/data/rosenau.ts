import type { Experiment } from '../../../experiment/schema';
import { experimentOf, withOptions } from '../documents';
import type { Paper } from '../paper';
import { highest, ITERATIONS, lowest, scalar } from '../quantities';
import { linesOver, rowsOf, type Column } from '../rows';

const ITERATION = { scheme: 'petviashvili', options: { speed: 1.8, tolerance: 1e-10, stop: 'residual' } };

const bbmWave = (p: number): Experiment =>
  experimentOf('rosenau', {
    ...ITERATION,
    params: { alpha: 1, beta: 0, p },
    x: [-12, 12],
    n: 480,
    initial: 'exp(-x^2)',
  });

const wave = (p: number): Experiment =>
  experimentOf('rosenau', { ...ITERATION, params: { p }, x: [-15, 15], n: 600, initial: 'exp(-x^2)' });

const cubicQuintic = (gamma: number): Experiment =>
  experimentOf('rosenau', {
    ...ITERATION,
    params: { p: 2, gamma, q: 4 },
    x: [-15, 15],
    n: 300,
    initial: gamma < 0 ? '2 exp(-x^2/6)' : 'exp(-x^2)',
  });

const TO_ROUND_OFF: Column = {
  ...ITERATIONS,
  label: 'iterations to 1e-14',
  vary: (experiment) => withOptions(experiment, { tolerance: 1e-14 }),
};
const COUNTS = [{ ...ITERATIONS, label: 'iterations to 1e-10' }, TO_ROUND_OFF];

export const rosenau: Paper = {
  id: 'rosenau',
  topic: "Rosenau solitary waves by Petviashvili's iteration",
  method:
    "The equation of a travelling wave is solved as a fixed point in Fourier space. The plain iteration would run off to zero or infinity, so each step is rescaled by a power of Petviashvili's factor, which equals 1 at a solution. With two nonlinear terms each has its own exponent.",
  schemes: ['petviashvili'],
  verdict: 'conditional',
  finding:
    'The waves agree with the figures. The cubic-quintic ones, and their threshold, need one stabilising factor for both terms.',
  tables: [
    {
      source: 'Figure 1',
      title: 'BBM waves, which are known exactly',
      setup: 'Speed 1.8 on [−12, 12], from the guess exp(−x²). The paper reports mostly 40 to 50 iterations.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [highest(), ...COUNTS],
            linesOver('p', bbmWave, [
              [1, '2.4 / 2.399983 | - / 45 | - / 64 *'],
              [4, '1.861210 / 1.861209 | - / 29 | - / 41 *'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 3-4',
      title: 'Rosenau waves',
      setup: 'Speed 1.8 on [−15, 15]. The tails dip below zero, and the height falls towards 1 as p grows.',
      verdict: 'qualitative',
      variants: [
        {
          rows: rowsOf(
            [highest(), lowest(), ...COUNTS],
            linesOver('p', wave, [
              [1, '- / 2.126070 | - / -0.064823 | - / 29 | - / 40 *'],
              [2, '- / 1.9671 | | |'],
              [4, '- / 1.701637 | - / -0.069001 | - / 17 | - / 23 *'],
              [6, '- / 1.5534 | | |'],
              [10, '- / 1.3967 | | |'],
              [20, '- / 1.2424 | | |'],
              [100, '- / 1.0699 | | |'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 4b and 6',
      title: 'Cubic-quintic waves',
      setup: 'The quintic term has the weight γ. The paper finds convergence down to γ = −0.1395.',
      verdict: 'conditional',
      note: 'We obtain the waves and the threshold when both terms share one factor. With a factor each, as printed, the iterates settle on a hump that does not solve the equation.',
      variants: [
        {
          name: 'One shared factor',
          rows: rowsOf(
            [highest(), ITERATIONS],
            linesOver('γ', cubicQuintic, [
              [7, '- / 0.974931 | - / 18'],
              [1, '- / 1.417046 | - / 19'],
              [0.1, '- / 1.830537 | - / 21'],
              [-0.1, '- / 2.246074 |'],
              [-0.1395, 'converges / 2.725618 | - / 133'],
              [-0.1398, 'diverges / not-converged |'],
            ]),
          ),
        },
        {
          name: 'As printed: a factor each',
          rows: rowsOf(
            [highest(), scalar('residual')],
            linesOver(
              'γ',
              (gamma) => withOptions(cubicQuintic(gamma), { factors: 'separate', stop: 'change' }),
              [
                [7, '- / 3.022 | - / 358'],
                [1, '- / 3.681 | - / 146'],
                [0.1, '- / 5.009 | - / 97'],
              ],
            ),
          ),
        },
      ],
    },
  ],
};
