import type { Experiment } from '../../../experiment/schema';
import { experimentOf, until, withOptions, workAbove } from '../documents';
import type { Paper, Quantity } from '../paper';
import { highest, ITERATIONS, lowest, mapped, measured, scalar, sinceStart } from '../quantities';
import { linesInTime, rowsOf } from '../rows';

const OCEAN = { params: { c: 0, alpha: 1, alpha1: -1, beta: -1, gamma: 0.001 }, n: 2048 };
const AS_COMPUTED = { nonlinear: 'conservative', primitive: 'lagged' };
const AS_PRINTED = { nonlinear: 'advective', primitive: 'shifted' };

const profile = (tolerance: number): Experiment =>
  experimentOf('gardner-ostrovsky', {
    ...OCEAN,
    x: [0, 512],
    initial: '0.1 exp(-0.05 (x - 256)^2/4)',
    scheme: 'petviashvili',
    options: { speed: 0.05, exponent: 1.75, tolerance },
  });

const travel = (dt: number, end: number): Experiment =>
  experimentOf('gardner-ostrovsky', {
    ...OCEAN,
    x: [0, 512],
    initial: { waves: [{ speed: 0.05, at: 256 }] },
    scheme: 'leapfrog-fd',
    dt,
    end,
  });

const decay = experimentOf('gardner-ostrovsky', {
  params: { c: 0, alpha: 1, alpha1: 0, beta: 1, gamma: 1e-4 },
  x: [0, 5000],
  n: 10000,
  initial: 'sech((x - 2500)/sqrt(12))^2',
  scheme: 'leapfrog-fd',
  dt: 0.004,
});

/** The tables list multiples of the integrals that the text defines. */
const integrals = (factor: number): Quantity[] => [
  mapped(scalar('energy'), 'I2', (value) => factor * value),
  mapped(scalar('hamiltonian'), 'I3', (value) => factor * value),
];

/** Late in the run a taller pulse follows the soliton, so look only near where the adiabatic theory puts it. */
const LEADING_PULSE: Quantity = {
  label: 'height',
  read(result, experiment) {
    const lifetime = 1e4 / Math.sqrt(12);
    const place = 2500 + (lifetime / 9) * (1 - (1 - result.t / lifetime) ** 3);
    return highest('height', [place - 30, place + 30]).read(result, experiment);
  },
};

const DECAY = [...integrals(2), LEADING_PULSE];
const TRAVEL = [
  sinceStart(integrals(4)[0], 'gain of I2', (first, last) => last - first),
  lowest('trough'),
  measured('place of the trough', { measure: 'argmin' }),
];

