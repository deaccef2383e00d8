import type { Experiment } from '../../../experiment/schema';
import type { InitialEntry, SettingValue } from '../../../problem/document';
import { experimentOf, refined, withOptions } from '../documents';
import type { Paper, Quantity } from '../paper';
import { ITERATIONS, largestGap, mapped, nodalValues, scalar } from '../quantities';
import { linesOver, rowsOf, type Column, type Line } from '../rows';

type Options = Record<string, SettingValue>;

const BELL = 'exp(-x^2/2)/sqrt(2pi)';
const PV = { waves: [{ speed: -0.5, at: 0 }] };

const integral = (scheme: string, background: number, options: Options): Experiment =>
  experimentOf('lattice-burgers', {
    params: { background },
    x: [-25, 25],
    n: 1000,
    initial: `background - ${BELL}`,
    scheme,
    options: { speed: -0.5, kernel: 'trapezoid', ...options },
  });

/** The paper's mesh M covers [-10, 10], so [-8, 8] has 0.8 M elements. This is M = 200. */
const differential = (initial: string | InitialEntry, options: Options): Experiment =>
  experimentOf('lattice-burgers', {
    params: { background: 0 },
    x: [-8, 8],
    n: 160,
    boundary: 'zero',
    initial,
    scheme: 'dual-dde',
    options: { speed: -0.5, ...options },
  });

const fromWave = (baseScale: number, baseShift: number, stepControl: boolean, cells: string): Line => [
  `${baseScale} PV${baseShift ? ` + ${baseShift}` : ''}`,
  differential(PV, { baseScale, baseShift, stepControl }),
  cells,
];

const fromBell = (scale: number, stepControl: boolean, cells: string): Line => [
  `${scale} G`,
  differential(`${scale} ${BELL}`, { stepControl }),
  cells,
];

const fromFormula = (label: string, formula: string, cells: string): Line => [
  label,
  differential(formula, { stepControl: true }),
  cells,
];

const sine = (k: number): string => `sin(${k}x) step(2pi - |x|)`;

/** The change from one mesh to the next, in per cent of the finest solution's rms over the paper's longer interval. */
const meshChange = (level: number): Quantity<number[]> => ({
  label: `change in %, M = ${200 * 2 ** level}`,
  read: nodalValues,
  samples: (experiment) => [1, 2, 4].map((factor) => refined(experiment, factor)),
  combine: (meshes) =>
    (100 * largestGap(meshes[level], meshes[level + 1])) /
    (Math.hypot(...meshes[2]) / Math.sqrt(1.25 * meshes[2].length)),
});

const MESHES: Column[] = [
  ...[1, 2, 4].map((factor): Column => ({
    ...mapped(scalar('defect'), `defect × 10⁴, M = ${200 * factor}`, (defect) => 1e4 * defect),
    vary: (experiment) => refined(experiment, factor),
  })),
  meshChange(0),
  meshChange(1),
];

const DUAL_STARTS = ['0', 'exp(-x^2)'].map((dualStart): Column => ({
  ...ITERATIONS,
  label: `iterations from ${dualStart}`,
  vary: (experiment) => withOptions(experiment, { dualStart }),
}));

const EIGENVALUES = ['₂', '₃', '₄', '₅'].map((index, k) => scalar(`kappa${k + 2}`, `κ${index}`));

