import { collocation, ETDRK4, FREE_ENDS, wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const splines = ([mu1, mu2]: number[], x: [number, number], n: number, u: string): Setup => ({
  equation: { id: 'gardner', params: { mu1, mu2, mu3: 1 } },
  grid: { x, n },
  boundary: FREE_ENDS,
  initial: { u },
  scheme: collocation('exponential'),
});

const ROTATING = { id: 'gardner-ostrovsky', params: { alpha1: -1, beta: -1, gamma: 0.001 } };

export const internalWaves: Theme = {
  name: 'Internal waves: Gardner and Ostrovsky',
  presets: [
    {
      id: 'table-top-soliton',
      title: 'A table-top soliton',
      notes:
        'The cubic term caps the height, so the fastest solitons grow wide instead of tall. A small one crosses the table top upside down, and comes out unharmed.',
      source: 'gardner',
      phenomena: ['solitary wave', 'elastic collision'],
      picture: { at: 52 },
      equation: { id: 'gardner' },
      grid: { x: [-70, 70], n: 768 },
      initial: wavesAt([0.88888888, -30], [0.3, 4]),
      scheme: ETDRK4,
      time: { end: 100, dt: 0.01 },
      view: { frameSpeed: 0.65, zoom: [-50, 25] },
    },
    {
      id: 'gardner-pulse',
      title: 'A low Gardner pulse',
      notes:
        'A low hump slides to the right unchanged. The ends are free: neither curvature nor its slope is allowed there.',
      source: 'gardner',
      follows: 'Example 1',
      phenomena: ['solitary wave', 'accuracy'],
      picture: { kind: 'curves' },
      ...splines([4, -3], [-20, 30], 200, '2/(12 + 3sqrt(14) cosh((x - 5 - t/9)/3))'),
      time: { end: 40, dt: 0.1 },
    },
    {
      id: 'gardner-kink',
      title: 'A Gardner kink',
      notes:
        'With a negative cubic term a smooth step can travel without breaking into waves. It is one edge of an endless table top.',
      source: 'gardner',
      follows: 'Example 2',
      phenomena: ['kink', 'front or shock'],
      picture: { kind: 'curves' },
      ...splines([1, -5], [-80, 80], 400, '0.1 - 0.1tanh(sqrt(30)(x - t/30)/60)'),
      time: { end: 300, dt: 0.25 },
    },
    {
      id: 'gardner-wave-generation',
      title: 'A tall pulse splits',
      notes:
        'A pulse five times too tall for its width splits into three solitons, ordered by height, with a fourth on its way.',
      source: 'gardner',
      follows: 'Example 3',
      phenomena: ['fission'],
      picture: { kind: 'waterfall' },
      ...splines([10, -3], [-40, 60], 400, '10/(12 + 3sqrt(14) cosh((x - 5)/3))'),
      time: { end: 15, dt: 0.01 },
      view: { zoom: [-10, 48] },
    },
    {
      id: 'ostrovsky-solitary-wave',
      title: 'A solitary wave in a rotating sea',
      notes:
        'Rotation forces the mean to vanish, so this trough carries a crest on each side. It has no formula: it is computed first, then marched by leapfrog.',
      source: 'gardner-ostrovsky',
      follows: 'Figures 5 and 6',
      phenomena: ['solitary wave'],
      equation: ROTATING,
      grid: { x: [0, 512], n: 1024 },
      initial: wavesAt([0.05, 190]),
      scheme: { id: 'leapfrog-fd' },
      time: { end: 2500, dt: 0.04 },
      view: { zoom: [130, 380] },
    },
    {
      id: 'ostrovsky-decay',
      title: 'Rotation wears a soliton down',
      notes:
        'Here rotation allows no solitary wave. The KdV soliton radiates a long wave behind it, shrinks and slows down.',
      source: 'gardner-ostrovsky',
      phenomena: ['radiation'],
      picture: { kind: 'waterfall' },
      equation: { id: 'gardner-ostrovsky', params: { gamma: 0.001 } },
      grid: { x: [0, 600], n: 1200 },
      initial: { u: 'sech((x - 400)/sqrt(12))^2' },
      scheme: { id: 'leapfrog-fd' },
      time: { end: 200, dt: 0.01 },
      view: { zoom: [280, 460] },
    },
    {
      id: 'ostrovsky-terminal-decay',
      title: 'The death of a soliton',
      notes:
        'With weaker rotation the height falls along a parabola, towards zero at $t = 2887$. Before then, the long wave behind it steepens into a taller pulse.',
      source: 'gardner-ostrovsky',
      follows: 'Figures 7 to 10',
      phenomena: ['radiation', 'fission'],
      equation: { id: 'gardner-ostrovsky', params: { gamma: 0.0001 } },
      grid: { x: [0, 5000], n: 4096 },
      initial: { u: 'sech((x - 2500)/sqrt(12))^2' },
      scheme: ETDRK4,
      time: { end: 2400, dt: 0.2 },
      view: { zoom: [2200, 2900] },
    },
    {
      id: 'ostrovsky-profile',
      title: 'Finding the rotating wave',
      notes:
        'The first guess has the wrong sign. Petviashvili’s iteration turns it over and grows the two side crests.',
      source: 'gardner-ostrovsky',
      follows: 'Figures 5 and 6',
      phenomena: ['iteration'],
      task: 'profile',
      equation: ROTATING,
      grid: { x: [0, 512], n: 2048 },
      initial: { u: '0.1exp(-(x - 256)^2/80)' },
      scheme: { id: 'petviashvili', options: { speed: 0.05 } },
      view: { zoom: [196, 316] },
    },
  ],
};
