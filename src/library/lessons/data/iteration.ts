import { ETDRK4, wavesAt } from '../../presets/parts';
import type { Setup } from '../../presets/preset';
import type { Lesson, Reading } from '../lesson';
import { growth, height, now, scalar, size } from '../measures';
import { parameter } from '../parts';

const search = (
  params: Record<string, number>,
  options: Record<string, number | string>,
  top: number,
): Setup => ({
  task: 'profile',
  equation: { id: 'rosenau', params },
  grid: { x: [-24, 24], n: 512 },
  initial: { u: 'exp(-x^2)' },
  scheme: { id: 'petviashvili', options: { speed: 1.8, ...options } },
  view: { zoom: [-14, 14], range: [-0.1 * top, top] },
});

const HEIGHT: Reading = { label: 'Height', of: now(size) };

export const iteration: Lesson = {
  id: 'iteration',
  title: 'Finding a wave without a formula',
  summary: 'Most solitary waves have no closed form. Compute one by iteration, and check that it is real.',
  picture: 'petviashvili-triangle',
  steps: [
    {
      title: 'Taming an iteration',
      text: 'A wave of speed $c$ of the Rosenau equation solves $Lu = u^2/2$. Inverting $L$ again and again fails: a guess that is too low dies out, and one that is too high explodes. Petviashvili’s factor $S$ measures the mismatch, and its power corrects it.',
      maths: [
        String.raw`L = c\,(1 + \partial_x^4) - 1, \quad S = \dfrac{\langle Lu, u\rangle}{\langle u^2/2, u\rangle}`,
        String.raw`u \leftarrow S^{\gamma}\,L^{-1}(u^2/2)`,
      ],
      experiment: {
        ...search({}, { exponent: 0.5, maxIterations: 60 }, 4),
      },
      question: 'Find an exponent $\\gamma$ for which the iteration converges quickly.',
      control: { label: 'Exponent γ', key: 'scheme.options.exponent', range: [0, 4] },
      readings: [HEIGHT, { label: 'Iterations', of: now(scalar('iterations')), most: 35 }],
      solution: 2,
      hint: 'Double the guess. Which exponent leaves the next iterate unchanged?',
      moral:
        'With $\\gamma = 2$ the height of the guess drops out altogether. The iteration converges for exponents between 1 and 3.',
    },
    {
      title: 'A family of waves',
      text: 'Each speed above 1 has its own wave. Its tails dip below zero, which those of a KdV soliton never do.',
      maths: [String.raw`u_t + u_x + u\,u_x + u_{xxxxt} = 0`],
      experiment: {
        ...search({}, {}, 8.5),
      },
      question: 'Find the speed of the wave that is 4 high.',
      control: { label: 'Speed c', key: 'scheme.options.speed', range: [1.2, 4] },
      readings: [{ ...HEIGHT, least: 3.92, most: 4.08 }],
      solution: 2.5,
      hint: 'The height is in proportion to the excess of the speed over that of long linear waves.',
      moral:
        'The height is $2.66\\,(c - 1)$, so the speed is 2.5. A few runs give a law that no formula for the wave does.',
    },
    {
      title: 'Settled is not solved',
      text: 'With a cubic and a quintic term, it is tempting to give each its own factor. The iterates then settle on a smooth hump. But the residual says how well a profile solves the equation, and it stays large.',
      maths: [String.raw`\text{residual} = \max\,\bigl|Lu - u^3/3 - u^5/5\bigr|`],
      experiment: {
        ...search({ p: 2, gamma: 1 }, { factors: 'separate', maxIterations: 40 }, 4.5),
      },
      question: 'Choose the form of the iteration that finds a true wave.',
      control: {
        label: 'Factors',
        key: 'scheme.options.factors',
        choices: [
          { value: 'separate', label: 'One for each term' },
          { value: 'shared', label: 'One for both' },
        ],
      },
      readings: [{ label: 'Residual', of: now(scalar('residual')), most: 1e-9 }, HEIGHT],
      solution: 'shared',
      hint: 'At a solution a shared factor equals one, and separate factors cannot.',
      moral:
        'The true wave is 1.42 high, and the false one 3.68. Judge an iteration by its residual, never by its standing still.',
    },
    {
      title: 'The proof is in the running',
      text: 'A computed wave must travel unchanged under the full equation. Here one is multiplied by a factor, and then let go.',
      maths: [String.raw`u(x, 0) = f \cdot u_{\text{computed}}(x)`],
      experiment: {
        equation: { id: 'rosenau', params: { f: 0.5 } },
        grid: { x: [-60, 60], n: 512 },
        initial: wavesAt([1.8, -35, { factor: 'f' }]),
        scheme: ETDRK4,
        time: { end: 36, dt: 0.02 },
        view: { range: [-0.6, 4.5], speed: 3 },
      },
      question: 'Find the factor for which the wave keeps its height and sheds nothing.',
      control: parameter('Factor f', 'f', 0.3, 1.8),
      readings: [{ label: 'Height over its first value', of: growth(height), least: 0.995, most: 1.005 }],
      solution: 1,
      hint: 'The equation is nonlinear, so a multiple of a solution is not a solution.',
      moral:
        'Only the wave itself will do. The iteration and the time stepping are independent methods, and they agree.',
    },
  ],
};
