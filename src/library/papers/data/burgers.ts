import type { Experiment } from '../../../experiment/schema';
import { experimentOf, until } from '../documents';
import type { Paper } from '../paper';
import { maxError, valueAt } from '../quantities';
import { atTimes, linesInTime, linesOver, rowsOf, type Line } from '../rows';

const SHOCK = 'x/t/(1 + sqrt(t) exp((x^2/t - 1/4)/(4nu)))';
const FRONT = '0.6 - 0.4 tanh(0.2 (x - 0.6t - 0.125)/nu)';

const run = (nu: number, n: number, initial: string, dt: number): Experiment =>
  experimentOf('burgers', {
    params: { nu },
    x: [0, 1],
    n,
    boundary: 'zero',
    initial,
    scheme: 'spline-collocation',
    options: { basis: 'exponential', tension: 1 },
    dt,
  });

const sine = (nu: number, n: number): Experiment => run(nu, n, 'sin(pi x)', 1e-4);

const shock: Experiment = { ...run(0.0005, 200, SHOCK, 0.01), time: { start: 1, end: 1, dt: 0.01 } };

const front = (nu: number, n: number, cells: string): Line => [
  `ν = ${nu}, n = ${n}`,
  { ...run(nu, n, FRONT, 0.001), boundary: { left: { u: 1 }, right: { u: 0.2 } } },
  cells,
];

const QUARTERS = [0.25, 0.5, 0.75].map((x) => valueAt(x));

export const burgers: Paper = {
  id: 'burgers',
  topic: 'Burgers by exponential B-spline collocation',
  method:
    'One exponential B-spline stands for u, and the equation is collocated at every node, the ends included. Crank-Nicolson with the product u u_x linearised once leaves a tridiagonal system for each step.',
  schemes: ['spline-collocation'],
  verdict: 'reproduces',
  finding: 'All values agree to the last digit; Table 2 does so with 80 intervals, where its caption has 40.',
  tables: [
    {
      source: 'Table 2',
      title: 'A sine wave steepens',
      setup: 'ν = 0.01, dt = 1e-4, tension 1.',
      verdict: 'conditional',
      note: 'We obtain every digit when n = 80.',
      variants: [
        {
          name: 'n = 80',
          rows: rowsOf(
            QUARTERS,
            linesInTime(sine(0.01, 80), [
              [0.4, '0.34192 / 0.341915 | 0.66071 / 0.660712 | 0.91027 / 0.910271'],
              [0.6, '0.26897 / 0.268965 | 0.52942 / 0.529419 | 0.76725 / 0.767246'],
              [0.8, '0.22148 / 0.221482 | 0.43914 / 0.439139 | 0.64740 / 0.647396'],
              [1, '0.18819 / 0.188194 | 0.37442 / 0.374420 | 0.55605 / 0.556051'],
              [3, '0.07511 / 0.075114 | 0.15018 / 0.150179 | 0.22483 / 0.224833'],
            ]),
          ),
        },
        {
          name: 'As stated: n = 40',
          rows: rowsOf(
            [valueAt(0.75)],
            linesInTime(sine(0.01, 40), [
              [0.4, '0.91027 / 0.91029'],
              [3, '0.22483 / 0.22490'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 3',
      title: 'A sine wave decays',
      setup: 'ν = 1, dt = 1e-4, at t = 0.1.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [0.2, 0.5, 0.8].map((x) => valueAt(x)),
            linesOver('n', (n) => until(sine(1, n), 0.1), [
              [80, '0.20977 / 0.209769 | 0.37153 / 0.371527 | 0.22778 / 0.227778'],
              [160, '0.20979 / 0.209786 | 0.37156 / 0.371565 | 0.22781 / 0.227808'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 4',
      title: 'A decaying shock',
      setup:
        'ν = 0.0005, n = 200, dt = 0.01, from t = 1. These are the points that lie in the shock; on the ramp u is x/t.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [valueAt(0.8), valueAt(0.9), maxError(SHOCK)],
            linesInTime(shock, [
              [1.7, '| | - / 5.97e-3'],
              [2.5, '0.00828 / 0.008290 | | - / 2.39e-3'],
              [3.25, '| 0.12394 / 0.123948 | - / 1.80e-3'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 12-17',
      title: 'A travelling front',
      setup: 'u = 1 on the left and 0.2 on the right, dt = 0.001.',
      verdict: 'qualitative',
      variants: [
        {
          rows: rowsOf(atTimes(maxError(FRONT), [0.5, 1.2]), [
            front(0.01, 36, '- / 5.96e-3 | - / 5.69e-3'),
            front(0.01, 80, '- / 2.51e-3 | - / 2.97e-3'),
            front(0.005, 36, '- / 2.03e-2 | - / 2.01e-2'),
            front(0.005, 80, '- / 4.40e-3 | - / 4.10e-3'),
          ]),
        },
      ],
    },
  ],
};
