import { experimentOf } from '../documents';
import type { Paper } from '../paper';
import { maxError } from '../quantities';
import { atTimes, rowsOf, type Line } from '../rows';

const frontAt = (x: string): string =>
  `(1/2 + tanh(-alpha q (${x} - (alpha/(q + 1) + nu eta (q + 1)/alpha) t)/(2nu (q + 1)))/2)^(1/q)`;

const front = (
  label: string,
  params: Record<string, number>,
  n: number,
  shape: number,
  cells: string,
): Line => [
  `${label}, λ = ${shape}`,
  experimentOf('burgers-fisher', {
    params: { nu: 1, ...params },
    x: [0, 1],
    n,
    boundary: { left: { u: frontAt('0') }, right: { u: frontAt('1') } },
    initial: frontAt('x'),
    scheme: 'spline-collocation',
    options: { basis: 'extended', shape },
    dt: 1e-4,
    end: 0.5,
  }),
  cells,
];

const weak = (q: number, shape: number, cells: string): Line =>
  front(`q = ${q}`, { alpha: 0.1, eta: -0.0025, q }, 16, shape, cells);

const strong = (q: number, shape: number, cells: string): Line =>
  front(`q = ${q}`, { alpha: 1, eta: 1, q }, 16, shape, cells);

const growing = (alpha: number, eta: number, shape: number, cells: string): Line =>
  front(`α = ${alpha}, η = ${eta}`, { alpha, eta, q: 1 }, 8, shape, cells);

const ERROR = maxError(frontAt('x'));

export const burgersFisher: Paper = {
  id: 'burgers-fisher',
  topic: 'Burgers-Fisher by extended B-spline collocation',
  method:
    'An extended cubic B-spline of shape λ is collocated at the nodes, with Crank-Nicolson in time and both nonlinear terms linearised once. A small λ changes the diffusion slightly, and can be tuned to cancel the error against a known solution at one time.',
  schemes: ['spline-collocation'],
  verdict: 'reproduces',
  finding: 'All errors above the round-off level of about 1e-12 agree, apart from one exponent.',
  tables: [
    {
      source: 'Table 2',
      title: 'A front with weak reaction',
      setup: 'α = 0.1, η = −0.0025, ν = 1, n = 16, dt = 1e-4, at t = 0.5.',
      verdict: 'reproduces',
      note: 'Rounding over 5000 steps amounts to about 1e-12, which sets the digits of the smallest entries.',
      variants: [
        {
          rows: rowsOf(
            [ERROR],
            [
              weak(1, 0, '1.67e-12 / 1.6e-12 *'),
              weak(1, -3e-6, '1.2e-13 / 7e-13 *'),
              weak(2, 0, '3.496e-11 / 3.51e-11'),
              weak(2, -3e-6, '1.4e-13 / 8e-13 *'),
              weak(4, 0, '5.017e-11 / 5.03e-11'),
              weak(4, -3e-6, '4.22e-12 / 4.3e-12 *'),
            ],
          ),
        },
      ],
    },
    {
      source: 'Table 3',
      title: 'A front with α = η = 1',
      setup: 'The text gives no grid; we take n = 16, as in Table 2.',
      verdict: 'reproduces',
      note: 'For q = 4, λ = 0, t = 1 we obtain the published digits with the exponent −8.',
      variants: [
        {
          rows: rowsOf(atTimes(ERROR, [0.2, 0.6, 1]), [
            strong(1, 0, '5.58038e-8 / 5.5804e-8 | 2.04362e-7 / 2.0436e-7 | 2.99588e-7 / 2.9959e-7'),
            strong(
              1,
              -0.000319,
              '1.94765e-10 / 1.9485e-10 | 1.37196e-8 / 1.3720e-8 | 1.02753e-7 / 1.0275e-7',
            ),
            strong(2, 0, '2.82618e-7 / 2.8262e-7 | 4.29008e-7 / 4.2901e-7 | 8.03168e-8 / 8.0317e-8'),
            strong(2, -0.000293, '7.64068e-9 / 7.6407e-9 | 7.20780e-8 / 7.2078e-8 | 3.03531e-7 / 3.0353e-7'),
            strong(4, 0, '3.98349e-7 / 3.9835e-7 | 1.73948e-8 / 1.7395e-8 | 6.63329e-7 / 6.6333e-8'),
            strong(4, 0.000193, '6.38513e-7 / 6.3851e-7 | 1.59753e-7 / 1.5975e-7 | 2.41389e-8 / 2.4139e-8'),
          ]),
        },
      ],
    },
    {
      source: 'Table 4',
      title: 'A front with weak drift',
      setup: 'q = 1, n = 8, at t = 0.5.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(
            [ERROR],
            [
              growing(0.01, 1, 0, '2.437e-11 / 2.43e-11'),
              growing(0.01, 1, 0.00034, '3.0e-13 / 4e-13 *'),
              growing(0.01, 10, 0, '6.8938e-10 / 6.8938e-10'),
              growing(0.01, 10, 0.07066, '1.2e-12 / 1.4e-12 *'),
              growing(0.001, 1, 0, '2.436e-11 / 2.43e-11'),
              growing(0.001, 1, 0.03311, '4.1e-13 / 4e-13 *'),
              growing(0.001, 10, 0, '6.8785e-10 / 6.8786e-10'),
            ],
          ),
        },
      ],
    },
  ],
};
