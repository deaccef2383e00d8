import type { Experiment } from '../../../experiment/schema';
import { experimentOf, intervalsOf, until, withOptions, workAbove } from '../documents';
import type { Paper, Quantity } from '../paper';
import { l2Error, mapped, scalar } from '../quantities';
import { atTimes, linesOver, rowsOf, type Column, type Line } from '../rows';

const METHODS = {
  GEM: ['gem', 'rk4'],
  'GEM with Adams': ['gem', 'adams'],
  SN: ['stormer-numerov', 'rk4'],
  CD: ['centered-difference', 'leapfrog'],
};
type Method = keyof typeof METHODS;

const speedOf = (height: number): number => 1 + height / 2;
const widthOf = (height: number): number => Math.sqrt((4 * speedOf(height)) / (3 * height));
const waveOf = (height: number): string => `${height} sech((x - ${speedOf(height)} t)/${widthOf(height)})^2`;

function wave(method: Method, height: number, x: [number, number], h: number, dt = h): Experiment {
  const [scheme, stepper] = METHODS[method];
  return experimentOf('bbm', {
    params: { c: 1, eps: 1.5, mu: 1 / 6 },
    x,
    n: intervalsOf(x, h),
    boundary: 'zero',
    initial: { waves: [{ speed: speedOf(height), at: 0 }] },
    scheme,
    options: { stepper },
    dt,
  });
}

const followed = (method: Method, height: number, x: [number, number], h: number): Experiment =>
  withOptions(wave(method, height, x, h), { windowSpeed: speedOf(height) });

const relativeError = (height: number, label = 'E'): Quantity =>
  mapped(l2Error(waveOf(height)), label, (error) => error / (height * Math.sqrt((4 / 3) * widthOf(height))));

const GRIDS: Column[] = [0.32, 0.16, 0.08, 0.04, 0.02].map((h) => ({
  ...relativeError(1, `E for h = ${h}`),
  vary: (experiment) => ({ ...experiment, grid: { x: [-16, 48], n: intervalsOf([-16, 48], h) } }),
}));

const shortRun = (dt: number): Experiment => until(wave('GEM', 1, [-16, 48], 0.02, dt), 19.2);

const TIMES = [30.72, 72.32, 120.32];

const small = (method: Method, h: number, cells: string): Line => [
  `${method}, U = 0.1, Δ = ${h}`,
  wave(method, 0.1, [-48, 176], h),
  cells,
];

const large = (method: Method, h: number, cells: string): Line => [
  `${method}, U = 1, Δ = ${h}`,
  h > 0.04 ? wave(method, 1, [-16, 208], h) : followed(method, 1, [-48, 16], h),
  cells,
];

const long = (method: Method, height: number, cells: string): Line => [
  `${method}, U = ${height}`,
  until(followed(method, height, [height > 0.25 ? -32 : -64, 64], 0.16), 1280),
  cells,
];

const shapeError = (order: number): Quantity =>
  mapped(scalar('shapeError'), `D/Δ${order === 2 ? '²' : '⁴'}`, (error) => error / 0.16 ** order);

const HEIGHT_ERROR = mapped(scalar('crestHeight'), 'H', (height) => 1 - height);

