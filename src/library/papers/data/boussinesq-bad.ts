import type { Experiment } from '../../../experiment/schema';
import type { InitialEntry, SettingValue } from '../../../problem/document';
import { experimentOf } from '../documents';
import type { Paper, Row } from '../paper';
import { highest, maxError, scalar } from '../quantities';
import { linesInTime, rowsOf } from '../rows';

const speedOf = (height: number): number => Math.sqrt(1 + (2 * height) / 3);

const run = (
  half: number,
  n: number,
  initial: InitialEntry,
  options: Record<string, SettingValue>,
  dt: number,
): Experiment =>
  experimentOf('boussinesq-bad', { x: [-half, half], n, initial, scheme: 'fourier-damped', options, dt });

const soliton = (height: number, damping: number, lines: [number, string][], cutoff = 1): Row[] =>
  rowsOf(
    [maxError(`${height} sech(sqrt(${height}/6) (x - ${speedOf(height)}t))^2`)],
    linesInTime(
      run(200, 4000, { waves: [{ speed: speedOf(height), at: 0 }] }, { damping, cutoff }, 0.1),
      lines,
      `A = ${height}, ${damping ? 'damped' : 'undamped'}`,
    ),
  );

const SHAPE = 'sech(sqrt(0.05/6) x)^2';
const perturbed = run(
  1200,
  2400,
  {
    u: `0.05 ${SHAPE} - 0.05/3 exp(-0.05x^2)`,
    u_t: `${speedOf(0.05)} (0.1 sqrt(0.05/6) ${SHAPE} tanh(sqrt(0.05/6) x) - 0.005/3 x exp(-0.05x^2))`,
  },
  { asymptotics: true },
  0.2,
);

export const boussinesqBad: Paper = {
  id: 'boussinesq-bad',
  topic: 'The ill-posed Boussinesq equation by truncation',
  method:
    'Modes with |k| > 1 grow without bound, so the scheme keeps only those below 1, and the length of the domain sets the resolution. The highest retained modes are damped, the square is an exact truncated convolution, and the classical Runge-Kutta method steps in time.',
  schemes: ['fourier-damped'],
  verdict: 'partly',
  finding:
    'The predicted soliton agrees, and the errors within 3 %, one within 13 %. We do not see the undamped scheme do worse.',
  tables: [
    {
      source: 'Section 4',
      title: 'Errors of solitons',
      setup: 'Height A on [−200, 200], which keeps 126 modes, with dt = 0.1.',
      verdict: 'reproduces',
      note: 'For A = 0.369 the error swings between 0.006 and 0.009 every few time units, so its value at one time is sensitive.',
      variants: [
        {
          rows: [
            ...soliton(0.369, 0, [
              [36, '0.00839 / 0.00826'],
              [50, '0.00734 / 0.00643'],
              [72, '0.00880 / 0.00859'],
            ]),
            ...soliton(0.1, 10, [
              [36, '2.12e-5 / 2.124e-5'],
              [72, '2.04e-5 / 2.001e-5'],
            ]),
          ],
        },
      ],
    },
    {
      source: 'Figures 4.1-4.2',
      title: 'With and without damping',
      setup: 'A = 0.05. The paper finds the undamped error over ten times larger.',
      verdict: 'differs',
      note: 'We obtain a smaller error without damping. Damping does decide the outcome when modes up to |k| = 1.1 are kept.',
      variants: [
        {
          name: 'As stated: |k| ≤ 1',
          rows: [...soliton(0.05, 10, [[50, '- / 1.4e-7']]), ...soliton(0.05, 0, [[50, '- / 5.7e-8']])],
        },
        {
          name: '|k| ≤ 1.1',
          rows: [...soliton(0.05, 10, [[50, '- / 2.8e-8']], 1.1), ...soliton(0.05, 0, [[50, '- / 49']], 1.1)],
        },
      ],
    },
    {
      source: 'Section 5.3',
      title: 'The soliton that emerges from a dented one',
      setup:
        'A = 0.05 on [−1200, 1200]. The first three values come from the scattering problem, the last from the run.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [
              scalar('k0', 'eigenvalue k₀'),
              scalar('solitonAmplitude', 'predicted height'),
              scalar('solitonSpeed', 'predicted speed'),
              highest(),
            ],
            linesInTime(perturbed, [
              [0, '1.1755 / 1.175482 | 0.03955 / 0.0395527 | 1.0131 / 1.013098 |'],
              [1000, '| | | - / 0.03984'],
            ]),
          ),
        },
      ],
    },
  ],
};
