import { collocation, ETDRK4 } from '../parts';
import type { Setup, Theme } from '../preset';

/** Still water, whose level at the left wall follows a formula. */
const forcedBy = (level: string, eps: number, length: number, end: number): Setup => ({
  equation: { id: 'mkdv', params: { eps, mu: 1 } },
  grid: { x: [0, length], n: 1000 },
  boundary: { left: { u: level }, right: { u: 0, u_x: 0 } },
  initial: { u: 0 },
  scheme: collocation('quartic'),
  time: { end, dt: 0.004 },
});

export const forced: Theme = {
  name: 'Wave-makers and uneven bottoms',
  presets: [
    {
      id: 'wave-maker',
      title: 'A wave-maker at the wall',
      notes:
        'Raise the level at the left wall and hold it. The wall emits one soliton every 1.82 time units, each 2.15 times as high as the level.',
      source: 'mkdv-boundary-forced',
      follows: 'Table IV and Figures 1 to 5',
      phenomena: ['forcing', 'fission'],
      ...forcedBy('min(t/0.01, 1)', 6, 60, 10),
      view: { zoom: [0, 50], range: [-0.2, 2.4] },
    },
    {
      id: 'wave-maker-low',
      title: 'Half the level, an eighth of the rate',
      notes:
        'With half the level at the wall the solitons are half as high and a quarter as fast. They come eight times more rarely.',
      source: 'mkdv-boundary-forced',
      follows: 'Table V',
      phenomena: ['forcing', 'fission'],
      picture: { kind: 'waterfall' },
      ...forcedBy('0.5min(t/0.08, 1)', 6, 100, 80),
      grid: { x: [0, 100], n: 1000 },
      time: { end: 80, dt: 0.02 },
    },
    {
      id: 'wave-maker-impulse',
      title: 'A short push',
      notes:
        'The wall is lowered again at $t = 11$, while the second soliton is still forming. It leaves stunted, and from then on the integrals stay level.',
      source: 'mkdv-boundary-forced',
      follows: 'Table VI',
      phenomena: ['forcing'],
      ...forcedBy('max(0, min(t/0.01, 1, (11 - t)/0.01))', 3, 80, 30),
      grid: { x: [0, 80], n: 1000 },
      time: { end: 30, dt: 0.01 },
    },
    {
      id: 'wave-maker-both-signs',
      title: 'Push, then pull',
      notes:
        'A raised wall sends out crests and a lowered one sends out troughs. The full-grown trough passes through the stunted crest ahead of it.',
      source: 'mkdv-boundary-forced',
      phenomena: ['forcing', 'elastic collision'],
      ...forcedBy('min(t/0.1, 1) - 2max(0, min((t - 4)/0.2, 1)) + max(0, min((t - 8)/0.1, 1))', 6, 60, 12),
    },
    {
      id: 'upstream-solitons',
      title: 'Solitons that swim upstream',
      notes:
        'A stream at the critical speed meets a bump at $x = 0$. The flow never settles: solitons leave upstream one by one, and a wave train lengthens downstream.',
      source: 'wu',
      phenomena: ['forcing', 'fission'],
      equation: { text: 'u_t + 6uu_x + u_xxx = 2bump x exp(-x^2)', params: { bump: 0.5 } },
      grid: { x: [-100, 70], n: 1024 },
      initial: { u: 0 },
      scheme: ETDRK4,
      time: { end: 30, dt: 0.005 },
      absorber: { width: 0.1, strength: 5 },
      view: { zoom: [-70, 50] },
    },
    {
      id: 'shelf-fission',
      title: 'A soliton climbs a shelf',
      notes:
        'Beyond $x = 0$ the steepening is six times as strong, as in shallower water. The soliton is too wide for its new surroundings, and splits into three.',
      source: 'madsen-mei',
      phenomena: ['fission'],
      equation: { text: 'u_t + 6u_x + (3.5 + 2.5tanh(x))uu_x + u_xxx = 0' },
      grid: { x: [-50, 110], n: 1024 },
      initial: { u: '0.75sech((x + 25)/4)^2' },
      scheme: ETDRK4,
      time: { end: 14, dt: 0.002 },
    },
  ],
};