export const latticeBurgers: Paper = {
  id: 'lattice-burgers',
  topic: 'Lattice waves by dual variational principles',
  method:
    'A travelling wave of the lattice solves an equation with advance and delay, or an equivalent integral equation. Neither is a minimisation, but each is the condition for the maximum of a concave dual functional built around a base state. That state selects which of the many waves is found.',
  schemes: ['dual-nie', 'dual-dde'],
  verdict: 'partly',
  finding:
    'The eigenvalues agree to the last digit, and the defects within 4 % or their printed digits for smooth base states. Those with kinks differ.',
  tables: [
    {
      source: 'Table 2',
      title: 'The lowest eigenvalues of the Hessian',
      setup:
        'The integral equation on a background b, with h = 0.05. The first eigenvalue is 0, from translation.',
      verdict: 'reproduces',
      note: "We obtain the last digit with the paper's trapezoidal kernel, which is of second order. The exact kernel changes the third.",
      variants: [
        {
          name: 'Trapezoidal kernel',
          rows: rowsOf(
            EIGENVALUES,
            linesOver('b', (b) => integral('dual-nie', b, { spectrum: true }), [
              [-0.45, '0.00525 / 0.005254 | 0.01008 / 0.010077 | 0.01017 / 0.010175 | 0.01155 / 0.011547'],
              [-0.4, '0.01940 / 0.019403 | 0.03960 / 0.039598 | 0.04027 / 0.040267 | 0.04210 / 0.042100'],
              [-0.3, '0.06512 / 0.065121 | 0.15327 / 0.153271 | 0.16035 / 0.160349 | 0.16209 / 0.162092'],
              [-0.2, '0.12258 / 0.122578 | 0.32787 / 0.327873 | 0.36029 / 0.360294 | 0.36172 / 0.361721'],
              [-0.1, '0.18357 / 0.183571 | 0.54470 / 0.544697 | 0.63819 / 0.638186 | 0.64042 / 0.640417'],
              [0, '0.24398 / 0.243979 | 0.64190 / 0.641897 | 0.64190 / 0.641897 | 0.78068 / 0.780681'],
              [0.5, '0.48865 / 0.488652 | 0.55764 / 0.557641 | 0.55764 / 0.557644 | 0.61489 / 0.614894'],
              [1, '0.32294 / 0.322945 | 0.32296 / 0.322964 | 0.32611 / 0.326112 | 0.32613 / 0.326133'],
              [1.5, '0.12421 / 0.124209 | 0.12423 / 0.124234 | 0.12718 / 0.127183 | 0.12721 / 0.127207'],
              [2, '0.01867 / 0.018672 | 0.01869 / 0.018693 | 0.02025 / 0.020248 | 0.02031 / 0.020311'],
            ]),
          ),
        },
        {
          name: 'Exact kernel',
          rows: rowsOf(EIGENVALUES, [
            [
              'b = 0',
              integral('dual-nie', 0, { spectrum: true, kernel: 'exact' }),
              '0.24398 / - | 0.64190 / 0.63793 | 0.64190 / - | 0.78068 / -',
            ],
          ]),
        },
      ],
    },
    {
      source: 'Section 5.3',
      title: "Where Petviashvili's iteration fails",
      setup: 'The paper puts the limit near b = 0.8.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [ITERATIONS],
            linesOver('b', (b) => integral('petviashvili', b, { maxIterations: 5000 }), [
              [0.81, '- / 2865'],
              [0.82, 'diverges / not-converged'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table B.3',
      title: 'The weight a and the first dual field',
      setup:
        'Plain Newton from the base state 2 PV, where PV is the wave on a zero background, with M = 400.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            DUAL_STARTS,
            linesOver('a', (a) => refined(differential(PV, { baseScale: 2, stepControl: false, a }), 2), [
              [1e-6, 'converges / 7 | diverges / not-converged'],
              [1, 'converges / 7 | diverges / not-converged'],
              [1e6, 'converges / 7 | converges / -'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Tables E.4-E.5',
      title: 'Smooth base states',
      setup:
        'Finite elements on M intervals. PV is the wave on a zero background and G the unit Gaussian. The last four base states need step control.',
      verdict: 'reproduces',
      note: 'We obtain the changes when the rms is taken over [−10, 10]. 0.8 PV lies at the edge of the basin of Newton’s method, and 4 PV + 3 does not converge with the mesh.',
      variants: [
        {
          rows: rowsOf(MESHES, [
            fromWave(2, 0, false, '198 / 193 | 52 / 52.7 | 13 / 13.3 | 1.06 / 1.07 | 0.27 / 0.27'),
            fromWave(0.2, 0, false, '6.8 / 6.78 | 1.7 / 1.70 | 0.4 / 0.425 | 1.07 / 1.07 | 0.27 / 0.27'),
            fromWave(0.8, 0, false, '61 / 60.7 | 16 / 15.8 | 4 / not-converged * | |'),
            fromWave(2.3, 0, false, '514 / 514 | 140 / 140 | 35 / 35.8 | 1.78 / 1.79 | 0.45 / 0.46'),
            fromBell(-0.5, false, '3.6 / 3.66 | 0.9 / 0.916 | 0.22 / 0.229 | 0.71 / 0.72 | 0.18 / 0.18'),
            fromBell(-2.7, false, '37.9 / 37.9 | 9.48 / 9.48 | 2.37 / 2.37 | 0.40 / 0.40 | 0.10 / 0.10'),
            fromBell(-4, false, '66 / 66.6 | 17 / 16.8 | 4 / 4.21 | 0.43 / 0.43 | 0.11 / 0.11'),
            fromBell(-5.2, false, '108 / 108 | 28 / 28.2 | 7 / 7.14 | 0.89 / 0.89 | 0.22 / 0.22'),
            fromBell(-1.7, true, '1530 / 1531 | 600 / 606 | 180 / 184 | 43.6 / 43.7 | 20.4 / 20.5'),
            fromBell(-1.9, true, '530 / 531 | 149 / 149 | 39 / 38.8 | 5.55 / 5.57 | 1.60 / 1.60'),
            fromWave(3, 2, true, '- / 732 | 196 / 196 | 49.7 / 49.5 | - / 0.98 | 0.29 / 0.29'),
            fromWave(4, 3, true, '- / 8942 | 11400 / 11090 | 9300 / 8951 | - / 10.6 | 8.56 / 8.67'),
          ]),
        },
      ],
    },
    {
      source: 'Tables E.4-E.5',
      title: 'Sines, hats and a ramp as base states',
      setup:
        'With step control. The sines are cut off at ±2π, and the hats are multiples of max(5 − |x|, 0).',
      verdict: 'partly',
      note: 'The ramp agrees. The paper smooths the kinks of the others in a way that it does not state; we leave them sharp.',
      variants: [
        {
          rows: rowsOf(MESHES, [
            fromFormula(
              'sin(x/2)',
              sine(0.5),
              '217 / 225 | 55 / 57.6 | 14 / 16.6 | 2.96 / 3.03 | 0.72 / 1.03',
            ),
            fromFormula(
              'sin x',
              sine(1),
              '166 / 183 | 42.8 / 61.6 | 10.8 / 21.6 | 1.59 / 2.70 | 0.34 / 1.21',
            ),
            fromFormula('sin 2x', sine(2), '396 / 577 | 99 / 158 | 24 / 40.9 | 9.44 / 17.4 | 2.38 / 8.7'),
            fromFormula(
              '−0.4 hat',
              '-0.4 max(5 - |x|, 0)',
              '1330 / 1365 | 717 / 731 | 386 / 393 | 16.1 / 16.8 | 13.3 / 13.6',
            ),
            fromFormula(
              '−0.8 hat',
              '-0.8 max(5 - |x|, 0)',
              '2590 / 2882 | 1420 / 2576 | 1280 / 3095 | 12.4 / 12.6 | 10.7 / 10.8',
            ),
            fromFormula('−x/4', '-x/4', '3520 / 3530 | 2260 / 2271 | 1800 / 1806 | 17.5 / 17.1 | 17 / 16.6'),
          ]),
        },
      ],
    },
  ],
};
