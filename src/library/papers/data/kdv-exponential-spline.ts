import type { Experiment } from '../../../experiment/schema';
import { experimentOf, FREE_ENDS, withOptions } from '../documents';
import type { Paper } from '../paper';
import { highest, maxError, scalar } from '../quantities';
import { linesInTime, rowsOf, type Line } from '../rows';
import { solitonTrain } from './soliton-train';

const SOLITON = '0.9 sech(sqrt(0.3/mu) (x - 0.3t)/2 - 6)^2';
const OPTIONS = { basis: 'exponential', tension: 1 };
const SPLINES = { boundary: FREE_ENDS, scheme: 'spline-collocation', options: OPTIONS };

const withC3 = (experiment: Experiment): Experiment => ({
  ...experiment,
  monitors: { C3: 'u^3 - 3mu/eps u_x^2' },
});

const soliton = withC3(
  experimentOf('kdv', {
    ...SPLINES,
    params: { c: 0, eps: 1, mu: 4.84e-4 },
    x: [0, 2],
    n: 200,
    initial: SOLITON,
    dt: 0.005,
  }),
);

const maxwellian = (mu: number, n: number, dt: number, cells: string): Line => [
  `μ = ${mu}, n = ${n}`,
  withC3(
    experimentOf('kdv', {
      ...SPLINES,
      params: { c: 0, eps: 1, mu },
      x: [-15, 15],
      n,
      initial: 'exp(-x^2)',
      dt,
      end: 12.5,
    }),
  ),
  cells,
];

const INVARIANTS = [scalar('mass', 'C1'), scalar('momentum', 'C2'), scalar('C3')];

export const kdvExponentialSpline: Paper = {
  id: 'kdv-exponential-spline',
  topic: 'KdV by exponential B-spline collocation',
  method:
    'The equation is split into a system for u and u_x, and both are written in exponential B-splines, which a tension p tightens from cubics towards straight lines. Crank-Nicolson with the nonlinear term linearised once makes each step a single banded solve.',
  schemes: ['spline-collocation'],
  verdict: 'partly',
  finding:
    'The invariants agree with free ends. The errors of Table 2 are ten times the printed ones, and a tiny tension gains nothing.',
  tables: [
    {
      source: 'Table 2',
      title: 'One soliton, tension 1',
      setup: 'Height 0.9, μ = 4.84e-4, h = 0.01, dt = 0.005.',
      verdict: 'conditional',
      note: 'We obtain the published digits when u_xx = u_xxx = 0 at the ends and the errors are read in units of 1e-2, not 1e-3.',
      variants: [
        {
          name: 'Free ends',
          rows: rowsOf(
            [maxError(SOLITON), ...INVARIANTS],
            linesInTime(soliton, [
              [0.5, '0.51e-3 / 5.10e-3 | | |'],
              [1, '0.75e-3 / 7.51e-3 | | |'],
              [1.5, '1.03e-3 / 1.040e-2 | | |'],
              [2, '1.26e-3 / 1.263e-2 | | |'],
              [2.5, '1.50e-3 / 1.508e-2 | | |'],
              [3, '1.61e-3 / 1.610e-2 | 0.144597 / 0.1445978 | 0.086759 / 0.0867593 | 0.046849 / 0.0468494'],
            ]),
          ),
        },
        {
          name: 'As stated: u = u_x = 0',
          rows: rowsOf(
            [maxError(SOLITON)],
            linesInTime({ ...soliton, boundary: 'zero' }, [
              [0.5, '0.51e-3 / 5.92e-3'],
              [1, '0.75e-3 / 9.07e-3'],
              [1.5, '1.03e-3 / 1.181e-2'],
              [2, '1.26e-3 / 1.344e-2'],
              [2.5, '1.50e-3 / 1.510e-2'],
              [3, '1.61e-3 / 1.655e-2'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 2',
      title: 'One soliton, tension 1.64e-5',
      setup: 'The same run with the tension that the paper finds best.',
      verdict: 'differs',
      note: 'We obtain the error of cubic splines when the weights are evaluated without cancellation. Rounding in the printed formulas weakens the dispersion by about 1 %, and an extended basis that does so on purpose gives a similar gain.',
      variants: [
        {
          name: 'Tension 1.64e-5',
          rows: rowsOf(
            [maxError(SOLITON)],
            linesInTime(withOptions(soliton, { tension: 1.64e-5 }), [
              [0.5, '0.521e-3 / 5.09e-3'],
              [1, '0.589e-3 / 7.50e-3'],
              [1.5, '0.533e-3 / 1.038e-2'],
              [2, '0.595e-3 / 1.261e-2'],
              [2.5, '0.657e-3 / 1.506e-2'],
              [3, '0.740e-3 / 1.608e-2'],
            ]),
          ),
        },
        {
          name: 'Extended basis, shape −0.01',
          rows: rowsOf(
            [maxError(SOLITON)],
            linesInTime(withOptions(soliton, { basis: 'extended', shape: -0.01 }), [
              [3, '0.740e-3 / 2.0e-3'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Tables 3-5',
      title: 'A Gaussian breaks into solitons',
      setup: 'exp(−x²) on [−15, 15] with free ends, at t = 12.5.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [...INVARIANTS, highest()],
            [
              maxwellian(
                0.04,
                300,
                0.01,
                '1.77367 / 1.773674 | 1.25330 / 1.253305 | 0.87442 / 0.874423 | 1.1978 / 1.1930',
              ),
              maxwellian(
                0.01,
                300,
                0.01,
                '1.77222 / 1.772222 | 1.25378 / 1.253780 | 0.99582 / 0.995825 | 1.5535 / 1.5201',
              ),
              maxwellian(
                0.001,
                1200,
                0.005,
                '1.77244 / 1.772447 | 1.25365 / 1.253659 | 1.02656 / 1.026569 | 1.7949 / 1.7949',
              ),
            ],
          ),
        },
      ],
    },
    {
      source: 'Table 6',
      title: 'A plateau becomes a train of solitons',
      setup: 'ε = 0.2, μ = 0.1, h = 0.4, dt = 0.05.',
      verdict: 'partly',
      note: 'C1, C2 and the height agree. For C3 we obtain 42.301 at t = 0, the value that a later paper of these authors prints.',
      variants: [
        {
          rows: rowsOf(
            [...INVARIANTS, highest()],
            linesInTime(withC3(solitonTrain('kdv', { c: 0 }, OPTIONS)), [
              [0, '50.0001 / 50.0001 | 45.0004 / 45.0005 | 40.6207 / 42.3007 |'],
              [200, '50.0009 / 50.0010 | 45.0032 / 45.0033 | 40.5267 / 42.5082 |'],
              [400, '49.9989 / 49.9990 | 45.0048 / 45.0048 | 42.6020 / 42.6234 |'],
              [800, '50.0011 / 50.0011 | 45.0049 / 45.0050 | 40.4629 / 42.6373 | 1.9379 / 1.9379'],
            ]),
          ),
        },
      ],
    },
  ],
};
