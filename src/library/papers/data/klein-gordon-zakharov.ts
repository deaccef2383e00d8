import type { Experiment } from '../../../experiment/schema';
import { maxAbs } from '../../../math/values';
import type { WaveEntry } from '../../../problem/document';
import { experimentOf } from '../documents';
import type { Paper, Quantity } from '../paper';
import { highest, l2Error, LAST_TIME, maxError, overHistory, scalar } from '../quantities';
import { linesOver, rowsOf } from '../rows';

const PHI = 'sech(sqrt(0.75) x - t/2) exp(i (sqrt(0.75) t - x/2))/sqrt(1.5)';
const PSI = '-sech(sqrt(0.75) x - t/2)^2';

/** The paper names a wave by its parameter nu, which is not the speed. */
const wave = (nu: number, at: number, more?: WaveEntry): WaveEntry => ({
  speed: nu / Math.sqrt(nu * nu + 0.5),
  at,
  ...more,
});

const run = (half: number, n: number, waves: WaveEntry[], dt: number, end: number): Experiment =>
  experimentOf('klein-gordon-zakharov', {
    x: [-half, half],
    n,
    initial: { waves },
    scheme: 'multisymplectic-spectral',
    dt,
    end,
  });

const collision = (nu: number, right?: WaveEntry): Experiment =>
  run(50, 512, [wave(nu, -20), wave(-0.4, 20, right)], 0.02, 60);

const single = (dt: number): Experiment => run(25, 256, [wave(0.5, 0)], dt, 10);

const ERRORS = [
  maxError(PHI, 'φ, largest error', 'phi'),
  l2Error(PHI, 'φ, L² error', 'phi'),
  maxError(PSI, 'ψ, largest error', 'psi'),
  l2Error(PSI, 'ψ, L² error', 'psi'),
];

const REVERSED = { frequency: -Math.SQRT1_2 };
const change = (name: string): Quantity =>
  overHistory(scalar(name, `largest change of the ${name}`), [0, 0.2], (values) =>
    maxAbs(values.map((value) => value - values[0])),
  );

export const kleinGordonZakharov: Paper = {
  id: 'klein-gordon-zakharov',
  topic: 'Klein-Gordon-Zakharov by a multisymplectic scheme',
  method:
    'The system is written in multisymplectic form and discretised by Fourier collocation and the implicit midpoint rule. The scheme is of second order in time, has no linear step limit, and keeps the momentum to round-off. A fixed-point iteration solves each step.',
  schemes: ['multisymplectic-spectral'],
  verdict: 'partly',
  finding: 'Table 1 agrees when its first step is read as 0.02. The collisions as stated end in collapse.',
  tables: [
    {
      source: 'Table 1',
      title: 'Order in time',
      setup: 'One wave with ν = 0.5 at t = 10. The domain is ours: [−25, 25], n = 256.',
      verdict: 'conditional',
      note: 'We obtain the first line when dt = 0.02, where the table has 0.01.',
      variants: [
        {
          name: 'First step 0.02',
          rows: rowsOf(
            ERRORS,
            linesOver('dt', single, [
              [0.02, '3.462e-4 / 3.462e-4 | 5.416e-4 / 5.416e-4 | 3.786e-4 / 3.785e-4 | 4.922e-4 / 4.922e-4'],
              [
                0.005,
                '2.164e-5 / 2.164e-5 | 3.394e-5 / 3.386e-5 | 2.361e-5 / 2.366e-5 | 3.076e-5 / 3.076e-5',
              ],
              [
                0.004,
                '1.385e-5 / 1.385e-5 | 2.179e-5 / 2.167e-5 | 1.509e-5 / 1.514e-5 | 1.965e-5 / 1.969e-5',
              ],
              [
                0.003,
                '7.789e-6 / 7.789e-6 | 1.241e-5 / 1.219e-5 | 8.498e-6 / 8.513e-6 | 1.107e-5 / 1.107e-5',
              ],
              [
                0.002,
                '3.461e-6 / 3.464e-6 | 5.895e-6 / 5.420e-6 | 3.806e-6 / 3.786e-6 | 4.922e-6 / 4.922e-6',
              ],
            ]),
          ),
        },
        {
          name: 'As stated: 0.01',
          rows: rowsOf(
            ERRORS,
            linesOver('dt', single, [
              [0.01, '3.462e-4 / 8.657e-5 | 5.416e-4 / 1.354e-4 | 3.786e-4 / 9.463e-5 | 4.922e-4 / 1.230e-4'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 1-3',
      title: 'One wave over a long time',
      setup: 'ν = 0.5 on [−50, 50], n = 512, dt = 0.02.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [highest('height of |φ|', undefined, 'phi'), change('energy'), change('momentum')],
            [
              [
                't = 80',
                run(50, 512, [wave(0.5, -25)], 0.02, 80),
                '0.816497 / 0.813491 | ≈1e-7 / 8.8e-8 | ≈1e-5 / 3e-13 *',
              ],
            ],
          ),
        },
      ],
    },
    {
      source: 'Figure 4',
      title: 'Convergence in space',
      setup: 'As Table 1, with dt = 1e-4, at t = 5.',
      verdict: 'qualitative',
      note: 'At n = 192 we obtain a smaller error than the reference, about the height of the tail at the ends of the domain.',
      variants: [
        {
          rows: rowsOf(
            ERRORS.slice(0, 1),
            linesOver('n', (n) => run(25, n, [wave(0.5, 0)], 1e-4, 5), [
              [32, '- / 2.2e-1'],
              [64, '- / 3.5e-3'],
              [96, '- / 1.0e-4'],
              [128, '- / 2.5e-6'],
              [192, '- / 6.3e-8 !'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 5-10',
      title: 'Head-on collisions',
      setup: 'Waves from ∓20 on [−50, 50], n = 512, dt = 0.02, until t = 60. In the paper both survive.',
      verdict: 'differs',
      note: 'We obtain a collapse, also on finer grids. Both waves survive, and shed pulses as the paper describes, when the right one rotates the other way.',
      variants: [
        {
          name: 'Opposite rotation',
          rows: rowsOf(
            [highest('left wave', [-50, -6], 'phi'), highest('right wave', [-6, 50], 'phi')],
            [
              ['ν = ±0.4', collision(0.4, REVERSED), 'survives / 0.764 | survives / 0.764'],
              [
                'ν = 0.2, −0.4, phase 5π/4',
                collision(0.2, { ...REVERSED, phase: 1.25 * Math.PI }),
                'survives / 0.803 | survives / 0.632',
              ],
            ],
          ),
        },
        {
          name: 'As stated',
          rows: rowsOf(
            [LAST_TIME],
            [
              ['ν = ±0.4', collision(0.4), 'bounded / 40.26'],
              ['ν = 0.2, −0.4', collision(0.2), 'bounded / 53.0'],
            ],
          ),
        },
      ],
    },
  ],
};
