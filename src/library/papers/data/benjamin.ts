import type { Experiment } from '../../../experiment/schema';
import { cubicSpline } from '../../../math/interpolation';
import { gaussLegendre } from '../../../math/quadrature';
import { maxAbs, mod, tabulate } from '../../../math/values';
import { experimentOf, until, workAbove } from '../documents';
import type { Paper, Quantity } from '../paper';
import { mapped, maxError, nodalValues, scalar } from '../quantities';
import { linesOver, rowsOf, type Line } from '../rows';

const HYBRID = 'spline-galerkin-irk';
const FORCING = 'exp(t) (sin(pi x) + pi/2 exp(t) sin(2pi x) + (pi^2 - pi^3/2) cos(pi x))';
const ONO_WAVE = '(pi/3.75)^2/2/(1 - sqrt(1 - (pi/3.75)^2) cos(pi/15 (x - t/4)))';

const forced = (scheme: string, n: number, steps: number): Experiment =>
  experimentOf('benjamin', {
    params: { alpha: 0, beta: 1, gamma: -1, delta: -0.5, forcing: FORCING },
    x: [-1, 1],
    n,
    initial: 'sin(pi x)',
    scheme,
    dt: 1 / steps,
    end: 1,
  });

const ono = (scheme: string, n: number, dt: number): Experiment =>
  experimentOf('benjamin', {
    params: { alpha: 0, beta: 1, gamma: 1, delta: 0 },
    x: [-15, 15],
    n,
    initial: { waves: [{ speed: 0.25, at: 0 }] },
    scheme,
    options: scheme === HYBRID ? { tolerance: 1e-12 } : {},
    dt,
    end: 100,
  });

const travelling = (scheme: string, n: number): Experiment =>
  experimentOf('benjamin', {
    params: { alpha: 1, beta: 1, gamma: 0.5, delta: 1 },
    x: [-128, 128],
    n,
    initial: { waves: [{ speed: 0.75, at: 0 }] },
    scheme,
    dt: 0.01,
    end: 100,
  });

function profile(gamma: number, places: number[], cells: string): Line {
  const isSingle = places.length === 1;
  const experiment = experimentOf('benjamin', {
    params: { alpha: 1, beta: 1, gamma, delta: 1 },
    x: [-256, 256],
    n: isSingle ? 4096 : 2048,
    initial: isSingle ? '-0.75 sech(x/4)^2' : places.map((at) => `-0.6 sech(0.6 (x - (${at})))^2`).join(' '),
    scheme: 'newton-cg',
    options: { speed: 0.75, ...(!isSingle && { continuationSteps: 0 }) },
  });
  return [`γ = ${gamma}${isSingle ? '' : `, ${places.length} pulses`}`, experiment, cells];
}

/** Nodes repeated beyond each end, enough for a spline to forget its end conditions. */
const MARGIN = 32;

/** The paper integrates the error of the spline itself, which is the periodic one through the nodal values. */
const SPLINE_ERROR: Quantity = {
  label: 'L² error',
  read(result) {
    const u = nodalValues(result);
    const h = 2 / u.length;
    const count = u.length + 2 * MARGIN;
    const spline = cubicSpline(
      tabulate(count, (j) => (j - MARGIN) * h - 1),
      tabulate(count, (j) => u[mod(j - MARGIN, u.length)]),
    );
    const { nodes, weights } = gaussLegendre(5);
    let sum = 0;
    for (const left of result.x) {
      nodes.forEach((node, k) => {
        const x = left + h * node;
        sum += h * weights[k] * (spline(x) - Math.exp(result.t) * Math.sin(Math.PI * x)) ** 2;
      });
    }
    return Math.sqrt(sum);
  },
};

const TIME_ERROR: Quantity<number[]> = {
  label: 'error of the step',
  read: nodalValues,
  samples: (experiment) => [experiment, { ...experiment, time: { end: 1, dt: 1 / 128 } }],
  combine: ([coarse, fine]) => maxAbs(coarse.map((value, j) => value - fine[j])),
};

const FORCED_ERROR = maxError('exp(t) sin(pi x)');
const NORM = scalar('l2norm', 'L² norm');

