import { ETDRK4, wavesAt } from '../../presets/parts';
import type { Setup } from '../../presets/preset';
import type { Lesson, Reading } from '../lesson';
import { deepestTrough, now, timeStep } from '../measures';
import { oneOf, parameter } from '../parts';

const collision = (equation: Setup['equation'], dt: number): Setup => ({
  equation,
  grid: { x: [-100, 100], n: 768 },
  initial: wavesAt([3, -40], [1.5, -10]),
  scheme: ETDRK4,
  time: { end: 42, dt },
  view: { frameSpeed: 1.5, zoom: [-80, 50], range: [-0.03, 0.06], speed: 2 },
});

const RIPPLE: Reading = { label: 'Deepest ripple', of: now(deepestTrough) };

export const elastic: Lesson = {
  id: 'elastic',
  title: 'Elastic or not: KdV against BBM',
  summary: 'Two models of the same water waves differ by a faint ripple. Tell physics from numerical error.',
  picture: 'inelastic-collision',
  steps: [
    {
      title: 'Ripples that are not real',
      text: 'A collision is elastic if it leaves nothing behind. The plot is magnified to show the feet of two KdV solitons, and there are ripples. Are they in the equation, or in the computation?',
      maths: [String.raw`u_t + u_x + u\,u_x + u_{xxx} = 0`],
      experiment: {
        ...collision({ id: 'kdv', params: { c: 1, eps: 1 } }, 0.08),
      },
      question: 'Shorten the time step until the ripples are gone.',
      control: oneOf('Time step', 'time.dt', [0.08, 0.04, 0.02, 0.01]),
      readings: [{ ...RIPPLE, most: 0.00001 }],
      solution: 0.01,
      hint: 'An error of the scheme shrinks with the step.',
      moral: 'The ripples came from the scheme. KdV is integrable, and its collisions are exactly elastic.',
    },
    {
      title: 'Ripples that are',
      text: 'For long, low waves $u_t \\approx -u_x$, so the last term may as well be $-u_{xxt}$. That is the equation of Benjamin, Bona and Mahony. Its solitary waves look the same, and again there are ripples.',
      maths: [String.raw`u_t + u_x + u\,u_x - u_{xxt} = 0`],
      experiment: {
        ...collision({ id: 'bbm', params: { c: 1, eps: 1, mu: 1 } }, 0.08),
      },
      question: 'Try the same cure. Take the shortest step, and watch the depth of the ripples.',
      control: oneOf('Time step', 'time.dt', [0.08, 0.04, 0.02, 0.01]),
      readings: [{ label: 'Time step', of: timeStep, most: 0.01 }, RIPPLE],
      solution: 0.01,
      hint: 'What does not change under refinement belongs to the equation.',
      moral:
        'The depth stays at 0.011. These ripples are real: BBM is not integrable, and its solitary waves are not true solitons.',
    },
    {
      title: 'From one to the other',
      text: 'The parameter $b$ blends the equations. For each value the solitary waves are computed afresh, and sent into the same collision.',
      maths: [String.raw`u_t + u_x + u\,u_x + (1 - b)\,u_{xxx} - b\,u_{xxt} = 0`],
      experiment: {
        ...collision({ text: 'u_t + u_x + u u_x + (1 - b) u_xxx - b u_xxt = 0', params: { b: 0.6 } }, 0.01),
      },
      question: 'Find a blend whose collision leaves no ripples.',
      control: parameter('Blend b', 'b', 0, 1),
      readings: [{ ...RIPPLE, most: 0.00001 }],
      solution: 0,
      hint: 'One end of the slider is an equation that you have already tested.',
      moral: 'Only KdV itself is elastic. Solitary waves are common; solitons are the exception.',
    },
  ],
};
