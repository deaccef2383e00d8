import { ETDRK4 } from '../../presets/parts';
import type { Lesson, Reading } from '../lesson';
import { atFirst, deepestTrough, height, now, scalar, size } from '../measures';
import { KDV_TEX, parameter } from '../parts';

const PREDICTED: Reading = { label: 'Solitons predicted', of: atFirst(scalar('predictedSolitons')) };

export const fission: Lesson = {
  id: 'fission',
  title: 'What emerges from any hump',
  summary: 'Any hump sorts itself into solitons and ripples, and the outcome can be read off in advance.',
  picture: 'hump-fission',
  steps: [
    {
      title: 'Solitons and ripples',
      text: 'Turn the initial hump upside down, and take it as a well for a quantum particle. Each bound state $-\\kappa^2$ of that well becomes a soliton of height $2\\kappa^2$. The rest leaves as ripples.',
      maths: [
        String.raw`-\psi'' - u(x, 0)\,\psi = -\kappa^2 \psi`,
        String.raw`u(x, 0) = A\,\mathrm{sech}^2 x`,
      ],
      experiment: {
        equation: { id: 'kdv', params: { A: 4 } },
        grid: { x: [-35, 35], n: 1024 },
        initial: { u: 'A sech(x)^2' },
        scheme: ETDRK4,
        time: { end: 0.7, dt: 0.00005 },
        view: { zoom: [-15, 32], speed: 3 },
      },
      question:
        'The height 2 gives one soliton and no ripples, and 6 gives two. Find the height that gives three, and no ripples.',
      control: parameter('Height A', 'A', 1, 14),
      readings: [
        { ...PREDICTED, least: 3, most: 3 },
        { label: 'Deepest ripple', of: now(deepestTrough), most: 0.01 },
      ],
      solution: 12,
      hint: 'Write each of those heights as a product of neighbouring whole numbers.',
      moral:
        'The heights $N^2 + N$ give $N$ solitons and nothing else. From 12 come solitons of heights 18, 8 and 2.',
    },
    {
      title: 'Wider humps hold more',
      text: 'The hump need not have a special shape. A wider well has more bound states, so a wider hump has more solitons in it. They line up with the tallest in front.',
      maths: [KDV_TEX, String.raw`u(x, 0) = e^{-(x/w)^2}`],
      experiment: {
        equation: { id: 'kdv', params: { w: 2 } },
        grid: { x: [-90, 90], n: 1024 },
        initial: { u: 'exp(-(x/w)^2)' },
        scheme: ETDRK4,
        time: { end: 20, dt: 0.004 },
        view: { zoom: [-25, 85], range: [-0.2, 2.1], speed: 3 },
      },
      question: 'Change the width until five solitons are predicted, and watch them come out.',
      control: parameter('Width w', 'w', 1, 10),
      readings: [
        { ...PREDICTED, least: 5, most: 5 },
        { label: 'Tallest crest', of: now(height) },
      ],
      solution: 6.5,
      hint: 'The count grows in proportion to the width.',
      moral:
        'However wide the hump, no soliton reaches twice its height: a bound state cannot lie below the floor of its well.',
    },
    {
      title: 'No soliton at all',
      text: 'On a line, even the shallowest well has a bound state. So every hump, however low, holds a soliton.',
      maths: [KDV_TEX, String.raw`u(x, 0) = A\,e^{-x^2/4}`],
      experiment: {
        equation: { id: 'kdv', params: { A: 1 } },
        grid: { x: [-130, 40], n: 1024 },
        initial: { u: 'A exp(-x^2/4)' },
        scheme: ETDRK4,
        time: { end: 4, dt: 0.002 },
        view: { zoom: [-50, 30], speed: 3 },
      },
      question: 'Find data of a fair size from which no soliton comes.',
      control: parameter('Height A', 'A', -2, 2),
      readings: [
        { ...PREDICTED, most: 0 },
        { label: 'Size of the data', of: atFirst(size), least: 0.5 },
      ],
      solution: -1,
      hint: 'What binds no particle?',
      moral: 'A trough is a barrier and not a well. It binds nothing, and all of it disperses.',
    },
  ],
};