export const gardnerOstrovsky: Paper = {
  id: 'gardner-ostrovsky',
  topic: 'Gardner-Ostrovsky by leapfrog differences',
  method:
    "The equation is integrated once in x, so that rotation enters through a running sum of u, and is then marched by leapfrog with central differences. Solitary waves have no closed form here; Petviashvili's iteration supplies them.",
  schemes: ['leapfrog-fd', 'petviashvili'],
  verdict: 'conditional',
  finding:
    'Table 2 agrees to about five digits with a conservative flux and a running sum taken from the previous level.',
  isSlow: workAbove(1e8),
  tables: [
    {
      source: 'Figure 5, Table 1',
      title: 'The solitary wave',
      setup: 'Speed 0.05 with α = 1, α₁ = −1, γ = 0.001, on 2048 nodes.',
      verdict: 'partly',
      note: 'We obtain the wave when β = −1, where the text has 1, and the integrals as four times their definitions. Our iteration needs fewer steps.',
      variants: [
        {
          rows: rowsOf(
            [ITERATIONS, highest('maximum'), lowest(), ...integrals(4)],
            [
              ['tolerance 1e-4', profile(1e-4), '19 / 13 | | | |'],
              [
                'tolerance 1e-10',
                profile(1e-10),
                '- / 42 | 0.0466146 / 0.0466115 | -0.114332 / -0.114329 | 0.264554 / 0.264532 | 0.0156591 / 0.0156552',
              ],
            ],
          ),
        },
      ],
    },
    {
      source: 'Table 1',
      title: 'The wave goes round the domain',
      setup: 'The published step is 2.5e-4. The centred and the printed scheme run with 5e-3.',
      verdict: 'conditional',
      note: 'We obtain the slow gain of I2 when the running sum lags by one level: 6.5e-6, of which the paper and the reference give one digit. The printed sum reaches one node too far, and multiplies I2 by 1.65 in the same time.',
      variants: [
        {
          name: 'Conservative, lagged sum',
          rows: rowsOf(TRAVEL, [
            [
              't = 1000',
              withOptions(travel(2.5e-4, 1000), AS_COMPUTED),
              '6e-6 / 6e-6 ! | -0.114409 / - | 306 / -',
            ],
          ]),
        },
        {
          name: 'Centred sum',
          rows: rowsOf(TRAVEL, [
            ['t = 10000', travel(0.005, 10000), '6.6e-5 / <2e-6 | -0.114370 / -0.114400 | 243.75 / 243.75'],
          ]),
        },
        {
          name: 'As printed',
          rows: rowsOf(
            [sinceStart(scalar('energy'), 'growth factor of I2', (first, last) => last / first)],
            linesInTime(withOptions(travel(0.005, 0), AS_PRINTED), [
              [1000, '1.00002 / 1.65'],
              [2000, '1.00005 / 2.72'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 2',
      title: 'Rotation drains a KdV soliton',
      setup: 'α = β = 1, γ = 1e-4, h = 0.5, dt = 0.004. I2 and I3 are twice their definitions.',
      verdict: 'conditional',
      note: 'We obtain the table when the nonlinear term is differenced as a flux and the running sum lags by one level. The lag causes the steady rise of I3.',
      variants: [
        {
          name: 'Conservative, lagged sum',
          rows: rowsOf(
            DECAY,
            linesInTime(withOptions(decay, AS_COMPUTED), [
              [0, '4.6092 / 4.60920 | 2.91508 / 2.91506 | 0.998614 / 0.998614'],
              [240, '4.61422 / 4.61422 | 2.92953 / 2.92951 | 0.845437 / 0.845445'],
              [480, '4.61798 / 4.61797 | 2.94492 / 2.94491 | 0.708042 / 0.708054'],
              [960, '4.62265 / 4.62265 | 2.97764 / 2.97762 | 0.464514 / 0.464491'],
              [1440, '4.62514 / 4.62515 | 3.01188 / 3.01186 | 0.270220 / 0.270228'],
              [1920, '4.62657 / 4.62658 | 3.04713 / 3.04711 | 0.141434 / 0.141441'],
              [2400, '4.62693 / 4.62694 | 3.08336 / 3.08334 | 0.063079 / 0.063083'],
            ]),
          ),
        },
        {
          name: 'Centred sum',
          rows: rowsOf(
            DECAY,
            linesInTime(decay, [
              [240, '4.61422 / 4.60079 | 2.92953 / 2.90756 | 0.845437 / 0.847232'],
              [480, '4.61798 / 4.59447 | 2.94492 / 2.90297 | 0.708042 / 0.706223'],
              [960, '4.62265 / 4.58752 | 2.97764 / 2.89898 | 0.464514 / 0.463035'],
              [1440, '4.62514 / 4.58490 | 3.01188 / 2.89799 | 0.270220 / 0.268211'],
              [1920, '4.62657 / 4.58442 | 3.04713 / 2.89789 | 0.141434 / 0.140001'],
              [2400, '4.62693 / 4.58612 | 3.08336 / 2.89831 | 0.063079 / 0.062349'],
            ]),
          ),
        },
        {
          name: 'As printed',
          rows: rowsOf(DECAY.slice(0, 1), [
            ['t = 2400', until(withOptions(decay, AS_PRINTED), 2400), '4.62693 / 5.829'],
          ]),
        },
      ],
    },
  ],
};
