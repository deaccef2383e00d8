import type { Experiment } from '../../../experiment/schema';
import { measure } from '../../../experiment/measure';
import { experimentOf, intervalsOf } from '../documents';
import type { Paper, Quantity } from '../paper';
import { highest, maxError, overHistory, valueAt } from '../quantities';
import { linesOver, rowsOf, type Line } from '../rows';

const SOLITON = 'sech(sqrt(eps/(12mu)) (x - (c + eps/3) t))^2';

function soliton(
  scheme: string,
  c: number,
  x: [number, number],
  h: number,
  dt: number,
  end: number,
): Experiment {
  const params = { c, eps: 0.1, mu: 0.1 };
  return experimentOf('kdv', { params, x, n: intervalsOf(x, h), initial: SOLITON, scheme, dt, end });
}

const laxWendroff = (h: number, dt: number, cells: string): Line => [
  `h = ${h}, dt = ${dt}`,
  soliton('lax-wendroff', 1, [-60, 90], h, dt, 400 * dt),
  cells,
];

const step = (u: string): Experiment =>
  experimentOf('kdv', {
    params: { c: 1, eps: 0, mu: 0.1 },
    x: [-60, 40],
    n: 500,
    boundary: { left: { u: 1 }, right: { u: 0 } },
    initial: u,
    scheme: 'lax-wendroff',
    dt: 0.015,
    end: 12,
  });

const EXTREMA = [8.4, 5.6, 3.4, 1.4, -0.4, -2].map((x) => valueAt(x));

const sine = experimentOf('kdv', {
  params: { c: 0, eps: 0.1, mu: 0.04 },
  x: [0, 4],
  n: 20,
  initial: 'sin(pi x/2)',
  scheme: 'zabusky-kruskal',
  dt: 0.04,
  end: 10,
});

const secondHarmonic: Quantity = {
  label: 'time of the recurrence',
  read: (result, experiment) =>
    Math.hypot(
      ...['u cos(pi x)', 'u sin(pi x)'].map((of) => measure({ measure: 'integral', of }, result, experiment)),
    ),
};

const bore = experimentOf('kdv', {
  params: { c: 0, eps: 0.2, mu: 0.1 },
  x: [-50, 100],
  n: 375,
  boundary: { left: { u: 1 }, right: { u: 0 } },
  initial: '(1 - tanh((x - 25)/5))/2',
  scheme: 'zabusky-kruskal',
  dt: 0.1,
  end: 200,
});

export const kdvFiniteDifferences: Paper = {
  id: 'kdv-finite-differences',
  topic: 'KdV by leapfrog and Lax differences',
  method:
    'Three explicit difference schemes are compared. The leapfrog scheme of Zabusky and Kruskal damps nothing and conserves mass. The Lax scheme averages neighbours, which smears waves, and a Lax-Wendroff scheme damps only the shortest ones. All need a step of the order of h³.',
  schemes: ['zabusky-kruskal', 'lax-wendroff'],
  verdict: 'reproduces',
  finding:
    'The stability limits hold, and Table 2 agrees to every digit when the node on the jump starts at 1/2.',
  tables: [
    {
      source: 'Section 4',
      title: 'The stability limit of the leapfrog scheme',
      setup:
        'A soliton of height 1 with ε = μ = 0.1, h = 0.2, until t = 60. The paper gives no domains; ours are wide enough not to matter.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [maxError(SOLITON)],
            linesOver('dt', (dt) => soliton('zabusky-kruskal', 0, [-40, 40], 0.2, dt, 60), [
              [0.03, 'stable / 5.4e-4'],
              [0.0312, '- / blow-up'],
              [0.04, 'unstable / blow-up'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 1',
      title: 'The stability limit of the Lax-Wendroff scheme',
      setup: 'The same soliton with c = 1, after 400 steps just below and just above the limit.',
      verdict: 'reproduces',
      note: 'The sharp limit is h/(4μ/h² − 1). The step 0.009 lies slightly above it, so that run fails after some thousand steps. How large an unstable mode has grown depends on the rounding errors that seed it.',
      variants: [
        {
          rows: rowsOf(
            [maxError(SOLITON)],
            [
              laxWendroff(0.3, 0.085, 'stable / 0.037'),
              laxWendroff(0.3, 0.09, 'unstable / 3.1 *'),
              laxWendroff(0.25, 0.045, 'stable / 0.017'),
              laxWendroff(0.25, 0.05, 'unstable / blow-up'),
              laxWendroff(0.2, 0.02, 'stable / 0.0053'),
              laxWendroff(0.2, 0.025, 'unstable / blow-up'),
              laxWendroff(0.15, 0.009, 'stable / 0.0014'),
              laxWendroff(0.15, 0.0095, 'unstable / 27'),
              laxWendroff(0.1, 0.0025, 'stable / 0.00017'),
              laxWendroff(0.1, 0.003, 'unstable / blow-up'),
            ],
          ),
        },
      ],
    },
    {
      source: 'Table 2',
      title: 'Crests and troughs behind a step',
      setup: 'Lax-Wendroff on the linear equation, c = 1, μ = 0.1, h = 0.2, dt = 0.015.',
      verdict: 'conditional',
      note: 'We obtain every published digit when the node on the jump starts at 1/2.',
      variants: [
        {
          name: 'Jump node at 1/2',
          rows: rowsOf(EXTREMA, [
            [
              't = 12',
              step('(step(0.1 - x) + step(-0.1 - x))/2'),
              '1.2747 / 1.2747 | 0.8077 / 0.8077 | 1.1557 / 1.1557 | 0.8668 / 0.8668 | 1.1179 / 1.1179 | 0.8914 / 0.8914',
            ],
          ]),
        },
        {
          name: 'Jump node at 1',
          rows: rowsOf(EXTREMA, [
            [
              't = 12',
              step('step(0.1 - x)'),
              '1.2747 / 1.2761 | 0.8077 / - | 1.1557 / - | 0.8668 / - | 1.1179 / - | 0.8914 / -',
            ],
          ]),
        },
      ],
    },
    {
      source: 'Figures 3-5',
      title: 'An undular bore',
      setup:
        'Leapfrog on a smooth front with ε = 0.2. The other settings are ours: μ = 0.1, h = 0.4, dt = 0.1.',
      verdict: 'qualitative',
      variants: [
        {
          rows: rowsOf(
            [highest('first crest'), highest('second crest', [33, 39])],
            [['t = 200', bore, '- / 1.8745 | - / 1.7272']],
          ),
        },
      ],
    },
    {
      source: 'Figure 6',
      title: 'The recurrence of a sine wave',
      setup:
        'Leapfrog with ε = 0.1, μ = 0.04, h = 0.2, dt = 0.04. We take the time at which the second harmonic is least.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [
              overHistory(
                secondHarmonic,
                [4, 0.04],
                (sizes, times) => times[sizes.indexOf(Math.min(...sizes))],
              ),
            ],
            [['sin(πx/2)', sine, '7.36 / 7.56']],
          ),
        },
      ],
    },
  ],
};