export const bbm: Paper = {
  id: 'bbm',
  topic: 'BBM by explicit schemes of order two and four',
  method:
    'One tridiagonal solve gives u_t, and the system is not stiff, so an explicit stepper may take dt = h. In space the paper compares centred differences (CD), the fourth-order Störmer-Numerov formula (SN), and a trapezoidal rule for the integral form with an end correction (GEM). In time it uses leapfrog, Runge-Kutta or an Adams pair.',
  schemes: ['centered-difference', 'stormer-numerov', 'gem'],
  verdict: 'reproduces',
  finding:
    'Errors agree within 4 % on coarse grids. On the finest they depend on where the domain is cut off.',
  isSlow: workAbove(3e7),
  tables: [
    {
      source: 'Table I',
      title: 'Errors in space and in time',
      setup: 'GEM with Runge-Kutta on a wave of height U = 1. E is the relative L² error at t = 19.2.',
      verdict: 'reproduces',
      note: 'We obtain the last entry when the domain starts 11 units behind the crest, as the paper’s does.',
      variants: [
        {
          name: 'On [−16, 48]',
          rows: rowsOf(
            GRIDS,
            linesOver('dt', shortRun, [
              [
                0.32,
                '2.5e-2 / 2.46e-2 | 3.7e-2 / 3.56e-2 | 3.6e-2 / 3.64e-2 | 3.6e-2 / 3.65e-2 | 3.6e-2 / 3.65e-2',
              ],
              [
                0.16,
                '1.2e-2 / 1.23e-2 | 1.2e-3 / 1.17e-3 | 1.8e-3 / 1.77e-3 | 1.8e-3 / 1.81e-3 | 1.8e-3 / 1.81e-3',
              ],
              [
                0.08,
                '1.4e-2 / 1.36e-2 | 8.0e-4 / 7.96e-4 | 5.3e-5 / 5.26e-5 | 8.6e-5 / 8.63e-5 | 8.9e-5 / 8.90e-5',
              ],
              [
                0.04,
                '1.4e-2 / 1.37e-2 | 8.7e-4 / 8.66e-4 | 5.1e-5 / 5.07e-5 | 2.8e-6 / 2.69e-6 | 4.8e-6 / 4.56e-6',
              ],
              [
                0.02,
                '1.4e-2 / 1.37e-2 | 8.7e-4 / 8.69e-4 | 5.4e-5 / 5.44e-5 | 3.3e-6 / 3.20e-6 | 1.4e-6 / 1.52e-7',
              ],
            ]),
          ),
        },
        {
          name: 'On [−11, 48]',
          rows: rowsOf(
            [relativeError(1, 'E for h = 0.02')],
            [['dt = 0.02', { ...shortRun(0.02), grid: { x: [-11, 48], n: 2950 } }, '1.4e-6 / 1.30e-6']],
          ),
        },
      ],
    },
    {
      source: 'Table II',
      title: 'Four methods over long times',
      setup: 'Relative L² error with h = dt = Δ. On the finest grid a window follows the wave.',
      verdict: 'reproduces',
      note: 'For GEM with Δ = 0.02 we differ by up to 22 %. The paper does not say where its domain ends, which is the likely cause.',
      variants: [
        {
          rows: [
            ...rowsOf(atTimes(relativeError(0.1), TIMES), [
              small('GEM', 0.32, '1.08e-2 / 1.076e-2 | 2.56e-2 / 2.560e-2 | 4.29e-2 / 4.293e-2'),
              small('GEM', 0.04, '2.69e-6 / 2.693e-6 | 6.41e-6 / 6.412e-6 | 1.08e-5 / 1.076e-5'),
              small('GEM with Adams', 0.16, '6.86e-4 / 6.860e-4 | 1.63e-3 / 1.634e-3 | 2.75e-3 / 2.745e-3'),
              small('SN', 0.16, '1.86e-5 / 1.855e-5 | 2.81e-5 / 2.810e-5 | 3.51e-5 / 3.528e-5'),
              small('CD', 0.16, '1.06e-3 / 1.055e-3 | 2.03e-3 / 2.027e-3 | 2.83e-3 / 2.832e-3'),
            ]),
            ...rowsOf(atTimes(relativeError(1), TIMES), [
              large('GEM', 0.16, '2.49e-3 / 2.509e-3 | 1.41e-2 / 1.407e-2 | 4.00e-2 / 4.002e-2'),
              large('GEM', 0.02, '1.54e-7 / 1.667e-7 | 5.74e-7 / 4.503e-7 | 1.37e-6 / 1.227e-6'),
              large('GEM with Adams', 0.08, '1.25e-3 / 1.250e-3 | 7.65e-3 / 7.655e-3 | 2.18e-2 / 2.185e-2'),
              large('GEM with Adams', 0.02, '1.78e-6 / 1.810e-6 | 9.56e-6 / 9.688e-6 | 2.64e-5 / 2.656e-5'),
              large('SN', 0.08, '2.06e-4 / 2.067e-4 | 7.50e-4 / 7.500e-4 | 1.79e-3 / 1.786e-3'),
              large('SN', 0.02, '6.16e-7 / 5.880e-7 | 1.74e-6 / 1.608e-6 | 3.34e-6 / 3.193e-6'),
              large('CD', 0.16, '0.143 / 0.1435 | 0.311 / 0.3115 | 0.496 / 0.4964'),
              large('CD', 0.02, '2.04e-3 / 2.056e-3 | 4.44e-3 / 4.442e-3 | 7.21e-3 / 7.214e-3'),
            ]),
          ],
        },
      ],
    },
    {
      source: 'Figures 3-4, Table III',
      title: 'Shape and height at t = 1280',
      setup: 'Δ = 0.16. D is the distance from the exact wave of the same height, and H the loss of height.',
      verdict: 'conditional',
      note: 'We obtain these within 4 % when the moving window leaves the shed tail behind.',
      variants: [
        {
          name: 'Tail left behind',
          rows: rowsOf(
            [shapeError(4), shapeError(2), HEIGHT_ERROR],
            [
              long('GEM', 1, '0.8869 / 0.871 | | - / 0.023'),
              long('SN', 1, '0.7119 / 0.687 | |'),
              long('CD', 1, '| 0.9416 / 0.928 | -0.01746 / -0.01746'),
              long('CD', 0.75, '| 0.6263 / 0.620 |'),
              long('CD', 0.5, '| 0.3680 / 0.366 |'),
              long('CD', 0.25, '| 0.1605 / 0.160 |'),
              long('CD', 0.1, '| 0.05871 / 0.0592 |'),
            ],
          ),
        },
        {
          name: 'Window 160 behind the crest',
          rows: rowsOf(
            [shapeError(4)],
            [['GEM, U = 1', until(followed('GEM', 1, [-160, 64], 0.16), 1280), '0.8869 / -']],
          ),
        },
      ],
    },
  ],
};
