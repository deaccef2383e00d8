import type { Experiment } from '../../../experiment/schema';
import { experimentOf, FREE_ENDS, until } from '../documents';
import type { Paper, Quantity, Variant } from '../paper';
import { maxError, nodalValues, scalar } from '../quantities';
import { atTimes, linesInTime, linesOver, rowsOf, type Line } from '../rows';
import { solitonTrain } from './soliton-train';

const PHASE = 'nu/(10mu) (x + 6nu^2/(25mu) t)';

/** The paper prints a plus sign, with which the profile is no solution. */
function front(name: string, mu: number, sign: '+' | '-', cells: [string, string]): Variant {
  const exact = `-6nu^2/(25mu eps) (1 + tanh(${PHASE}) ${sign} sech(${PHASE})^2/2)`;
  const run = (shape: number): Experiment =>
    experimentOf('kdv-burgers', {
      params: { eps: 1, nu: 0.004, mu },
      x: [-20, 20],
      n: 80,
      boundary: FREE_ENDS,
      initial: exact,
      scheme: 'spline-collocation',
      options: { basis: 'extended', shape },
      dt: 0.001,
    });
  return {
    name,
    rows: rowsOf(
      atTimes(maxError(exact), [1, 10]),
      linesOver('λ', run, [
        [0, cells[0]],
        [-1.969, cells[1]],
      ]),
    ),
  };
}

const train = (shape: number): Experiment =>
  solitonTrain('kdv-burgers', { nu: 0 }, { basis: 'extended', shape });

const trainAt = (shape: number, t: number, cells: string): Line => [
  `λ = ${shape}, t = ${t}`,
  until(train(shape), t),
  cells,
];

const CRESTS = ['first', 'second', 'third'].map((name, rank): Quantity => ({
  label: `${name} crest`,
  read: (result) =>
    nodalValues(result)
      .filter((u, j, all) => u > 1 && u > all[j - 1] && u >= all[j + 1])
      .at(-1 - rank) ?? NaN,
}));

export const kdvBurgers: Paper = {
  id: 'kdv-burgers',
  topic: 'KdV-Burgers by extended B-spline collocation',
  method:
    'Extended cubic B-splines have a shape parameter λ, and λ = 0 gives the usual ones. They stand for u and u_x in a linearised Crank-Nicolson collocation. A fixed λ in effect multiplies the dispersion by 1 + λ/2.',
  schemes: ['spline-collocation'],
  verdict: 'partly',
  finding:
    'The soliton train agrees to the last digit or two. The errors of Table 2 have their published size only with μ = 0.1.',
  tables: [
    {
      source: 'Table 2',
      title: 'A weak front',
      setup: 'ε = 1, ν = 0.004, h = 0.5, dt = 0.001, free ends. The front is far wider than the interval.',
      verdict: 'differs',
      note: 'We obtain errors of the published size, and the first entry, when μ = 0.1 where the text has 0.01. The printed profile differs from the exact front in one sign.',
      variants: [
        front('μ = 0.1, printed profile', 0.1, '+', [
          '9.441e-11 / 9.41e-11 | 1.269e-10 / 1.89e-10',
          '7.271e-11 / 1.76e-12 | 9.509e-11 / 1.12e-11',
        ]),
        front('μ = 0.1, exact front', 0.1, '-', [
          '9.441e-11 / 6.83e-11 | 1.269e-10 / 9.36e-11',
          '7.271e-11 / 2.08e-12 | 9.509e-11 / 1.33e-11',
        ]),
        front('As stated: μ = 0.01', 0.01, '+', [
          '9.441e-11 / 7.30e-9 | 1.269e-10 / 4.66e-8',
          '7.271e-11 / 2.07e-9 | 9.509e-11 / 3.03e-8',
        ]),
        front('μ = 0.01, exact front', 0.01, '-', [
          '9.441e-11 / 9.85e-9 | 1.269e-10 / 6.58e-8',
          '7.271e-11 / 2.27e-9 | 9.509e-11 / 3.29e-8',
        ]),
      ],
    },
    {
      source: 'Table 3',
      title: 'Invariants of a soliton train',
      setup: 'A plateau with ε = 0.2, ν = 0, μ = 0.1, h = 0.4, dt = 0.05, free ends.',
      verdict: 'reproduces',
      note: 'C3 and C4 drift when λ is not 0, because the scheme then solves an equation with another dispersion.',
      variants: [
        {
          rows: rowsOf(
            [scalar('momentum', 'C2'), scalar('energy', 'C3'), scalar('C4')],
            [
              trainAt(0, 0, '45.000 / 45.000 | 42.301 / 42.301 | 40.442 / 40.442'),
              trainAt(0, 200, '45.002 / 45.002 | 42.404 / 42.404 | 40.983 / 40.983'),
              trainAt(0, 800, '45.003 / 45.003 | 42.454 / 42.454 | 41.297 / 41.297'),
              trainAt(-1, 200, '44.870 / 44.870 | 34.523 / 34.523 | 9.396 / 9.396'),
              trainAt(-1, 800, '44.771 / 44.771 | 28.705 / 28.705 | -8.904 / -8.904'),
              trainAt(-0.5, 800, '44.923 / 44.924 | 37.776 / 37.776 | 23.991 / 23.991'),
              trainAt(-0.25, 800, '44.969 / 44.969 | 40.439 / 40.439 | 33.814 / 33.814'),
              trainAt(-0.125, 800, '44.987 / 44.987 | 41.511 / 41.511 | 37.791 / 37.791'),
              trainAt(0.25, 800, '45.029 / 45.030 | 44.031 / 44.031 | 47.180 / 47.186'),
              trainAt(0.5, 800, '45.050 / 45.050 | 45.286 / 45.286 | 51.881 / 51.881'),
              trainAt(1, 800, '45.082 / 45.082 | 47.174 / 47.174 | 58.994 / 58.994'),
            ],
          ),
        },
      ],
    },
    {
      source: 'Figure 4',
      title: 'The leading solitons',
      setup: 'The same run with λ = 0.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            CRESTS,
            linesInTime(train(0), [
              [100, '1.587 / 1.587 | 1.294 / 1.294 | 1.126 / 1.126'],
              [200, '1.846 / 1.846 | 1.701 / 1.709 | 1.550 / 1.550'],
              [800, '1.930 / 1.930 | 1.846 / 1.846 | 1.703 / 1.704'],
            ]),
          ),
        },
      ],
    },
  ],
};
