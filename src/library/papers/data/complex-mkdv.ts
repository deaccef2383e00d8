import type { Experiment } from '../../../experiment/schema';
import type { InitialEntry } from '../../../problem/document';
import { experimentOf, until, workAbove } from '../documents';
import type { Paper, Row } from '../paper';
import { highest, mapped, maxError, scalar } from '../quantities';
import { linesInTime, linesOver, rowsOf } from '../rows';

const run = (x: [number, number], n: number, initial: string | InitialEntry, dt = 0.001): Experiment =>
  experimentOf('complex-mkdv', {
    params: { alpha: 2 },
    x,
    n,
    boundary: 'zero',
    initial,
    scheme: 'spline-collocation',
    options: { basis: 'quintic-trigonometric' },
    dt,
  });

const solitonFrom = (at: number): string => `sech(x - (${at}) - t) exp(i pi/4)`;
const soliton = (n: number, at = 0): Experiment => until(run([-20, 60], n, solitonFrom(at)), 3);

const orthogonal = run([0, 100], 500, {
  waves: [
    { speed: 2, at: 25 },
    { speed: 0.5, at: 50, phase: Math.PI / 2 },
  ],
});

const parallel = run(
  [0, 100],
  1000,
  {
    waves: [
      { speed: 1, at: 10 },
      { speed: 0.5, at: 30 },
      { speed: 0.3, at: 50 },
    ],
  },
  0.005,
);

const peaks = (t: number, between: number, cells: string): Row[] =>
  rowsOf(
    [highest('left peak', [0, between]), highest('right peak', [between, 100])],
    linesInTime(orthogonal, [[t, cells]]),
  );

export const complexMkdv: Paper = {
  id: 'complex-mkdv',
  topic: 'Complex modified KdV by trigonometric splines',
  method:
    'The real and the imaginary part are quintic trigonometric B-splines, collocated at the nodes. Crank-Nicolson with the cubic term linearised once couples them in one banded solve per step. The error is of fourth order in h.',
  schemes: ['spline-collocation'],
  verdict: 'conditional',
  finding:
    'The collisions agree. Table 1 agrees within 12 % for the error of one component, with the wave started away from the ends.',
  isSlow: workAbove(3.1e6),
  tables: [
    {
      source: 'Table 1',
      title: 'One soliton',
      setup: 'Speed 1, polarisation π/4, α = 2, on [−20, 60] with dt = 0.001, at t = 3.',
      verdict: 'conditional',
      note: 'We obtain these errors, within 12 %, when the wave starts at 0 and the error is that of the real part alone. At the stated −15 its tail reaches the left end.',
      variants: [
        {
          name: 'Real part, from 0',
          rows: rowsOf(
            [mapped(maxError(solitonFrom(0)), 'largest error of one part', (error) => error / Math.SQRT2)],
            linesOver('n', soliton, [
              [300, '9.013e-5 / 8.19e-5'],
              [400, '2.468e-5 / 2.58e-5'],
              [600, '4.44e-6 / 4.46e-6'],
              [800, '1.15e-6 / 1.16e-6'],
              [1000, '4.4e-7 / 3.9e-7'],
            ]),
          ),
        },
        {
          name: 'Modulus, from 0',
          rows: rowsOf(
            [maxError(solitonFrom(0))],
            linesOver('n', soliton, [
              [300, '9.013e-5 / 1.158e-4'],
              [400, '2.468e-5 / 3.654e-5'],
              [600, '4.44e-6 / 6.31e-6'],
              [800, '1.15e-6 / 1.64e-6'],
              [1000, '4.4e-7 / 5.6e-7'],
            ]),
          ),
        },
        {
          name: 'As stated: from −15',
          rows: rowsOf(
            [maxError(solitonFrom(-15))],
            linesOver('n', (n) => soliton(n, -15), [
              [300, '9.013e-5 / -'],
              [400, '2.468e-5 / -'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 2',
      title: 'The initial energy',
      setup: 'The same wave, for which I3 is 2/3.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [scalar('I3')],
            linesOver('n', (n) => until(soliton(n), 0), [
              [300, '0.66666738 / 0.66666738'],
              [400, '0.66666678 / 0.66666678'],
              [600, '0.66666668 / 0.66666668'],
              [800, '0.66666667 / 0.66666667'],
              [1000, '0.66666667 / 0.66666667'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figure 2',
      title: 'Two solitons of orthogonal polarisation',
      setup: 'Speeds 2 and 0.5, n = 500, dt = 0.001. The tall wave gains height from the short one.',
      verdict: 'reproduces',
      variants: [
        {
          rows: [
            ...peaks(10, 51, '1.4145 / 1.4144 | 0.7071 / 0.7071'),
            ...peaks(15, 56.7, '1.1790 / 1.1790 | 0.7898 / 0.7898'),
            ...peaks(20, 62, '0.6372 / 0.6372 | 1.4408 / 1.4411'),
            ...peaks(25, 68, '0.6028 / 0.6037 | 1.4411 / 1.4404'),
          ],
        },
      ],
    },
    {
      source: 'Table 3',
      title: 'Three solitons of one polarisation',
      setup:
        'Speeds 1, 0.5, 0.3 and n = 1000, with dt = 0.005 where the paper has 0.001. At t = 80 the tallest wave touches the end.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            ['I1', 'I2', 'I3'].map((name) => scalar(name)),
            linesInTime(parallel, [
              [0, '9.424687 / 9.424683 | 4.510006 / 4.510006 | 1.012097 / 1.012097'],
              [50, '9.425743 / 9.424859 | 4.510005 / 4.510002 | 1.012098 / 1.012094'],
              [80, '9.318918 / 9.316333 | 4.510010 / 4.510006 | 1.006289 / 1.006218'],
            ]),
          ),
        },
      ],
    },
  ],
};
