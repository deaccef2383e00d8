import type { Experiment } from '../../../experiment/schema';
import { experimentOf, FREE_ENDS, until, withOptions } from '../documents';
import type { Paper, Quantity } from '../paper';
import { drift, maxError, nodalValues, scalar } from '../quantities';
import { atTimes, linesInTime, linesOver, rowsOf, type Line } from '../rows';

const PULSE = '2/(12 + 3 sqrt(14) cosh((x - 5 - t/9)/3))';
const KINK = '0.1 - 0.1 tanh(sqrt(30) (x - t/30)/60)';
const FLAT_END = { u_x: 0, u_xx: 0 };

const SPLINES = {
  boundary: FREE_ENDS,
  scheme: 'spline-collocation',
  options: { basis: 'exponential', tension: 1, start: 'flat' },
  dt: 0.1,
};

const pulse = (n: number): Experiment =>
  experimentOf('gardner', {
    ...SPLINES,
    params: { mu1: 4, mu2: -3, mu3: 1 },
    x: [-20, 30],
    n,
    initial: PULSE,
    end: 5,
  });

const kink = (n: number): Experiment =>
  experimentOf('gardner', {
    ...SPLINES,
    params: { mu1: 1, mu2: -5, mu3: 1 },
    x: [-80, 80],
    n,
    initial: KINK,
    end: 12,
  });

const generation = (n: number, dt: number): Experiment =>
  experimentOf('gardner', {
    ...SPLINES,
    params: { mu1: 10, mu2: -3, mu3: 1 },
    x: [-40, 60],
    n,
    initial: '10/(12 + 3 sqrt(14) cosh((x - 5)/3))',
    dt,
  });

const tuned = (name: string, experiment: Experiment, tension: number, cells: string): Line => [
  `${name}, n = ${experiment.grid.n}, p = ${tension.toExponential()}`,
  withOptions(experiment, { tension }),
  cells,
];

/** The tables give the end nodes full weight. The solution is flat there, so its value alone sets the density. */
function nodalSum(
  name: string,
  label: string,
  density: (u: number, params: Record<string, number>) => number,
): Quantity {
  return {
    label,
    read(result, { equation }) {
      const values = nodalValues(result);
      const [left, right] = [values[0], values.at(-1)!].map((u) =>
        density(u, equation.params as Record<string, number>),
      );
      return result.scalars[name] + ((result.x[1] - result.x[0]) * (left + right)) / 2;
    },
  };
}

const SUMS = [
  nodalSum('mass', 'M', (u) => u),
  nodalSum('momentum', 'E', (u) => u ** 2),
  nodalSum('energy', 'H', (u, { mu1, mu2 }) => (mu1 * u ** 3) / 3 + (mu2 * u ** 4) / 6),
];
const DRIFTS = [scalar('momentum', 'E'), scalar('energy', 'H')].map(drift);

