import type { Experiment } from '../../../experiment/schema';
import type { SettingValue } from '../../../problem/document';
import { experimentOf, intervalsOf, refined, withOptions, workAbove } from '../documents';
import type { Paper, Quantity, Row } from '../paper';
import { largestGap, maxError, nodalValues, scalar } from '../quantities';
import { linesOver, rowsOf, type Column } from '../rows';

const FOUR = 'four-level-conservative';
const THREE = 'three-level-conservative';
/** The slides' step, as a multiple of h: sqrt(beta1/(8 beta2)). */
const STEP = Math.sqrt(3 / 8);

interface Case {
  x: [number, number];
  waves: [speed: number, at: number][];
  end: number;
}

const run = (
  { x, waves, end }: Case,
  scheme: string,
  h: number,
  options: Record<string, SettingValue>,
  step = STEP,
): Experiment =>
  experimentOf('boussinesq-paradigm', {
    params: { beta1: 1.5, beta2: 0.5, alpha: 3 },
    x,
    n: intervalsOf(x, h),
    boundary: 'zero',
    initial: { waves: waves.map(([speed, at]) => ({ speed, at })) },
    scheme,
    options,
    dt: end / Math.ceil(end / (step * h) - 1e-9),
    end,
  });

const FAST: Case = { x: [-40, 120], waves: [[2, 0]], end: 40 };
const collision = (end: number): Case => ({
  x: [-160, 160],
  waves: [
    [2, -40],
    [-1.5, 50],
  ],
  end,
});

const errorOf = (c: number, label?: string): Quantity =>
  maxError(`1.5 (${c}^2 - 1)/alpha sech(sqrt((${c}^2 - 1)/(beta1*${c}^2 - beta2))/2 (x - ${c}t))^2`, label);

const THETAS: Column[] = [0.5, 0.25, 0].map((theta) => ({
  ...errorOf(2, `error for θ = ${theta}`),
  vary: (experiment) => withOptions(experiment, { theta }),
}));

const convergence = (c: number, startup: string, lines: [number, string][]): Row[] =>
  rowsOf(
    [errorOf(c)],
    linesOver(
      `c = ${c}, h`,
      (h) => run({ x: [-40, 80], waves: [[c, 0]], end: 20 }, FOUR, h, { theta: 0.5, startup }),
      lines,
    ),
  );

/** Without an exact solution, the differences between three grids estimate the error of the coarsest. */
const RUNGE: Quantity<number[]> = {
  label: 'estimated error',
  read: nodalValues,
  samples: (experiment) => [1, 2, 4].map((factor) => refined(experiment, factor)),
  combine([coarse, middle, fine]) {
    const [first, second] = [largestGap(coarse, middle), largestGap(middle, fine)];
    return first ** 2 / (first - second);
  },
};

const collisions = (end: number, theta: number, lines: [number, string][]): Row[] =>
  rowsOf(
    [RUNGE],
    linesOver(
      `t = ${end}, θ = ${theta}, h`,
      (h) => run(collision(end), FOUR, h, { theta, startup: 'exact' }),
      lines,
    ),
  );

