import { wavesAt } from '../../presets/parts';
import type { Setup } from '../../presets/preset';
import type { Lesson, Reading } from '../lesson';
import { centre, largestError, now } from '../measures';
import { oneOf, parameter, schemeOf } from '../parts';

const solitaryWave = (n: number): Setup => ({
  equation: { id: 'bbm', params: { c: 1, eps: 1.5, mu: 1 / 6 } },
  grid: { x: [-20, 50], n },
  initial: wavesAt([1.5, 0]),
  scheme: { id: 'centered-difference' },
  time: { end: 20, dt: 0.004 },
  view: { frameSpeed: 1.5, zoom: [-10, 6], speed: 4 },
});

const ERROR: Reading = { label: 'Largest error', of: now(largestError) };

export const accuracy: Lesson = {
  id: 'accuracy',
  title: 'Order of accuracy, and numerical dispersion',
  summary: 'How fast does the error fall as the grid is refined, and where does a grid send short waves?',
  picture: 'bbm-race',
  steps: [
    {
      title: 'Second order',
      text: 'A central difference has an error in proportion to the square of the spacing $h$. On this coarse grid the solitary wave of BBM falls behind the exact one, which is dashed.',
      maths: [String.raw`\dfrac{u_{j+1} - u_{j-1}}{2h} = u_x + \dfrac{h^2}{6}\,u_{xxx} + \dots`],
      experiment: {
        ...solitaryWave(200),
      },
      question: 'Refine the grid until the error is small enough. Note by what factor it falls each time.',
      control: oneOf('Intervals', 'grid.n', [200, 400, 800, 1600, 3200]),
      readings: [{ ...ERROR, most: 0.01 }],
      solution: 1600,
      hint: 'Halving $h$ quarters $h^2$.',
      moral:
        'In the end each doubling divides the error by 4. That is second order: another digit costs about 3 times the nodes.',
    },
    {
      title: 'Higher order',
      text: 'A scheme of order $p$ cancels more terms of the Taylor series. A Fourier method goes further: for a smooth wave its error falls faster than any power of $h$.',
      maths: [String.raw`\text{error} \approx C\,h^p`],
      experiment: {
        ...solitaryWave(400),
      },
      question: 'Stay with 400 intervals. Find a scheme that is far more accurate on them.',
      control: schemeOf({ 'centered-difference': 'Second order', gem: 'Fourth order', etdrk4: 'Fourier' }),
      readings: [{ ...ERROR, most: 0.000001 }],
      solution: 'etdrk4',
      hint: 'Try them in turn, and compare the errors.',
      moral:
        'The fourth-order scheme gains a factor of 16 with each doubling. The Fourier method needs no doubling here: its error is already that of the time step.',
    },
    {
      title: 'Numerical dispersion',
      text: 'The equation below moves every shape to the right at the speed 1. Central differences do not: a packet of wavenumber $k$ moves at the group speed of the grid.',
      maths: [String.raw`u_t + u_x = 0`, String.raw`c_{\text{group}} = \cos kh`],
      experiment: {
        equation: { id: 'kdv', params: { c: 1, eps: 0, mu: 0, nodes: 12 } },
        grid: { x: [-100, 100], n: 200 },
        initial: { u: 'exp(-(x/14)^2) cos(2pi x/nodes)' },
        scheme: { id: 'zabusky-kruskal' },
        time: { end: 50, dt: 0.1 },
        view: { range: [-1.1, 1.1], speed: 3 },
      },
      question: 'Change the number of nodes in a wavelength until the packet stands still.',
      control: parameter('Nodes', 'nodes', 2.5, 12),
      readings: [{ label: 'Centre of the packet', of: now(centre), least: -2.5, most: 2.5 }],
      solution: 4,
      hint: 'The cosine vanishes at a quarter turn.',
      moral:
        'With 4 nodes in a wavelength the packet stands, and with fewer it runs backwards. Even with 12 its speed is only about 0.9. This is why a poor grid leaves ripples behind a sharp front.',
    },
  ],
};