export const gardner: Paper = {
  id: 'gardner',
  topic: 'Gardner by exponential B-spline collocation',
  method:
    'Exponential B-splines of tension p stand for u and for u_x, and the equation is collocated at the nodes. Each Crank-Nicolson step linearises the two nonlinear terms once and solves one banded system.',
  schemes: ['spline-collocation'],
  verdict: 'conditional',
  finding:
    'Errors agree to three or four digits with free ends and a flat start. Table 6 needs a finer grid and step than stated.',
  tables: [
    {
      source: 'Table 2',
      title: 'A pulse, tension 1',
      setup: 'μ₁, μ₂, μ₃ = 4, −3, 1 on [−20, 30], dt = 0.1.',
      verdict: 'conditional',
      note: 'We obtain the table when u_xx = u_xxx = 0 at the ends and the initial splines are flat there. The stated conditions are imposed here in a form that is stable. Starting from the true end slopes is more accurate on fine grids.',
      variants: [
        {
          name: 'Free ends, flat start',
          rows: rowsOf(
            atTimes(maxError(PULSE), [2.5, 5]),
            linesOver('n', pulse, [
              [100, '1.1502e-4 / 1.1503e-4 | 2.1665e-4 / 2.1666e-4'],
              [200, '4.1696e-5 / 4.1698e-5 | 5.7428e-5 / 5.7429e-5'],
              [300, '2.3860e-5 / 2.3864e-5 | 2.9888e-5 / 2.9891e-5'],
              [400, '1.6985e-5 / 1.6990e-5 | 1.8721e-5 / 1.8727e-5'],
            ]),
          ),
        },
        {
          name: 'As stated: u_x = u_xx = 0',
          rows: rowsOf(
            [maxError(PULSE, 'largest error at t = 5')],
            linesOver('n', (n) => ({ ...pulse(n), boundary: { left: FLAT_END, right: FLAT_END } }), [
              [100, '2.1665e-4 / -'],
              [400, '1.8721e-5 / -'],
            ]),
          ),
        },
        {
          name: 'Free ends, true end slopes',
          rows: rowsOf(
            atTimes(maxError(PULSE), [2.5, 5]),
            linesOver('n', (n) => withOptions(pulse(n), { start: 'slope' }), [
              [100, '1.1502e-4 / - | 2.1665e-4 / -'],
              [400, '1.6985e-5 / 8.1e-6 | 1.8721e-5 / -'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 4',
      title: 'A kink, tension 1',
      setup: 'μ₁, μ₂, μ₃ = 1, −5, 1 on [−80, 80], dt = 0.1, free ends, at t = 12.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [maxError(KINK)],
            linesOver('n', kink, [
              [100, '3.8436e-4 / 3.8436e-4'],
              [200, '1.0016e-4 / 1.0017e-4'],
              [400, '2.5327e-5 / 2.5329e-5'],
              [600, '1.1280e-5 / 1.1282e-5'],
              [800, '6.3476e-6 / 6.3493e-6'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Tables 2 and 4',
      title: 'The tuned tensions',
      setup: 'The same runs with the tension p that the paper finds best for each grid.',
      verdict: 'partly',
      note: 'We obtain the errors of cubic splines, which are most of the published gain. The remainder comes from rounding in the printed formulas for the weights.',
      variants: [
        {
          rows: [
            ...rowsOf(
              [maxError(PULSE)],
              [
                tuned('pulse', pulse(100), 3e-6, '5.1481e-5 / 5.2261e-5'),
                tuned('pulse', pulse(200), 1e-6, '1.8886e-5 / 1.9216e-5'),
                tuned('pulse', pulse(300), 4e-6, '1.7006e-5 / 1.7166e-5'),
                tuned('pulse', pulse(400), 3e-6, '1.5404e-5 / 1.6317e-5'),
              ],
            ),
            ...rowsOf(
              [maxError(KINK)],
              [
                tuned('kink', kink(100), 1e-6, '2.3022e-5 / 2.3158e-5'),
                tuned('kink', kink(200), 2e-6, '5.8623e-6 / 5.9960e-6'),
                tuned('kink', kink(400), 4e-6, '1.3684e-6 / 1.5016e-6'),
                tuned('kink', kink(600), 6e-6, '5.3420e-7 / 6.6896e-7'),
                tuned('kink', kink(800), 8e-6, '2.3800e-7 / 3.7378e-7'),
              ],
            ),
          ],
        },
      ],
    },
    {
      source: 'Tables 3 and 5',
      title: 'Invariants of the pulse and the kink',
      setup: 'Sums over all nodes, n = 100. Mass enters behind the kink, so its changes are no error.',
      verdict: 'partly',
      note: "We obtain the kink's changes when their exponent is read as −3, and the pulse's in order of magnitude.",
      variants: [
        {
          rows: [
            ...rowsOf(SUMS, [
              [
                'pulse, t = 0',
                until(pulse(100), 0),
                '1.04458 / 1.0446 | 0.06013453 / 0.060135 | 0.00407022 / 0.004070',
              ],
            ]),
            ...rowsOf(SUMS.map(drift), [
              ['pulse, t = 5', pulse(100), '5.6e-6 / 3.8e-6 | 2.6e-8 / 3.1e-8 | 1.2e-5 / 7.6e-6'],
            ]),
            ...rowsOf(SUMS, [
              ['kink, t = 0', until(kink(100), 0), '16.1599 / 16.1600 | 3.0129 / 3.0129 | 0.0979 / 0.0980'],
            ]),
            ...rowsOf(SUMS.map(drift), [
              [
                'kink, t = 12',
                kink(100),
                '4.9493e-4 / 4.9494e-3 | 5.3092e-4 / 5.3092e-3 | 5.4405e-4 / 5.4406e-3',
              ],
            ]),
          ],
        },
      ],
    },
    {
      source: 'Table 6',
      title: 'A tall pulse splits into solitons',
      setup: 'μ₁, μ₂, μ₃ = 10, −3, 1 on [−40, 60].',
      verdict: 'conditional',
      note: 'We obtain the first two lines, within 10 %, when n = 400 and dt = 0.01.',
      variants: [
        {
          name: 'n = 400, dt = 0.01',
          rows: rowsOf(
            DRIFTS,
            linesInTime(generation(400, 0.01), [
              [5, '3.7e-5 / 3.4e-5 | 2.161e-3 / 2.159e-3'],
              [10, '5.3e-5 / 4.8e-5 | 3.191e-3 / 3.189e-3'],
              [15, '5.9e-4 / 5.0e-5 | 3.548e-3 / 3.307e-3'],
            ]),
          ),
        },
        {
          name: 'As stated: n = 200, dt = 0.1',
          rows: rowsOf(
            DRIFTS,
            linesInTime(generation(200, 0.1), [
              [5, '3.7e-5 / 2.0e-3 | 2.161e-3 / 1.3e-2'],
              [10, '5.3e-5 / 3.1e-3 | 3.191e-3 / 1.9e-2'],
              [15, '5.9e-4 / 3.6e-3 | 3.548e-3 / 2.1e-2'],
            ]),
          ),
        },
      ],
    },
  ],
};
