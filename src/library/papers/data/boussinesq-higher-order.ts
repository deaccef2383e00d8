import type { Experiment } from '../../../experiment/schema';
import type { InitialEntry } from '../../../problem/document';
import { experimentOf } from '../documents';
import type { Paper, Row } from '../paper';
import { LAST_TIME, maxError } from '../quantities';
import { linesOver, rowsOf } from '../rows';

const run = (
  params: Record<string, number>,
  x: [number, number],
  n: number,
  initial: InitialEntry,
  dt: number,
  end = 5,
): Experiment =>
  experimentOf('boussinesq-higher-order', {
    params: { eta1: 1, eta2: 1, p: 2, alpha: 1, ...params },
    x,
    n,
    initial,
    scheme: 'fourier-rk4',
    dt,
    end,
  });

/** The one speed at which the wave has a closed form, and that form. */
function loneWave(p: number): { speed: number; formula: string } {
  const q = p * p + 2 * p + 5;
  const speed = 1 / Math.sqrt(1 - (2 * (p + 1)) ** 2 / q ** 2);
  const height = ((speed ** 2 * (p + 1) * (p + 3) * (3 * p + 1)) / (2 * q * q)) ** (1 / (p - 1));
  return { speed, formula: `${height} sech(${(p - 1) / Math.sqrt(4 * q)} (x - ${speed}t))^(4/(p - 1))` };
}

const wave = (p: number, n: number, dt: number): Experiment =>
  run({ p }, [-100, 100], n, { waves: [{ speed: loneWave(p).speed, at: 0 }] }, dt);

const spectralDecay = (p: number, cells: string): Row[] =>
  rowsOf(
    [64, 128, 256, 512].map((n) => ({
      ...maxError(loneWave(p).formula, `error for n = ${n}`),
      vary: () => wave(p, n, 5.12 / n),
    })),
    [[`p = ${p}`, wave(p, 64, 0.08), cells]],
  );

const IMPROVED_WAVE = '0.25 sech((x - sqrt(7/6) t)/sqrt(28))^2';
const IMPROVED_START = {
  u: '0.25 sech(x/sqrt(28))^2',
  u_t: '0.5/sqrt(24) sech(x/sqrt(28))^2 tanh(x/sqrt(28))',
};

const quadratic = (spread: number): Experiment =>
  run({}, [-10, 10], 64, { u: '4 (2x^2/3 - 1) exp(-x^2/3)', u_t: `(x^2 - 1) exp(-x^2/${spread})` }, 0.01, 4);

const cubic = (alpha: number): Experiment =>
  run(
    { p: 3, alpha },
    [-10, 10],
    64,
    { u: '13 (x^2/2 - 1) exp(-x^2/4)', u_t: '(1 - x^2) exp(-x^2/2)' },
    0.01,
    0.4,
  );

const ERROR = maxError(loneWave(2).formula);

export const boussinesqHigherOrder: Paper = {
  id: 'boussinesq-higher-order',
  topic: 'Higher-order Boussinesq by Fourier collocation',
  method:
    'In Fourier space the mixed derivatives become a factor that bounds every frequency, so the system is not stiff. The power is taken at the nodes, and the classical Runge-Kutta method marches u and u_t with a step that does not depend on h.',
  schemes: ['fourier-rk4'],
  verdict: 'reproduces',
  finding:
    'Both tables agree to every digit above round-off level, apart from one exponent. The cubic blow-up needs a minus sign before u³.',
  tables: [
    {
      source: 'Table I',
      title: 'Order in time',
      setup: 'The exact solitary wave for p = 2 on [−100, 100], n = 512, at t = 5.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [ERROR],
            linesOver('steps', (steps) => wave(2, 512, 5 / steps), [
              [2, '8.662e-3 / 8.662e-3'],
              [5, '2.530e-4 / 2.530e-4'],
              [10, '1.614e-5 / 1.614e-5'],
              [50, '2.623e-8 / 2.623e-8'],
              [100, '1.637e-9 / 1.637e-9'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table II',
      title: 'Convergence in space',
      setup: 'The same wave after 1000 steps.',
      verdict: 'reproduces',
      note: 'For n = 10 we obtain the published digits with an exponent one higher.',
      variants: [
        {
          rows: rowsOf(
            [ERROR],
            linesOver('n', (n) => wave(2, n, 0.005), [
              [10, '0.211e-1 / 2.109e-1'],
              [50, '1.747e-3 / 1.747e-3'],
              [100, '4.431e-7 / 4.431e-7'],
              [150, '6.500e-10 / 6.500e-10'],
              [200, '3.884e-13 / 3.884e-13'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figure 1',
      title: 'Higher powers',
      setup: 'dt = 0.0256 h. The error falls exponentially until that of the time step takes over.',
      verdict: 'qualitative',
      variants: [
        {
          rows: [
            ...spectralDecay(2, '- / 1.4e-5 | - / 1.8e-8 | - / 4.2e-11 | - / 2.6e-12'),
            ...spectralDecay(3, '- / 3.9e-4 | - / 3.6e-6 | - / 1.1e-10 | - / 6.7e-12'),
            ...spectralDecay(4, '- / 9.6e-4 | - / 1.8e-5 | - / 7.2e-10 | - / 8.0e-12'),
            ...spectralDecay(5, '- / 1.3e-3 | - / 3.8e-5 | - / 4.7e-9 | - / 8.1e-12'),
          ],
        },
      ],
    },
    {
      source: 'Figure 2',
      title: 'The limit of the improved Boussinesq equation',
      setup: "Distance at t = 5 from that equation's wave of height 0.25, started with its exact u_t.",
      verdict: 'qualitative',
      variants: [
        {
          rows: rowsOf(
            [maxError(IMPROVED_WAVE, 'distance')],
            linesOver('η₂', (eta2) => run({ eta2 }, [-100, 100], 512, IMPROVED_START, 0.01), [
              [10, '- / 3.6e-2'],
              [5, '- / 2.1e-2'],
              [1, '- / 5.1e-3'],
              [0.1, '- / 5.9e-4'],
              [0, '- / 1.5e-12'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 5-6',
      title: 'Blow-up',
      setup: 'Data of negative energy on [−10, 10], n = 64, dt = 0.01.',
      verdict: 'conditional',
      note: 'We obtain the cubic blow-up when f(u) = −u³; with +u³ the energy is positive. The quadratic data meet the theorem when u_t has exp(−x²/2).',
      variants: [
        {
          name: 'Negative energy',
          rows: rowsOf(
            [LAST_TIME],
            [
              ['p = 2', quadratic(2), '≈3.8 / 3.72'],
              ['p = 3, α = −1', cubic(-1), '≈0.36 / 0.36'],
            ],
          ),
        },
        {
          name: 'As printed',
          rows: rowsOf(
            [LAST_TIME],
            [
              ['p = 2', quadratic(3), '≈3.8 / 3.76'],
              ['p = 3, α = 1', cubic(1), '≈0.36 / bounded'],
            ],
          ),
        },
      ],
    },
  ],
};
