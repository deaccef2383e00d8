import { wavesAt } from '../../presets/parts';
import type { Lesson } from '../lesson';
import { atFirst, growth, largestError, now, scalar } from '../measures';
import { parameter, schemeOf, slowSoliton } from '../parts';

export const failure: Lesson = {
  id: 'failure',
  title: 'Conservation, blow-up and ill-posedness',
  summary: 'When a run goes wrong, the scheme, the solution or the equation may be to blame.',
  picture: 'ill-posedness',
  steps: [
    {
      title: 'What is conserved',
      text: 'KdV keeps the integrals below for ever, so their drift is a test that needs no exact solution. Lax’s scheme keeps the mass to round-off, and yet it melts this soliton: one invariant is not enough.',
      maths: [String.raw`\text{mass} = \int u\,dx, \quad \text{momentum} = \int u^2\,dx`],
      experiment: {
        ...slowSoliton('lax-friedrichs', 300, 0.02, 20),
      },
      question: 'Find a scheme that keeps the momentum too.',
      control: schemeOf({
        'lax-friedrichs': 'Lax',
        'lax-wendroff': 'Lax-Wendroff',
        'zabusky-kruskal': 'Leapfrog',
      }),
      readings: [
        { label: 'Share of the mass left', of: growth(scalar('mass')) },
        {
          label: 'Drift of the momentum',
          of: (watched) => Math.abs(growth(scalar('momentum'))(watched)! - 1),
          most: 1e-7,
        },
      ],
      solution: 'zabusky-kruskal',
      hint: 'Look for a scheme that damps no wave.',
      moral:
        'The leapfrog scheme of Zabusky and Kruskal keeps both. When an invariant drifts, blame the scheme.',
    },
    {
      title: 'A solution that ends',
      text: 'Sometimes the scheme is right and the solution itself becomes infinite. The energy of this Boussinesq equation has a cubic term, which a deep trough makes negative. A theorem says that data of negative energy cannot last.',
      maths: [
        String.raw`u_{tt} = u_{xx} + u_{xxtt} - u_{xxxxtt} + (u^2)_{xx}`,
        String.raw`u(x, 0) = A\,(\tfrac23 x^2 - 1)\,e^{-x^2/3}`,
      ],
      experiment: {
        equation: { id: 'boussinesq-higher-order', params: { A: 0.3 } },
        grid: { x: [-10, 10], n: 128 },
        initial: { u: 'A (2x^2/3 - 1) exp(-x^2/3)', u_t: 'A/4 (x^2 - 1) exp(-x^2/2)' },
        scheme: { id: 'fourier-rk4' },
        time: { end: 5, dt: 0.005 },
        view: { range: [-10, 5], speed: 3 },
      },
      question: 'Deepen the trough until the energy is negative, and watch the theorem at work.',
      control: parameter('Depth A', 'A', 0.2, 6),
      readings: [{ label: 'Energy', of: atFirst(scalar('energy')), most: 0 }],
      wantsBlowUp: true,
      solution: 4,
      hint: 'A cube outgrows a square.',
      moral:
        'At $A = 4$ the solution ends at $t = 3.7$, and a shorter step gives the same time. That tells a true blow-up from an unstable scheme. The theorem is one-sided: some data of positive energy end too.',
    },
    {
      title: 'An equation that cannot be solved',
      text: 'In the “bad” Boussinesq equation short waves grow, and the shorter the faster. The equation is ill-posed: the least error in the data ruins the solution. This scheme keeps the wavenumbers up to a cutoff.',
      maths: [String.raw`u_{tt} = u_{xx} + (u^2)_{xx} + u_{xxxx}`, String.raw`\omega^2 = k^2 - k^4`],
      experiment: {
        equation: { id: 'boussinesq-bad' },
        grid: { x: [-200, 200], n: 1024 },
        initial: wavesAt([Math.sqrt(31 / 30), 0]),
        scheme: { id: 'fourier-damped', options: { cutoff: 1.5, damping: 0 } },
        time: { end: 60, dt: 0.02 },
        view: { zoom: [-60, 120], range: [-0.04, 0.08], speed: 3 },
      },
      question: 'The run explodes near $t = 21$. Change the cutoff so that the soliton arrives intact.',
      control: { label: 'Cutoff', key: 'scheme.options.cutoff', range: [0.3, 2] },
      readings: [{ label: 'Largest error', of: now(largestError), most: 0.00001 }],
      solution: 1,
      hint: 'For which $k$ is the frequency real?',
      moral:
        'Only wavenumbers up to 1 are safe. A finer resolution fails sooner, which is the mark of an ill-posed problem: no scheme can cure it.',
    },
  ],
};
