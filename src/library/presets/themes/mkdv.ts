import { collocation, ETDRK4, wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const galerkin = (initial: Setup['initial']): Setup => ({
  equation: { id: 'mkdv' },
  grid: { x: [0, 80], n: 800 },
  boundary: 'zero',
  initial,
  scheme: { id: 'lumped-galerkin' },
  time: { end: 20, dt: 0.01 },
});

const quintic = (initial: Setup['initial'], end: number): Setup => ({
  equation: { id: 'complex-mkdv' },
  grid: { x: [0, 100], n: 500 },
  boundary: 'zero',
  initial,
  scheme: collocation('quintic-trigonometric'),
  time: { end, dt: 0.005 },
});

/** Twice the slope of atan(sin(x + t/4) sech(x/2 + 11t/8)/2). */
const BREATHER =
  '(4cos(x + t/4) - 2sin(x + t/4) tanh(x/2 + 11t/8)) sech(x/2 + 11t/8)/(4 + (sin(x + t/4) sech(x/2 + 11t/8))^2)';

export const mkdv: Theme = {
  name: 'The modified KdV equation',
  presets: [
    {
      id: 'mkdv-soliton',
      title: 'A modified KdV soliton',
      notes:
        'A hump of height 1.3 glides along without changing shape. Its error is mostly a slight shift, which grows steadily.',
      source: 'mkdv-lumped-galerkin',
      follows: 'Table 2 and Figures 1 to 3',
      phenomena: ['solitary wave', 'accuracy'],
      picture: { kind: 'waterfall' },
      ...galerkin(wavesAt([0.845, 20])),
      view: { zoom: [10, 50], panel: 'error' },
    },
    {
      id: 'mkdv-two-solitons',
      title: 'Two solitons trade places',
      notes:
        'These two never merge. The rear one shrinks as the front one grows, until near $t = 7$ they are equal and swap roles.',
      source: 'mkdv-lumped-galerkin',
      follows: 'Table 3 and Figures 4 and 5',
      phenomena: ['elastic collision'],
      picture: { at: 7 },
      ...galerkin(wavesAt([2, 15], [1, 25])),
    },
    {
      id: 'mkdv-three-solitons',
      title: 'Three solitons reverse their order',
      notes: 'The three crowd together, exchange heights and part with the tallest in front.',
      source: 'mkdv-quartic-subdomain',
      follows: 'Table 4 and Figure 3',
      phenomena: ['elastic collision'],
      picture: { kind: 'waterfall' },
      ...galerkin(wavesAt([2, 15], [1, 25], [0.5, 35])),
      scheme: { id: 'quartic-subdomain' },
      view: { zoom: [5, 70] },
    },
    {
      id: 'mkdv-gaussian',
      title: 'A Gaussian sheds its tail',
      notes:
        'Two solitons emerge and leave ripples behind; at $\\mu = 0.1$ there is only one. This grid is the paper’s, and too coarse: the leader should be 1.58 high.',
      source: 'mkdv-lumped-galerkin',
      follows: 'Table 5 and Figures 8 and 9',
      phenomena: ['fission', 'radiation'],
      ...galerkin({ u: 'exp(-x^2)' }),
      equation: { id: 'mkdv', params: { eps: 3, mu: 0.04 } },
      grid: { x: [-50, 50], n: 1000 },
      time: { end: 10, dt: 0.01 },
      view: { zoom: [-12, 16] },
    },
    {
      id: 'mkdv-opposite-signs',
      title: 'A crest meets a trough',
      notes:
        'The modified equation has solitons of both signs. When they meet, their heights add into one brief, tall spike.',
      source: 'mkdv-boundary-forced',
      phenomena: ['elastic collision'],
      picture: { at: 9 },
      equation: { id: 'mkdv' },
      grid: { x: [-30, 30], n: 768 },
      initial: wavesAt([2, -14], [0.5, 0, { factor: -1 }]),
      scheme: ETDRK4,
      time: { end: 18, dt: 0.001 },
      view: { frameSpeed: 0.8, zoom: [-20, 15], range: [-1.6, 3.2] },
    },
    {
      id: 'mkdv-breather',
      title: 'A travelling breather',
      notes:
        'Crests rise at one side of the packet, pass through it and sink at the other. The packet keeps its envelope, and moves to the left.',
      source: 'mkdv-boundary-forced',
      phenomena: ['breather'],
      equation: { id: 'mkdv', params: { eps: 6 } },
      grid: { x: [-40, 40], n: 768 },
      initial: { u: BREATHER },
      scheme: ETDRK4,
      time: { start: -7, end: 7, dt: 0.001 },
      view: { zoom: [-28, 28], range: [-1.1, 1.1] },
    },
    {
      id: 'polarised-soliton',
      title: 'A polarised soliton',
      notes:
        'The real and imaginary parts are two components of one transverse wave. At 45° they stay equal, and the modulus moves rigidly.',
      source: 'complex-mkdv',
      follows: 'Tables 1 and 2 and Figure 1',
      phenomena: ['solitary wave', 'accuracy'],
      picture: { kind: 'curves' },
      ...quintic(wavesAt([1, 0, { phase: Math.PI / 4 }]), 3),
      grid: { x: [-20, 60], n: 600 },
      view: { part: 'parts', zoom: [-8, 12], panel: 'error' },
    },
    {
      id: 'orthogonal-solitons',
      title: 'Solitons at right angles',
      notes:
        'One wave is real and the other imaginary. The tall one gains height from the short one, and a wave train is shed to the left.',
      source: 'complex-mkdv',
      follows: 'Figure 2',
      phenomena: ['inelastic collision', 'radiation'],
      picture: { at: 20 },
      ...quintic(wavesAt([2, 25], [0.5, 50, { phase: Math.PI / 2 }]), 25),
      view: { part: 'parts', zoom: [15, 85] },
    },
    {
      id: 'parallel-solitons',
      title: 'Three solitons in one plane',
      notes:
        'With a common polarisation the same equation is integrable. The three overtake each other cleanly, and the imaginary part stays zero.',
      source: 'complex-mkdv',
      follows: 'Table 3 and Figure 3',
      phenomena: ['elastic collision'],
      ...quintic(wavesAt([1, 10], [0.5, 30], [0.3, 50]), 72),
      time: { end: 72, dt: 0.025 },
    },
  ],
};
