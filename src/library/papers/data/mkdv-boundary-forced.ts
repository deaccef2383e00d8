import type { Experiment } from '../../../experiment/schema';
import { experimentOf, intervalsOf, until, withOptions, workAbove } from '../documents';
import type { Paper, Quantity, Row } from '../paper';
import { highest, l2Error, maxError, nodalValues, overHistory, scalar, sinceStart } from '../quantities';
import { linesInTime, rowsOf, type Line } from '../rows';

const QUARTIC = { scheme: 'spline-collocation', options: { basis: 'quartic' } };
const TALL = '1.3 sech(1.3/sqrt(2) (x - 15 - 0.845t))';
const UNIT = 'sech(x - 15 - t)';

const free = (eps: number, initial: string, n: number, dt: number): Experiment =>
  experimentOf('mkdv', { ...QUARTIC, params: { eps, mu: 1 }, x: [0, 40], n, boundary: 'zero', initial, dt });

function forced(eps: number, wall: string, length: number, h: number, dt: number, end: number): Experiment {
  const x: [number, number] = [0, length];
  const boundary = { left: { u: wall }, right: { u: 0, u_x: 0 } };
  return experimentOf('mkdv', {
    ...QUARTIC,
    params: { eps, mu: 1 },
    x,
    n: intervalsOf(x, h),
    boundary,
    initial: '0',
    dt,
    end,
  });
}

const unitWall = forced(6, 'min(t/0.01, 1)', 80, 0.04, 0.001, 10);
const halfWall = forced(6, '0.5 min(t/0.01, 1)', 80, 0.04, 0.008, 80);
const impulse = forced(3, 'max(0, min(min(t/0.01, 1), (11 - t)/0.01))', 80, 0.04, 0.001, 0);

const INVARIANTS = ['I1', 'I2', 'I3', 'I4'].map((name) => scalar(name));
const UNIT_COLUMNS = [
  maxError(UNIT),
  ...['I2', 'I3'].map((name) =>
    sinceStart(scalar(name), `relative change of ${name}`, (first, last) => last / first - 1),
  ),
];

/** Place and height of the crest of a wave, counted from the front, by a parabola through three nodes. */
function crestOf(u: number[], h: number, wave: number): [x: number, height: number] {
  const nodes = [...u.keys()].filter((j) => u[j] > 1.2 * u[0] && u[j] > u[j - 1] && u[j] >= u[j + 1]);
  const j = nodes[nodes.length - wave];
  const shift = (u[j + 1] - u[j - 1]) / (2 * (2 * u[j] - u[j - 1] - u[j + 1]));
  return [(j + shift) * h, u[j] + ((u[j + 1] - u[j - 1]) * shift) / 4];
}

const crest = (label: string, wave: number, part: 0 | 1): Quantity => ({
  label,
  read: (result) => crestOf(nodalValues(result), result.x[1], wave)[part],
});

/** Over the last hundredth of the run. */
const speed = (wave: number): Quantity => ({
  ...crest('speed', wave, 0),
  samples: (experiment) => [until(experiment, 0.99 * experiment.time!.end), experiment],
  combine: ([before, after], [, { time }]) => (after - before) / (0.01 * time!.end),
});

/** A wave is born when its crest leaves the wall, that is, when the slope there turns positive. */
const births = (label: string, interval: number, pick: (times: number[]) => number): Quantity =>
  overHistory(
    { label, read: (result) => nodalValues(result)[1] - nodalValues(result)[0] },
    [interval, interval],
    (rises, times) =>
      pick(
        [...rises.keys()]
          .filter((k) => rises[k - 1] < 0 && rises[k] >= 0)
          .map((k) => times[k] - (interval * rises[k]) / (rises[k] - rises[k - 1])),
      ),
  );

const waves = (experiment: Experiment, lines: string[]): Line[] =>
  lines.map((cells, index) => [`wave ${index + 1}`, experiment, cells]);

