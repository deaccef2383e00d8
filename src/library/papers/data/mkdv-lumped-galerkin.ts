import type { Experiment } from '../../../experiment/schema';
import { experimentOf, until, workAbove } from '../documents';
import type { Paper } from '../paper';
import { l2Error, maxError, scalar } from '../quantities';
import { linesInTime, linesOver, rowsOf } from '../rows';
import { loneSoliton, mkdvSolitons } from './mkdv-solitons';

const solitons = (speeds: number[], iterations = 3): Experiment =>
  mkdvSolitons('lumped-galerkin', { iterations }, speeds);

const gaussian = (mu: number): Experiment =>
  experimentOf('mkdv', {
    params: { eps: 3, mu },
    x: [-50, 50],
    n: 1000,
    boundary: 'zero',
    initial: 'exp(-x^2)',
    scheme: 'lumped-galerkin',
    options: { iterations: 3 },
    dt: 0.01,
  });

const ERRORS = [l2Error(loneSoliton(0.845)), maxError(loneSoliton(0.845))];
const INVARIANTS = ['I1', 'I2', 'I3'].map((name) => scalar(name));

export const mkdvLumpedGalerkin: Paper = {
  id: 'mkdv-lumped-galerkin',
  topic: 'Modified KdV by a lumped Galerkin method',
  method:
    'Cubic B-splines are both trial and test functions. On each element the speed εu² is frozen at its value for the mean of the two nodes, so the element matrices are constant. Crank-Nicolson gives a system of seven diagonals, which is solved a fixed number of times per step.',
  schemes: ['lumped-galerkin'],
  verdict: 'partly',
  finding:
    'The errors agree within 5 % with three solves a step. Our invariants drift where the published ones stay fixed.',
  isSlow: workAbove(4e6),
  tables: [
    {
      source: 'Table 2',
      title: 'One soliton',
      setup: 'Speed 0.845, ε = 3, μ = 1, h = 0.1, dt = 0.01.',
      verdict: 'conditional',
      note: 'We obtain the errors within 5 % when each step makes three solves.',
      variants: [
        {
          name: 'Three solves',
          rows: rowsOf(
            ERRORS,
            linesInTime(solitons([0.845]), [
              [1, '6.279e-4 / 6.290e-4 | 3.624e-4 / 3.590e-4'],
              [5, '1.252e-3 / 1.285e-3 | 8.415e-4 / 8.262e-4'],
              [10, '2.139e-3 / 2.190e-3 | 1.403e-3 / 1.406e-3'],
              [20, '3.657e-3 / 3.828e-3 | 2.294e-3 / 2.395e-3'],
            ]),
          ),
        },
        {
          name: 'Other counts',
          rows: rowsOf(
            ERRORS.slice(0, 1),
            linesOver('t = 20, solves', (count) => until(solitons([0.845], count), 20), [
              [1, '3.657e-3 / 1.75'],
              [2, '3.657e-3 / 2.17e-3'],
              [8, '3.657e-3 / 4.54e-3'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Tables 2-4',
      title: 'Invariants of one, two and three solitons',
      setup: 'The collisions have speeds 2, 1 and 0.5.',
      verdict: 'differs',
      note: 'The published I1 and I2 keep every digit of their initial values. We obtain a drift of about 0.3 % in the collisions, most of which goes when each step makes eight solves.',
      variants: [
        {
          name: 'Three solves',
          rows: rowsOf(INVARIANTS, [
            ...linesInTime(
              solitons([0.845]),
              [[20, '4.442866 / 4.442803 | 3.676941 / 3.676803 | 2.073841 / 2.071099']],
              'one',
            ),
            ...linesInTime(
              solitons([2, 1]),
              [
                [1, '8.885732 / 8.884967 | 9.659345 / 9.657499 | 10.270822 / 10.211957'],
                [20, '8.885732 / 8.875666 | 9.659345 / 9.629284 | 10.338321 / 10.102513'],
              ],
              'two',
            ),
            ...linesInTime(
              solitons([2, 1, 0.5]),
              [[20, '13.328677 / 13.321718 | 12.519943 / 12.497017 | 11.499146 / 11.139367']],
              'three',
            ),
          ]),
        },
        {
          name: 'Eight solves',
          rows: rowsOf(
            INVARIANTS,
            linesInTime(
              solitons([2, 1], 8),
              [[20, '8.885732 / - | 9.659345 / 9.659389 | 10.338321 / -']],
              'two',
            ),
          ),
        },
      ],
    },
    {
      source: 'Table 5',
      title: 'Invariants of a Gaussian',
      setup: 'exp(−x²) on [−50, 50].',
      verdict: 'differs',
      note: 'For I3 at t = 0 we obtain the value of the integral in closed form, √π/2 − 2μ√(π/2).',
      variants: [
        {
          rows: rowsOf(INVARIANTS, [
            ...linesInTime(
              gaussian(0.1),
              [
                [0, '1.772454 / 1.772454 | 1.253314 / 1.253314 | 0.245318 / 0.635568'],
                [10, '1.772454 / 1.769910 | 1.253314 / 1.246185 | 0.174893 / 0.625435'],
              ],
              'μ = 0.1',
            ),
            ...linesInTime(
              gaussian(0.04),
              [
                [0, '1.772454 / 1.772454 | 1.253314 / 1.253314 | 0.185964 / 0.785964'],
                [10, '1.772454 / 1.750825 | 1.253314 / 1.199168 | 0.235040 / 0.669673'],
              ],
              'μ = 0.04',
            ),
          ]),
        },
      ],
    },
  ],
};