export const boussinesqParadigm: Paper = {
  id: 'boussinesq-paradigm',
  topic: 'Boussinesq paradigm by a four-level scheme',
  method:
    'Four time levels, centred between the middle two, let the nonlinear term be a difference quotient of known values. Each step is then one linear solve with a constant matrix, and a discrete energy is conserved exactly. The weight θ shares the Laplacian between the outer and the inner levels.',
  schemes: [FOUR, THREE],
  verdict: 'partly',
  finding:
    'The table of weights agrees when the run starts from the exact wave. Elsewhere the order agrees and the values do not.',
  isSlow: workAbove(3e7),
  tables: [
    {
      source: 'Slides',
      title: 'The effect of the weight θ',
      setup: 'Largest error of a wave of speed 2 at t = 40, with dt = 0.612 h.',
      verdict: 'conditional',
      note: 'We obtain the table within 0.5 %, and its last line within 10 %, when the first levels come from the exact wave. With the Taylor start of the slides, θ = 0.25 is best.',
      variants: [
        {
          name: 'Exact start',
          rows: rowsOf(
            THETAS,
            linesOver('h', (h) => run(FAST, FOUR, h, { startup: 'exact' }), [
              [0.2, '0.0253530 / 0.025434 | 0.0128760 / 0.012909 | 0.0047763 / 0.0047767'],
              [0.1, '0.0063896 / 0.0063796 | 0.0032394 / 0.0032387 | 0.0011790 / 0.0011737'],
              [0.05, '0.0015989 / 0.0015981 | 0.0008109 / 0.0008106 | 0.0002938 / 0.0002932'],
              [0.025, '0.0003999 / 0.0003998 | 0.0002029 / 0.0002028 | 7.3306e-5 / 7.337e-5'],
              [0.0125, '0.0001014 / 0.0001000 | 5.252e-5 / - | 1.678e-5 / -'],
            ]),
          ),
        },
        {
          name: 'As stated: Taylor start',
          rows: rowsOf(THETAS, [
            [
              'h = 0.1',
              run(FAST, FOUR, 0.1, { startup: 'taylor' }),
              '0.0063896 / 0.004719 | 0.0032394 / 0.001313 | 0.0011790 / 0.002760',
            ],
          ]),
        },
      ],
    },
    {
      source: 'Slides',
      title: 'Convergence',
      setup: 'θ = 0.5, dt = 0.612 h, at t = 20.',
      verdict: 'differs',
      note: 'We obtain second order with either start, and values near the published ones only with a much smaller step.',
      variants: [
        {
          name: 'Smaller steps',
          rows: [
            ...rowsOf(
              [errorOf(2)],
              [
                [
                  'c = 2, h = 0.1, dt = 0.05 h',
                  run({ ...FAST, end: 20 }, FOUR, 0.1, { theta: 0.5 }, 0.05),
                  '0.0011424 / 0.001147',
                ],
              ],
            ),
            ...rowsOf(
              [errorOf(0.5)],
              [
                [
                  'c = 0.5, h = 0.1, dt = 0.2 h',
                  run({ x: [-40, 80], waves: [[0.5, 0]], end: 20 }, FOUR, 0.1, { theta: 0.5 }, 0.2),
                  '0.0094145 / 0.009410',
                ],
              ],
            ),
          ],
        },
        {
          name: 'Taylor start',
          rows: [
            ...convergence(2, 'taylor', [
              [0.1, '0.0011424 / 0.002853'],
              [0.05, '0.00028569 / 0.000714'],
              [0.025, '7.1534e-5 / 1.79e-4'],
              [0.0125, '1.9402e-5 / -'],
            ]),
            ...convergence(0.5, 'taylor', [
              [0.1, '0.0094145 / 0.012136'],
              [0.05, '0.0022174 / 0.002896'],
              [0.025, '0.0005475 / 0.000718'],
              [0.0125, '0.0001359 / -'],
            ]),
          ],
        },
        {
          name: 'Exact start',
          rows: [
            ...convergence(2, 'exact', [
              [0.1, '0.0011424 / 0.003492'],
              [0.05, '0.00028569 / 0.000874'],
              [0.025, '7.1534e-5 / 2.19e-4'],
            ]),
            ...convergence(0.5, 'exact', [
              [0.1, '0.0094145 / 0.011826'],
              [0.05, '0.0022174 / 0.002815'],
              [0.025, '0.0005475 / 0.000698'],
            ]),
          ],
        },
      ],
    },
    {
      source: 'Slides',
      title: 'The three-level scheme',
      setup: 'Speed 2, at t = 40.',
      verdict: 'conditional',
      note: 'We obtain the column when dt = h. At equal steps and with equal starts, the advantage of four levels is a factor of five, where the slides have ten.',
      variants: [
        {
          name: 'dt = h',
          rows: rowsOf(
            [errorOf(2)],
            linesOver('h', (h) => run(FAST, THREE, h, {}, 1), [
              [0.2, '0.14412 / 0.14402'],
              [0.1, '0.03753 / 0.037516'],
              [0.05, '0.00948 / 0.009477'],
              [0.025, '0.00238 / 0.002376'],
              [0.0125, '0.00059 / -'],
            ]),
          ),
        },
        {
          name: 'dt = 0.612 h, exact start',
          rows: rowsOf(
            [errorOf(2)],
            [['h = 0.1', run(FAST, THREE, 0.1, { startup: 'exact' }), '0.03753 / 0.0169']],
          ),
        },
      ],
    },
    {
      source: 'Slides',
      title: 'A head-on collision',
      setup: "Speeds 2 and −1.5. Runge's rule estimates each error from that grid and two finer ones.",
      verdict: 'differs',
      note: 'We obtain second order throughout, and smaller errors. The published ones at t = 80 halve with h.',
      variants: [
        {
          rows: [
            ...collisions(40, 0.5, [
              [0.08, '- / 0.00404'],
              [0.04, '0.00231 / 0.00101'],
            ]),
            ...collisions(40, 0, [
              [0.08, '- / 0.000787'],
              [0.04, '0.000344 / 0.000197'],
            ]),
            ...collisions(80, 0.25, [
              [0.2, '- / 0.0579'],
              [0.1, '0.0402 / 0.0141'],
            ]),
          ],
        },
      ],
    },
    {
      source: 'Slides',
      title: 'Conservation of energy',
      setup: 'The wave of speed 2 with h = 0.1, until t = 40.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [scalar('energyDrift', 'relative change of the energy')],
            [['θ = 0.5', run(FAST, FOUR, 0.1, { startup: 'exact', theta: 0.5 }), '<1e-8 / <1e-12']],
          ),
        },
      ],
    },
  ],
};
