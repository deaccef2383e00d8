import { ETDRK4, wavesAt } from '../../presets/parts';
import type { Setup } from '../../presets/preset';
import type { Control, Lesson, Reading } from '../lesson';
import { fewestCrests, now, scalar } from '../measures';
import { KDV_TEX, parameter } from '../parts';

const pair = (speed: number): Setup => ({
  equation: { id: 'kdv' },
  grid: { x: [-25, 65], n: 512 },
  initial: wavesAt([speed, -14], [1, 0]),
  scheme: ETDRK4,
  time: { end: 22, dt: 0.002 },
  view: { frameSpeed: 1, zoom: [-20, 30], range: [-0.2, 2.2], speed: 2 },
});

const REAR_SPEED: Control = { label: 'Speed c', key: 'initial.waves.0.speed', range: [1.5, 4] };

/** How far the second tallest crest is behind the place where the slow soliton would be if it were alone. */
const setBack: Reading['of'] = now(({ t, crests = [] }) => {
  const [, lower] = crests.toSorted((a, b) => b.height - a.height);
  return lower && t - lower.x;
});

export const collisions: Lesson = {
  id: 'collisions',
  title: 'Collisions and phase shifts',
  summary: 'Solitons pass through each other unchanged. Find the one trace that a collision leaves.',
  picture: 'overtaking',
  steps: [
    {
      title: 'Taller is faster',
      text: 'There is a soliton of every height $A$. Its height fixes both its width and its speed.',
      maths: [KDV_TEX, String.raw`u(x, 0) = A\,\mathrm{sech}^2\bigl(\sqrt{A/2}\;x\bigr)`],
      experiment: {
        equation: { id: 'kdv', params: { A: 1 } },
        grid: { x: [-15, 45], n: 512 },
        initial: { u: 'A sech(sqrt(A/2) x)^2' },
        scheme: ETDRK4,
        time: { end: 5, dt: 0.001 },
        view: { range: [-0.3, 4.2], speed: 4 },
      },
      question: 'The run ends at $t = 5$. Choose the height so that the crest is then at $x = 25$.',
      control: parameter('Height A', 'A', 0.5, 4),
      readings: [{ label: 'Position of the crest', of: now(scalar('position')), least: 24.5, most: 25.5 }],
      solution: 2.5,
      hint: 'See how far this one gets. The speed is in proportion to the height.',
      moral: 'The speed is $2A$, so the height is 2.5. A tall soliton behind a low one must catch it up.',
    },
    {
      title: 'Bounce or merge',
      text: 'A fast soliton starts behind one of speed 1, and the plot moves with the slow one. When their speeds are close they never touch: the rear one shrinks, the front one grows, and they swap roles.',
      maths: [String.raw`u = \tfrac{c}{2}\,\mathrm{sech}^2\bigl(\tfrac{\sqrt c}{2}(x - ct)\bigr)`],
      experiment: {
        ...pair(1.9),
      },
      question: 'Change the speed of the rear soliton until, for a moment, there is a single crest.',
      control: REAR_SPEED,
      readings: [{ label: 'Fewest crests so far', of: fewestCrests, most: 1 }],
      solution: 3.6,
      hint: 'The taller the rear one is, the closer it gets.',
      moral:
        'The crests merge once the ratio of the speeds passes 2.62. Either way, both solitons come out with their old heights.',
    },
    {
      title: 'The phase shift',
      text: 'Look at the map. The slow soliton’s track is upright in this moving frame, but the collision sets it back by a distance $\\Delta$. That shift is all that it remembers.',
      maths: [String.raw`\Delta = 2 \ln \dfrac{\sqrt c + 1}{\sqrt c - 1}`],
      experiment: {
        ...pair(4),
      },
      question: 'At $c = 4$ the shift is 2.2. Choose the speed $c$ of the rear soliton that makes it 3.',
      control: REAR_SPEED,
      readings: [{ label: 'Shift of the lower crest', of: setBack, least: 2.9, most: 3.1 }],
      solution: 2.48,
      hint: 'A slower overtaking lasts longer, and pushes further.',
      moral:
        'The speed is 2.48. The fast soliton is pushed forward in turn, so that their centre of mass moves on steadily.',
    },
  ],
};
