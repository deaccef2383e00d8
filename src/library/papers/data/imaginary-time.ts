import type { Experiment } from '../../../experiment/schema';
import type { SettingValue } from '../../../problem/document';
import { experimentOf, withOptions } from '../documents';
import type { Paper } from '../paper';
import { ITERATIONS, maxError, scalar } from '../quantities';
import { linesOver, rowsOf } from '../rows';

type Options = Record<string, SettingValue>;

const FAST = 'accelerated-imaginary-time';
const STOP = { tolerance: 1e-10, stop: 'change' };

const line = (
  potential: string,
  nonlinearity: string,
  initial: string,
  options: Options,
  scheme = FAST,
): Experiment =>
  experimentOf('nls', {
    params: { potential, nonlinearity },
    x: [-15, 15],
    n: 128,
    initial,
    scheme,
    options: { ...STOP, ...options },
  });

const plane = (
  potential: string,
  half: number,
  initial: string,
  options: Options,
  scheme = FAST,
): Experiment =>
  experimentOf('nls', {
    params: { potential, nonlinearity: 's' },
    x: [-half, half],
    n: 128,
    isSquare: true,
    initial,
    scheme,
    options: { ...STOP, ...options },
  });

const lump = (options: Options, scheme = FAST): Experiment =>
  experimentOf('kp', {
    params: { p: 2 },
    x: [-60, 60],
    n: 512,
    isSquare: true,
    initial: 'exp(-x^2 - y^2)',
    scheme,
    options: { ...STOP, ...options },
  });

const plain = (step: number): Experiment => line('0', 's', 'exp(-x^2)', { power: 4, step }, 'imaginary-time');
const accelerated = (step: number): Experiment => line('0', 's', 'exp(-x^2)', { power: 4, shift: 1, step });

const WELL = '6 sech(x)^2';
const doubleWell = (power: number): Experiment =>
  line('6 (sech(x + 1)^2 + sech(x - 1)^2)', '-s', '(x + 0.001) exp(-x^2)', { power, shift: 3, step: 0.5 });

const byAmplitude = (amplitude: number): Options => ({ normalization: 'amplitude', amplitude });
const townes = (options: Options, scheme?: string): Experiment =>
  plane('0', 15, 'exp(-(x^2 + y^2)/10)', options, scheme);
const lattice = (options: Options): Experiment =>
  plane('3 (cos(x)^2 + cos(y)^2)', 5 * Math.PI, 'exp(-x^2 - y^2)', { shift: 0.7, step: 1, ...options });

const MU = scalar('mu', 'μ');