export const benjamin: Paper = {
  id: 'benjamin',
  topic: 'Benjamin by a hybrid of splines and Fourier modes',
  method:
    "A Galerkin method with periodic cubic splines treats the local terms, and the FFT the Hilbert transform. Time is stepped by the two-stage Gauss-Legendre method, which conserves the L² norm. Solitary waves come from Newton's method with conjugate gradients, continued in γ from the KdV soliton.",
  schemes: [HYBRID, 'ifrk4', 'newton-cg'],
  verdict: 'partly',
  finding:
    'The errors in space and the solitary waves agree. In time we obtain order four, where the paper reports three.',
  isSlow: (experiment) => experiment.scheme!.id === HYBRID && workAbove(3e6)(experiment),
  tables: [
    {
      source: 'Table 1',
      title: 'Order in space',
      setup: 'The hybrid scheme on the forced wave exp(t) sin(πx), after 1000 steps to t = 1.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [FORCED_ERROR, SPLINE_ERROR],
            linesOver('n', (n) => forced(HYBRID, n, 1000), [
              [4, '2.630e-2 / 2.630e-2 | 4.263e-2 / 4.263e-2'],
              [8, '2.654e-3 / 2.654e-3 | 4.125e-3 / 4.125e-3'],
              [16, '1.916e-4 / 1.916e-4 | 2.686e-4 / 2.686e-4'],
              [32, '1.243e-5 / 1.243e-5 | 1.693e-5 / 1.693e-5'],
              [64, '7.863e-7 / 7.850e-7 | 1.060e-6 / 1.060e-6'],
              [128, '5.068e-8 / 4.916e-8 | 6.636e-8 / 6.630e-8'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 2',
      title: 'Order in space and time together',
      setup: 'The same wave with as many steps as intervals.',
      verdict: 'differs',
      note: 'We obtain order four, not three, when the stage equations are iterated to convergence.',
      variants: [
        {
          rows: rowsOf(
            [FORCED_ERROR, SPLINE_ERROR],
            linesOver('n', (n) => forced(HYBRID, n, n), [
              [20, '1.301e-4 / 7.97e-5 | 1.249e-4 / 1.105e-4'],
              [80, '3.888e-6 / 3.22e-7 | 3.733e-6 / 4.35e-7'],
              [320, '7.289e-8 / 1.27e-9 | 7.101e-8 / 1.70e-9'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 3',
      title: 'Order in time',
      setup:
        'Benjamin-Ono with n = 600, at t = 1, against a run of 128 steps. The paper does not give its data; we take the wave of Figure 2.',
      verdict: 'differs',
      note: 'We obtain order four, and with two steps a smaller error than the published 7.5e-8 for 1250.',
      variants: [
        {
          rows: rowsOf(
            [TIME_ERROR],
            linesOver('steps', (steps) => until(ono(HYBRID, 600, 1 / steps), 1), [
              [2, '- / 4.2e-9'],
              [4, '- / 2.6e-10'],
              [8, '- / 1.6e-11'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Table 4',
      title: 'The integrating-factor scheme',
      setup: 'The forced wave with n = 100.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [FORCED_ERROR],
            linesOver('steps', (steps) => forced('ifrk4', 100, steps), [
              [400, '1.695e-8 / 1.707e-8'],
              [800, '1.082e-9 / 1.082e-9'],
              [1600, '6.839e-11 / 6.837e-11'],
            ]),
          ),
        },
      ],
    },
    {
      source: 'Figures 2-3',
      title: 'A periodic Benjamin-Ono wave',
      setup: 'Speed 0.25 on [−15, 15], at t = 100.',
      verdict: 'partly',
      note: 'The error and the norm agree. For the energy we obtain a positive value.',
      variants: [
        {
          rows: rowsOf(
            [maxError(ONO_WAVE), NORM, scalar('energy', 'E')],
            [
              [
                'hybrid, n = 256',
                ono(HYBRID, 256, 0.01),
                '≈1e-7 / 3.92e-8 | 2.50662827463 / 2.506628275 | -0.473444593881 / 0.48456953',
              ],
              ['integrating factor, n = 1024', ono('ifrk4', 1024, 0.02), '<1e-9 / 5.2e-11 * | |'],
            ],
          ),
        },
      ],
    },
    {
      source: 'Table 5',
      title: 'A solitary wave travels',
      setup: 'γ = 0.5, speed 0.75, on [−128, 128] with dt = 0.01, at t = 100.',
      verdict: 'partly',
      note: 'We agree within 12 %, except for the H¹ error of the hybrid scheme and the shape error of the other, which differ by almost 30 %. For the integrating factor we obtain the published L² and H¹ errors, and not the smaller ones of the reference.',
      variants: [
        {
          rows: rowsOf(
            [
              scalar('l2Error', 'L² error'),
              scalar('h1Error', 'H¹ error'),
              scalar('shapeError', 'shape error'),
              mapped(scalar('phaseError'), 'phase error', Math.abs),
              scalar('hamiltonian', 'H'),
            ],
            [
              [
                'hybrid, n = 2048',
                travelling(HYBRID, 2048),
                '4.40e-7 / 4.35e-7 | 3.66e-7 / 4.70e-7 | 1.37e-7 / 1.31e-7 | 1.73e-6 / 1.71e-6 | 0.4827201809 / 0.48272019',
              ],
              [
                'integrating factor, n = 256',
                travelling('ifrk4', 256),
                '8.0e-7 / 1.6e-7 ! | 8.9e-7 / 4.8e-7 ! | 1.1e-6 / 1.6e-7 ! | 4.6e-8 / 5.1e-8 |',
              ],
            ],
          ),
        },
      ],
    },
    {
      source: 'Tables 6-7',
      title: 'Solitary waves of one to three pulses',
      setup:
        'Speed 0.75 on [−256, 256]. We measure the computed profiles; the paper lists the digits that last until t = 300.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [NORM, scalar('hamiltonian', 'H'), scalar('amplitude')],
            [
              profile(
                0.1,
                [0],
                '1.6096361661 / 1.6096361661 | 1.09624383030 / 1.096243831 | -0.7183404 / -0.7183405',
              ),
              profile(
                0.5,
                [0],
                '1.08290587306 / 1.0829058731 | 0.48258984490 / 0.482589849 | -0.541174 / -0.5411748',
              ),
              profile(
                0.9,
                [0],
                '0.44162186544 / 0.4416218654 | 0.07565402212 / 0.075654025 | -0.2280941 / -0.2280941',
              ),
              profile(
                0.95,
                [0],
                '0.33588124247 / 0.3358812425 | 0.04319622837 / 0.043196230 | -0.165667 / -0.1656679',
              ),
              profile(
                0.99,
                [0],
                '0.2429264136 / 0.2429264137 | 0.022247817281 / 0.022247818 | -0.090357 / -0.0903574',
              ),
              profile(
                0.5,
                [-4.75, 4.75],
                '1.6419433913 / 1.6419433913 | 1.1164182800 / 1.116418291 | -0.582995 / -0.5829954',
              ),
              profile(
                0.5,
                [-9, 0, 9],
                '2.0816580537 / 2.0816580538 | 1.800497679 / 1.800497698 | -0.618111 / -0.6181116',
              ),
            ],
          ),
        },
      ],
    },
  ],
};
