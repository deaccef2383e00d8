import { collocation, ETDRK4, STEP_ENDS } from '../parts';
import type { Setup, Theme } from '../preset';

const CURVES = { kind: 'curves' } as const;

const burgers = (nu: number, n: number, u: string): Setup => ({
  equation: { id: 'burgers', params: { nu } },
  grid: { x: [0, 1], n },
  boundary: 'zero',
  initial: { u },
  scheme: collocation('exponential'),
});

const fisher = (params: Record<string, number>, u: string): Setup => ({
  equation: { id: 'burgers-fisher', params },
  grid: { x: [-1, 1], n: 80 },
  boundary: 'zero',
  initial: { u },
  scheme: collocation('extended'),
  time: { end: 1.5, dt: 0.001 },
});

export const fronts: Theme = {
  name: 'Shocks, fronts and chaos',
  presets: [
    {
      id: 'flame-chaos',
      title: 'A flame front turns chaotic',
      notes:
        'Long waves grow, short ones are damped, and steepening passes energy between them. Cells are born and merge, and the pattern never repeats.',
      source: 'kassam-trefethen',
      follows: 'the Kuramoto-Sivashinsky example',
      phenomena: ['chaos', 'instability'],
      equation: { id: 'kuramoto-sivashinsky' },
      grid: { x: [0, 32 * Math.PI], n: 256 },
      initial: { u: 'cos(x/16)(1 + sin(x/16))' },
      scheme: ETDRK4,
      time: { end: 150, dt: 0.05 },
    },
    {
      id: 'burgers-sine',
      title: 'A sine leans into a shock',
      notes:
        'The crest outruns the feet and piles up against the right wall, in a layer as thin as the viscosity allows. At $\\nu = 1$ the arch just decays.',
      source: 'burgers',
      follows: 'Table 2 and Figures 2 to 9',
      phenomena: ['front or shock'],
      picture: CURVES,
      ...burgers(0.01, 80, 'sin(pi x)'),
      time: { end: 1.5, dt: 0.001 },
    },
    {
      id: 'burgers-ringing',
      title: 'A shock thinner than the grid',
      notes:
        'At $\\nu = 0.001$ the layer is thinner than one cell, and the solution rings. The true one never passes 1; with 400 intervals, neither does this.',
      source: 'burgers',
      follows: 'Figures 2 to 9',
      phenomena: ['front or shock', 'numerical artefact'],
      picture: { kind: 'curves', at: 0.6 },
      ...burgers(0.001, 80, 'sin(pi x)'),
      time: { end: 1, dt: 0.001 },
    },
    {
      id: 'burgers-decaying-shock',
      title: 'A shock runs down',
      notes:
        'The ramp $x/t$ ends in a shock, which moves right and loses height while the area under it stays the same.',
      source: 'burgers',
      follows: 'Table 4 and Figures 10 and 11',
      phenomena: ['front or shock'],
      picture: CURVES,
      ...burgers(0.0005, 200, 'x/t/(1 + sqrt(t) exp((x^2/t - 1/4)/(4nu)))'),
      time: { start: 1, end: 3.25, dt: 0.01 },
    },
    {
      id: 'burgers-front',
      title: 'A travelling shock',
      notes:
        'Steepening and viscosity balance in a front that moves at the mean of its two levels. Less viscosity makes it steeper but no faster.',
      source: 'burgers',
      follows: 'Figures 12 to 17',
      phenomena: ['front or shock'],
      picture: { kind: 'waterfall' },
      ...burgers(0.005, 80, '0.6 - 0.4tanh(0.2(x - 0.6t - 0.125)/nu)'),
      boundary: { left: { u: 1 }, right: { u: 0.2 } },
      time: { end: 1.2, dt: 0.001 },
    },
    {
      id: 'kdv-burgers-front',
      title: 'A front with viscosity and dispersion',
      notes:
        'An exact front of the KdV-Burgers equation moves to the left. It is the paper’s front with far more viscosity, so that it is steep enough to test a scheme.',
      source: 'kdv-burgers',
      follows: 'Example 1',
      phenomena: ['front or shock', 'accuracy'],
      picture: CURVES,
      equation: { id: 'kdv-burgers', params: { nu: 0.5, mu: 0.1 } },
      grid: { x: [-20, 20], n: 200 },
      boundary: { left: { u: 0, u_x: 0 }, right: { u: -1.2, u_x: 0 } },
      initial: { u: '-0.6(1 + tanh((x + 0.6t)/2) - sech((x + 0.6t)/2)^2/2)' },
      scheme: collocation('cubic'),
      time: { end: 12, dt: 0.01 },
      view: { panel: 'error' },
    },
    {
      id: 'damped-bore',
      title: 'A bore with friction',
      notes:
        'A little viscosity stops the bore’s wave train from lengthening, and it settles into a shock with a ringing back. Raise $\\nu$ and the ringing goes.',
      source: 'kdv-burgers',
      phenomena: ['front or shock', 'fission'],
      equation: { id: 'kdv-burgers', params: { eps: 1, nu: 0.03, mu: 0.1 } },
      grid: { x: [-20, 70], n: 600 },
      boundary: { left: { u: 1, u_x: 0 }, right: { u: 0, u_x: 0 } },
      initial: { u: '(1 - tanh(x/2))/2' },
      scheme: collocation('cubic'),
      time: { end: 100, dt: 0.04 },
      view: { zoom: [-10, 60] },
    },
    {
      id: 'fisher-front',
      title: 'An invading front',
      notes:
        'Growth behind and diffusion ahead push the state 1 into the state 0. The paper looks at the interval from 0 to 1; here is the whole front.',
      source: 'burgers-fisher',
      follows: 'Example 1',
      phenomena: ['front or shock', 'accuracy'],
      picture: CURVES,
      ...fisher({ alpha: 1, eta: 1, nu: 1 }, '(1 - tanh((x - 2.5t)/4))/2'),
      grid: { x: [-30, 60], n: 300 },
      boundary: STEP_ENDS,
      time: { end: 10, dt: 0.01 },
    },
    {
      id: 'fisher-gaussian',
      title: 'A colony spreads, then grows',
      notes: 'Diffusion first flattens the peak. Then the reaction takes over and lifts it again.',
      source: 'burgers-fisher',
      follows: 'Example 2',
      phenomena: ['front or shock'],
      picture: { kind: 'waterfall' },
      ...fisher({ alpha: 0, eta: 1, nu: 0.1 }, 'exp(-40x^2)'),
      time: { end: 3, dt: 0.002 },
    },
    {
      id: 'fisher-leaning-gaussian',
      title: 'A colony in a current',
      notes:
        'With weak growth, the hump leans to the right into a smooth front. Lower $\\nu$ to 0.002 and the front overshoots on this grid.',
      source: 'burgers-fisher',
      follows: 'Example 2',
      phenomena: ['front or shock'],
      picture: CURVES,
      ...fisher({ alpha: 1, eta: 0.02, nu: 0.02 }, 'exp(-40x^2)'),
    },
    {
      id: 'burgers-wall',
      title: 'A hump steepens against a wall',
      notes:
        'Without growth the equation is Burgers’. The less viscosity, the more of the hump survives to reach the wall.',
      source: 'burgers-fisher',
      follows: 'Example 3',
      phenomena: ['front or shock'],
      picture: { kind: 'waterfall' },
      ...fisher({ alpha: 1, eta: 0, nu: 1 / 256 }, 'x(1 - x^2)'),
      grid: { x: [0, 1], n: 80 },
    },
  ],
};