const trainRows = (experiment: Experiment, interval: number, lines: string[]): Row[] =>
  waves(experiment, lines).flatMap((line, index) =>
    rowsOf(
      [births('birth', interval, (times) => times[index]), crest('height', index + 1, 1), speed(index + 1)],
      [line],
    ),
  );

const steadyRows = (label: string, experiment: Experiment, cells: string): Row[] =>
  rowsOf(
    [
      births('period', experiment.time!.end / 100, (times) => times[3] - times[2]),
      crest('height', 3, 1),
      speed(3),
    ],
    [[label, experiment, cells]],
  );

export const mkdvBoundaryForced: Paper = {
  id: 'mkdv-boundary-forced',
  topic: 'Modified KdV driven by a wave-maker',
  method:
    'Quartic B-splines have a third derivative at the knots, so the equation is collocated as it stands, with one condition on the left and two on the right. Crank-Nicolson takes the advection speed at the midpoint and iterates on it. A steady value at the left wall then emits solitons at a steady rate.',
  schemes: ['spline-collocation'],
  verdict: 'partly',
  finding:
    'Births, heights and speeds of the emitted solitons agree. The error tables agree within 30 %, and I4 under forcing does not.',
  isSlow: workAbove(1.05e7),
  tables: [
    {
      source: 'Table II',
      title: 'A free soliton',
      setup: 'Height 1.3, ε = 3, h = 0.04, dt = 0.001.',
      verdict: 'partly',
      note: 'We agree at t = 1 and within 30 % later: our errors grow linearly, and the published ones unevenly.',
      variants: [
        {
          rows: rowsOf(
            [l2Error(TALL), maxError(TALL)],
            linesInTime(free(3, TALL, 1000, 0.001), [
              [1, '3.9e-4 / 3.94e-4 | 2.8e-4 / 2.79e-4'],
              [2, '6.2e-4 / 5.91e-4 | 4.3e-4 / 4.05e-4'],
              [5, '1.03e-3 / 1.206e-3 | 6.7e-4 / 7.76e-4'],
              [8, '1.44e-3 / 1.855e-3 | 9.2e-4 / 1.161e-3'],
              [10, '2.52e-3 / 2.297e-3 | 1.57e-3 / 1.422e-3'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table III',
      title: 'A free soliton on a coarse grid',
      setup: 'Height 1, ε = 6, h = 0.1, dt = 0.025.',
      verdict: 'conditional',
      note: 'We obtain the published drifts when each step makes exactly three solves. Our errors are 14 to 26 % smaller.',
      variants: [
        {
          name: 'Three solves',
          rows: rowsOf(
            UNIT_COLUMNS,
            linesInTime(withOptions(free(6, UNIT, 400, 0.025), { maxIterations: 3 }), [
              [0.25, '0.0012 / 0.0010 | -2e-5 / -2.2e-5 | -7e-5 / -7.1e-5'],
              [0.5, '0.0018 / 0.0013 | -4e-5 / -4.3e-5 | -1.4e-4 / -1.38e-4'],
              [1, '0.0022 / 0.0019 | -9e-5 / -8.6e-5 | -3.0e-4 / -2.69e-4'],
            ]),
          ),
        },
        {
          name: 'Iterated to convergence',
          rows: rowsOf(
            UNIT_COLUMNS,
            linesInTime(free(6, UNIT, 400, 0.025), [
              [0.25, '0.0012 / 0.0010 | -2e-5 / <4e-8 | -7e-5 / <1e-5'],
              [0.5, '0.0018 / 0.0013 | -4e-5 / <4e-8 | -1.4e-4 / <1e-5'],
              [1, '0.0022 / 0.0019 | -9e-5 / <4e-8 | -3.0e-4 / <1e-5'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table IV',
      title: 'The wall is held at 1',
      setup:
        'ε = 6, h = 0.04, dt = 0.001. Heights and speeds are those at t = 10, when the fifth wave is still growing.',
      verdict: 'reproduces',
      variants: [
        {
          rows: trainRows(unitWall, 0.02, [
            '1.04 / 1.028 | 2.155 / 2.156 | 4.64 / 4.650',
            '2.92 / 2.906 | 2.148 / 2.149 | 4.62 / 4.621',
            '4.74 / 4.734 | 2.147 / 2.148 | 4.62 / 4.616',
            '6.56 / 6.555 | 2.147 / 2.147 | 4.62 / 4.613',
            '8.38 / 8.374 | 2.058 / 2.057 | 4.27 / -',
          ]),
        },
      ],
    },
    {
      source: 'Table V',
      title: 'The wall is held at 0.5',
      setup: 'The same with dt = 0.008, until t = 80.',
      verdict: 'reproduces',
      note: 'We obtain the published height of the fifth wave at its birth, not at t = 80.',
      variants: [
        {
          rows: trainRows(halfWall, 0.16, [
            '8.08 / 8.07 | 1.0783 / 1.0783 |',
            '23.119 / 23.11 | 1.0749 / 1.0749 |',
            '37.751 / 37.72 | 1.0743 / 1.0743 |',
            '52.303 / 52.28 | 1.0745 / 1.0741 |',
            '66.815 / 66.83 | 0.5014 / 1.030 |',
          ]),
        },
      ],
    },
    {
      source: 'Table VI',
      title: 'A short impulse',
      setup:
        'ε = 3, h = 0.04, dt = 0.001. The wall is held at 1 until t = 11, as in the table; the text has 4.',
      verdict: 'partly',
      note: 'I1 to I3 agree, less h/2 while the wall is raised, which full weight on the end node would add. For I4 we obtain the 14.9 that the two solitons carry.',
      variants: [
        {
          rows: rowsOf(
            [...INVARIANTS, highest()],
            linesInTime(impulse, [
              [3, '2.1478 / 2.1278 | 1.4277 / 1.4077 | 0.4819 / 0.4620 | 79.11 / 0.206 |'],
              [9, '7.0409 / 7.0209 | 7.9485 / 7.9285 | 10.380 / 10.361 | 1498.8 / 13.89 |'],
              [15, '8.8961 / 8.8966 | 10.156 / 10.160 | 12.244 / 12.251 | 1888.6 / 14.94 | 2.15 / 2.156'],
              [30, '8.8999 / 8.9002 | 10.156 / 10.160 | 12.244 / 12.251 | 1893.3 / 14.94 |'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table VII',
      title: 'The steady train',
      setup: 'The third wave, and the time until the fourth, for a wall at U₀. The grids for ε = 3 are ours.',
      verdict: 'reproduces',
      variants: [
        {
          rows: [
            ...steadyRows('ε = 6, U₀ = 0.5', halfWall, '14.552 / 14.55 | 1.0746 / 1.074 | 1.153 / 1.154'),
            ...steadyRows('ε = 6, U₀ = 1', unitWall, '1.82 / 1.819 | 2.147 / 2.148 | 4.62 / 4.616'),
            ...steadyRows(
              'ε = 6, U₀ = 2',
              forced(6, '2 min(t/0.1, 1)', 24, 0.01, 0.0005, 1.5),
              '0.2271 / 0.2273 | 4.295 / 4.297 | 18.25 / 18.46',
            ),
            ...steadyRows(
              'ε = 3, U₀ = 0.5',
              forced(3, '0.5 min(t/0.01, 1)', 140, 0.1, 0.032, 224),
              '41.25 / 41.16 | 1.073 / 1.074 | 0.572 / 0.577',
            ),
            ...steadyRows(
              'ε = 3, U₀ = 1',
              forced(3, 'min(t/0.01, 1)', 80, 0.05, 0.004, 28),
              '5.15 / 5.145 | 2.147 / 2.148 | 2.31 / 2.307',
            ),
          ],
        },
      ],
    },
  ],
};
