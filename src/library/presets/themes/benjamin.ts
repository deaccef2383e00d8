import type { WaveEntry } from '../../../problem/document';
import { wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const IFRK4 = { id: 'ifrk4' };

const pairAt = (at: number): string => `-0.6(sech(0.6(x - ${at + 4.75}))^2 + sech(0.6(x - ${at - 4.75}))^2)`;

/** The waves start closer together than the paper's, and are seen from a frame that moves with them. */
const collision = (gamma: number, initial: Setup['initial']): Setup => ({
  equation: { id: 'benjamin', params: { gamma } },
  grid: { x: [-256, 256], n: 1024 },
  initial,
  scheme: IFRK4,
  time: { end: 400, dt: 0.025 },
  view: { frameSpeed: 0.6, zoom: [-65, 65] },
});

const disturbed = (gamma: number, wave: WaveEntry, end: number): Setup => ({
  ...collision(gamma, wavesAt([0.75, 0, wave])),
  time: { end, dt: 0.04 },
  view: { frameSpeed: 0.745, zoom: [-45, 45] },
});

export const benjamin: Theme = {
  name: 'Deep layers: Benjamin and Benjamin-Ono',
  presets: [
    {
      id: 'benjamin-fission',
      title: 'A Gaussian in a deep layer',
      notes:
        'Three solitary waves emerge to the right, of heights 2.43, 1.82 and 0.65, and a dispersive tail runs to the left.',
      source: 'benjamin',
      follows: 'Figure 4',
      phenomena: ['fission', 'radiation'],
      equation: { id: 'benjamin', params: { alpha: 0, gamma: -1, delta: -1 } },
      grid: { x: [-300, 300], n: 2048 },
      initial: { u: '2exp(-(x/4)^2)' },
      scheme: IFRK4,
      time: { end: 100, dt: 0.01 },
      view: { zoom: [-30, 130] },
    },
    {
      id: 'benjamin-ono-wave',
      title: 'A periodic Benjamin-Ono wave',
      notes:
        'This wave has an exact formula, and falls off too slowly to reach zero. The hybrid scheme uses splines for the local terms and an FFT for the nonlocal one.',
      source: 'benjamin',
      follows: 'Figures 2 and 3',
      phenomena: ['solitary wave', 'accuracy'],
      picture: { kind: 'waterfall' },
      equation: { id: 'benjamin', params: { alpha: 0, gamma: 1, delta: 0 } },
      grid: { x: [-15, 15], n: 256 },
      initial: wavesAt([0.25, 0]),
      scheme: { id: 'spline-galerkin-irk' },
      time: { end: 100, dt: 0.05 },
      view: { panel: 'error' },
    },
    {
      id: 'benjamin-ono-collision',
      title: 'Algebraic solitons collide',
      notes:
        'Benjamin-Ono solitons of heights 4 and 1 regain their shapes. Unlike those of KdV, they also regain their old tracks: there is no lasting shift.',
      source: 'benjamin',
      follows: 'Figures 11 and 12',
      phenomena: ['elastic collision'],
      picture: { at: 40 },
      equation: { id: 'benjamin', params: { gamma: 1, delta: 0 } },
      grid: { x: [-128, 128], n: 2048 },
      initial: wavesAt([2, -25], [1.25, 20]),
      scheme: IFRK4,
      time: { end: 120, dt: 0.01 },
      view: { frameSpeed: 1.6, zoom: [-45, 45] },
    },
    {
      id: 'benjamin-two-peaks',
      title: 'Close speeds keep two troughs',
      notes:
        'The smaller trough is the faster here. The two exchange depths without merging, and leave only a faint tail.',
      source: 'benjamin',
      follows: 'Figures 13 and 14',
      phenomena: ['inelastic collision'],
      picture: { at: 190 },
      ...collision(0.1, wavesAt([0.45, 30], [0.75, -30])),
    },
    {
      id: 'benjamin-one-peak',
      title: 'Distant speeds merge into one',
      notes: 'When the depths differ enough, the deep trough swallows the shallow one for a moment.',
      source: 'benjamin',
      follows: 'Figures 15 and 16',
      phenomena: ['inelastic collision'],
      picture: { kind: 'waterfall' },
      ...collision(0.1, wavesAt([0.25, 30], [0.85, -30])),
      time: { end: 200, dt: 0.02 },
    },
    {
      id: 'benjamin-wiggly-collision',
      title: 'Oscillating waves collide',
      notes:
        'Near the limit of their existence the waves look like packets. The smaller one comes out with ripples running ahead of it.',
      source: 'benjamin',
      follows: 'Figures 17 and 18',
      phenomena: ['inelastic collision', 'radiation'],
      picture: { at: 40 },
      ...collision(0.99, wavesAt([0.45, 35], [0.75, -35])),
    },
    {
      id: 'benjamin-pair-collision',
      title: 'A wave runs into a bound pair',
      notes:
        'Two troughs travel locked together until a deeper wave passes through them. It leaves the pair disturbed.',
      source: 'benjamin',
      follows: 'Figures 19 and 20',
      phenomena: ['inelastic collision'],
      picture: { at: 20 },
      ...collision(0.5, wavesAt([0.45, 30], [0.75, -30, { guess: pairAt(-30) }])),
    },
    {
      id: 'benjamin-stable-wave',
      title: 'A disturbed wave settles',
      notes:
        'The wave starts 10 % too deep. It sheds a few ripples and settles as a slightly deeper, slower member of its family.',
      source: 'benjamin',
      follows: 'Figure 21',
      phenomena: ['solitary wave', 'radiation'],
      picture: { kind: 'waterfall' },
      ...disturbed(0.5, { factor: 1.1 }, 150),
    },
    {
      id: 'benjamin-restless-wave',
      title: 'A disturbed wave that never settles',
      notes:
        'At $\\gamma = 0.99$ a wave that starts 20 % too deep keeps pulsing: its crests slide through its envelope, and its depth swings.',
      source: 'benjamin',
      follows: 'Figure 22',
      phenomena: ['breather'],
      ...disturbed(0.99, { factor: 1.2 }, 1000),
    },
    {
      id: 'benjamin-pair-trading',
      title: 'A bound pair trades heights',
      notes:
        'One trough of the pair starts 10 % too deep. The two stay together, and keep handing the excess back and forth.',
      source: 'benjamin',
      follows: 'Figures 23 to 26',
      phenomena: ['breather'],
      ...disturbed(0.5, { guess: pairAt(0), factor: '1 + 0.05(tanh(x) + 1)' }, 500),
      view: { frameSpeed: 0.73, zoom: [-30, 30] },
    },
    {
      id: 'benjamin-pair-parting',
      title: 'A bound pair breaks up',
      notes: 'With one trough 80 % too deep the bond fails, and two separate waves drift apart.',
      source: 'benjamin',
      follows: 'Figures 23 to 26',
      phenomena: ['instability'],
      ...disturbed(0.5, { guess: pairAt(0), factor: '1 + 0.4(tanh(x) + 1)' }, 250),
      view: { frameSpeed: 0.6, zoom: [-50, 50] },
    },
    {
      id: 'benjamin-depression',
      title: 'An unstable wave splits',
      notes:
        'A dip between two crests solves the equation, but is unstable. Made 10 % too large, it splits into two waves of unequal height.',
      source: 'benjamin',
      follows: 'Figures 27 to 29',
      phenomena: ['instability'],
      equation: { id: 'benjamin', params: { alpha: 1.4, beta: -1, gamma: 0.94, delta: 0.5 } },
      grid: { x: [-256, 256], n: 1024 },
      initial: wavesAt([0.9, 0, { guess: '-0.4cos(x) sech(0.3x)', factor: 1.1 }]),
      scheme: IFRK4,
      time: { end: 600, dt: 0.04 },
      view: { frameSpeed: 0.89, zoom: [-45, 45] },
    },
  ],
};
