import type { Lesson, Reading } from '../lesson';
import { largestError, now, timeStep } from '../measures';
import { schemeOf, slowSoliton } from '../parts';

const ACCURATE: Reading = { label: 'Largest error', of: now(largestError), most: 0.01 };

export const stability: Lesson = {
  id: 'stability',
  title: 'Stability limits',
  summary:
    'An explicit scheme explodes if its step is a little too long. Find the limit, and a way round it.',
  picture: 'leapfrog-limit',
  steps: [
    {
      title: 'The edge',
      text: 'Leapfrog multiplies each Fourier mode by a factor in every step. If the step is too long, that factor exceeds one in size for some short wave, and the faintest trace of it grows until it swamps the soliton.',
      maths: [
        String.raw`u_t + 0.1\,u\,u_x + 0.1\,u_{xxx} = 0`,
        String.raw`u^{n+1} = u^{n-1} + 2\,\Delta t\,F(u^n)`,
      ],
      experiment: {
        ...slowSoliton('zabusky-kruskal', 300, 0.033, 15),
      },
      question: 'This run explodes. Find a step that survives, and is nearly as long as it can be.',
      control: { label: 'Time step', key: 'time.dt', range: [0.01, 0.04] },
      readings: [{ label: 'Time step', of: timeStep, least: 0.029 }, ACCURATE],
      solution: 0.03,
      hint: 'The warning under the plot gives the limit in theory. Test it from both sides.',
      moral:
        'The limit is 0.0308. Just below it the soliton is accurate, and just above it nothing is left: instability is not a gradual loss.',
    },
    {
      title: 'The price of a finer grid',
      text: 'The fastest wave of a grid is a few cells long, and its frequency grows as the cube of its wavenumber. Here the spacing $h$ is halved, and so is the step.',
      maths: [String.raw`\Delta t \le \dfrac{h^3}{2.6\,\mu}, \quad h = 0.1, \quad \mu = 0.1`],
      experiment: {
        ...slowSoliton('zabusky-kruskal', 600, 0.015, 15),
      },
      question: 'That was not enough. Find the new limit.',
      control: { label: 'Time step', key: 'time.dt', range: [0.001, 0.015] },
      readings: [{ label: 'Time step', of: timeStep, least: 0.0034 }, ACCURATE],
      solution: 0.0037,
      hint: 'Put the numbers into the formula.',
      moral:
        'Half the spacing needs 8 times as many steps, each on twice the nodes. The limit is now 0.0038.',
    },
    {
      title: 'A way round',
      text: 'The limit comes from the term $u_{xxx}$, which is linear. A scheme can treat that term implicitly, or integrate it exactly in Fourier space. Then only accuracy limits the step.',
      maths: [
        String.raw`\hat u_t = \mathrm{i}\mu k^3 \hat u \;\Rightarrow\; \hat u(t) = e^{\mathrm{i}\mu k^3 t}\,\hat u(0)`,
      ],
      experiment: {
        ...slowSoliton('zabusky-kruskal', 600, 0.5, 60),
      },
      question: 'The step is now 0.5, on the same fine grid. Find a scheme that can take it.',
      control: schemeOf({
        'zabusky-kruskal': 'Leapfrog',
        'lax-wendroff': 'Lax-Wendroff',
        'spline-collocation': 'Crank-Nicolson with splines',
        etdrk4: 'Exponential Runge-Kutta',
      }),
      readings: [ACCURATE],
      solution: 'etdrk4',
      hint: 'The first two are explicit.',
      moral:
        'Both of the last two work, with a step 130 times leapfrog’s limit. Each step costs more, and it is well worth it.',
    },
  ],
};