export const imaginaryTime: Paper = {
  id: 'imaginary-time',
  topic: 'Solitary waves by accelerated imaginary time',
  method:
    'Replacing t by −it turns the equation into a flow that relaxes to a solitary wave, if the power is restored after every step. That flow is stiff. Preconditioning it by c − ∇² allows steps near 1, and fixing the amplitude in place of the power also finds unstable waves.',
  schemes: ['imaginary-time', FAST],
  verdict: 'reproduces',
  finding:
    'Propagation constants agree to every digit and iteration counts within 8 %. Example 3 needs c = μ for its count.',
  isSlow: ({ grid }) => grid.n > 128,
  tables: [
    {
      source: 'Example 1, Figure 3',
      title: 'The NLS soliton',
      setup: 'Power 4 from the guess exp(−x²), to a change of 1e-10. The accelerated method has c = 1.',
      verdict: 'reproduces',
      note: 'We obtain the exact counts when the norm of the change leaves out the weight h.',
      variants: [
        {
          name: 'Norm with the weight h',
          rows: rowsOf(
            [ITERATIONS],
            [
              ...linesOver('plain, step', plain, [
                [0.01, '2160 / 2072'],
                [0.012, 'diverges / not-converged'],
              ]),
              ...linesOver('accelerated, step', accelerated, [
                [1, '- / 55'],
                [1.5, '33 / 32'],
                [1.9, '- / 168'],
                [2.1, 'diverges / not-converged'],
              ]),
            ],
          ),
        },
        {
          name: 'Norm without it',
          rows: rowsOf(
            [
              {
                ...ITERATIONS,
                vary: (experiment) => withOptions(experiment, { tolerance: 1e-10 * Math.sqrt(30 / 128) }),
              },
            ],
            [
              ['plain, step = 0.01', plain(0.01), '2160 / 2159'],
              ['accelerated, step = 1.5', accelerated(1.5), '33 / 33'],
            ],
          ),
        },
      ],
    },
    {
      source: 'Figure 1, Example 2',
      title: 'States in a well and a double well',
      setup:
        'The odd state of the single well repels the iteration, so that run stops at a change of 1e-6. That of the double well attracts it at power 10, but not at 3.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [MU],
            [
              [
                'well, focusing, odd',
                line(WELL, 's', 'x exp(-x^2)', { power: 1, shift: 1.27, step: 0.9, tolerance: 1e-6 }),
                '1.2689 / 1.268889',
              ],
              [
                'well, defocusing',
                line(WELL, '-s', 'exp(-x^2)', { power: 1, shift: 3.5, step: 1 }),
                '3.5069 / 3.506935',
              ],
              ...linesOver('double well, power', doubleWell, [
                [10, '- / 1.426124'],
                [3, '- / 4.375574'],
              ]),
            ],
          ),
        },
      ],
    },
    {
      source: 'Example 3',
      title: 'The Townes profile',
      setup: 'Amplitude 1 on 128² nodes, step 1.',
      verdict: 'conditional',
      note: 'We obtain the published count when c = μ.',
      variants: [
        {
          name: 'c = μ',
          rows: rowsOf(
            [MU, scalar('power'), ITERATIONS],
            [
              [
                'accelerated',
                townes({ ...byAmplitude(1), shift: 0.2054, step: 1 }),
                '0.2054 / 0.205454 | 11.70 / 11.7014 | 27 / 27',
              ],
              ['Petviashvili', townes({ mu: 0.2054 }, 'petviashvili'), '| 11.70 / 11.7014 | - / 42'],
            ],
          ),
        },
        {
          name: 'As stated: c = 0.5',
          rows: rowsOf(
            [MU, scalar('power'), ITERATIONS],
            [
              [
                'accelerated',
                townes({ ...byAmplitude(1), shift: 0.5, step: 1 }),
                '0.2054 / 0.205454 | 11.70 / 11.7014 | 27 / 39',
              ],
            ],
          ),
        },
      ],
    },
    {
      source: 'Example 4',
      title: 'A wave in an optical lattice',
      setup: '128² nodes, c = 0.7, step 1.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [MU, ITERATIONS],
            [
              ['power 3', lattice({ power: 3 }), '3.7045 / 3.704457 | ≈310 / 310'],
              ['amplitude 1.0384', lattice(byAmplitude(1.0384)), '3.7045 / 3.704469 | ≈130 / 128'],
            ],
          ),
        },
      ],
    },
    {
      source: 'Example 5',
      title: 'The KP lump',
      setup: '512² nodes on [−60, 60]², c = 1.4. The tail decays slowly, so the box sets the error.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [ITERATIONS, maxError('12 (3 + y^2 - x^2)/(3 + x^2 + y^2)^2')],
            [
              ['power 24π', lump({ power: 24 * Math.PI, shift: 1.4, step: 1.7 }), '≈140 / 150 | - / 5.0e-3'],
              ['amplitude 4', lump({ ...byAmplitude(4), shift: 1.4, step: 1.4 }), '≈40 / 39 | - / 5.0e-3'],
              ['Petviashvili', lump({ speed: 1 }, 'petviashvili'), '≈90 / 95 | - / 1.8e-2'],
            ],
          ),
        },
      ],
    },
  ],
};
