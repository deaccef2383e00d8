import { wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const higherOrder = (params: Record<string, number>, initial: Setup['initial']): Setup => ({
  equation: { id: 'boussinesq-higher-order', params },
  grid: { x: [-10, 10], n: 128 },
  initial,
  scheme: { id: 'fourier-rk4' },
});

const CUBIC_DATA = { u: '13(x^2/2 - 1) exp(-x^2/4)', u_t: '(1 - x^2) exp(-x^2/2)' };

const bad = (height: number, options: Record<string, number> = {}): Setup => ({
  equation: { id: 'boussinesq-bad' },
  grid: { x: [-200, 200], n: 1024 },
  initial: wavesAt([Math.sqrt(1 + (2 * height) / 3), 0]),
  scheme: { id: 'fourier-damped', options },
});

const longRun = (initial: Setup['initial']): Setup => ({
  equation: { id: 'boussinesq-bad' },
  grid: { x: [-600, 600], n: 2048 },
  initial,
  scheme: { id: 'fourier-damped', options: { asymptotics: true } },
  time: { end: 500, dt: 0.2 },
});

export const boussinesq: Theme = {
  name: 'Two-way waves: Boussinesq equations',
  presets: [
    {
      id: 'blow-up',
      title: 'Blow-up in finite time',
      notes:
        'These data have negative energy, and a theorem says that they cannot last. The trough deepens slowly, then leaves every bound at $t \\approx 3.7$.',
      source: 'boussinesq-higher-order',
      follows: 'Figure 5',
      phenomena: ['blow-up'],
      status: 'blow-up',
      picture: { kind: 'curves', at: 2.8 },
      ...higherOrder({}, { u: '4(2x^2/3 - 1) exp(-x^2/3)', u_t: '(x^2 - 1) exp(-x^2/2)' }),
      time: { end: 4, dt: 0.005 },
      view: { range: [-50, 20] },
    },
    {
      id: 'ill-posedness',
      title: 'An ill-posed equation',
      notes:
        'In the “bad” Boussinesq equation every wave with $|k| > 1$ grows. Keep modes up to $k = 1.5$, and ripples rise from nowhere to destroy the soliton; a finer resolution fails sooner.',
      source: 'boussinesq-bad',
      phenomena: ['ill-posedness', 'blow-up'],
      status: 'blow-up',
      picture: { at: 14.5 },
      ...bad(0.05, { cutoff: 1.5, damping: 0 }),
      time: { end: 21, dt: 0.02 },
      view: { zoom: [-70, 80], range: [-0.06, 0.1], panel: 'spectrum' },
    },
    {
      id: 'bad-boussinesq-soliton',
      title: 'Taming the ill-posed equation',
      notes:
        'Drop every growing mode and damp the highest that remain. The same soliton now travels with an error of about $10^{-7}$.',
      source: 'boussinesq-bad',
      follows: 'Figures 4.1 and 4.3',
      phenomena: ['ill-posedness', 'solitary wave'],
      picture: { kind: 'waterfall' },
      ...bad(0.05),
      time: { end: 100, dt: 0.1 },
      view: { zoom: [-50, 150], panel: 'error' },
    },
    {
      id: 'bad-boussinesq-narrow',
      title: 'Too narrow for the stable modes',
      notes:
        'A tall soliton needs wavenumbers beyond 1, which cannot be kept. Ripples surround it from the start.',
      source: 'boussinesq-bad',
      follows: 'Figure 4.4',
      phenomena: ['ill-posedness', 'numerical artefact'],
      ...bad(0.369, { damping: 0 }),
      time: { end: 72, dt: 0.1 },
      view: { zoom: [-60, 120], panel: 'error' },
    },
    {
      id: 'bad-boussinesq-gaussian',
      title: 'A dip splits and disperses',
      notes:
        'A dip at rest parts into two troughs with oscillating tails, and no soliton. The overlay is the envelope that scattering theory predicts for long times.',
      source: 'boussinesq-bad',
      follows: 'Figure 5.1',
      phenomena: ['radiation'],
      ...longRun({ u: '-0.05exp(-0.02x^2)' }),
    },
    {
      id: 'bad-boussinesq-three-gaussians',
      title: 'Three dips interfere',
      notes:
        'Lopsided data send unequal wave trains to the left and to the right, each with beats in its envelope.',
      source: 'boussinesq-bad',
      follows: 'Figure 5.5',
      phenomena: ['radiation'],
      picture: { kind: 'waterfall' },
      ...longRun({ u: '-0.03exp(-0.02(x - 20)^2) - 0.02exp(-0.02x^2) - 0.01exp(-0.02(x + 20)^2)' }),
    },
    {
      id: 'bad-boussinesq-dented-soliton',
      title: 'A dented soliton heals',
      notes:
        'A lower soliton outruns the tail that its dent has made. Scattering theory predicts its height, 0.0396, from the data alone.',
      source: 'boussinesq-bad',
      follows: 'Figures 5.7 and 5.10',
      phenomena: ['solitary wave', 'radiation'],
      ...longRun({
        u: '0.05sech(x/sqrt(120))^2 - 0.05/3 exp(-0.05x^2)',
        u_t: 'sqrt(31/30)(0.1/sqrt(120) sech(x/sqrt(120))^2 tanh(x/sqrt(120)) - 0.005/3 x exp(-0.05x^2))',
      }),
      view: { frameSpeed: 1, zoom: [-160, 60] },
    },
    {
      id: 'boussinesq-head-on',
      title: 'A head-on collision',
      notes:
        'Waves run both ways in a Boussinesq equation. These two cross with little loss, but leave ripples between them.',
      source: 'boussinesq-paradigm',
      follows: 'the collision test',
      phenomena: ['inelastic collision', 'radiation'],
      equation: { id: 'boussinesq-paradigm' },
      grid: { x: [-160, 160], n: 3200 },
      boundary: 'zero',
      initial: wavesAt([2, -40], [-1.5, 50]),
      scheme: { id: 'four-level-conservative' },
      time: { end: 70, dt: 0.0625 },
      view: { zoom: [-75, 115] },
    },
    {
      id: 'boussinesq-depression',
      title: 'A slow wave of depression',
      notes:
        'Below the speed 0.577 the solitary waves of this equation are troughs. The scheme keeps its discrete energy to round-off.',
      source: 'boussinesq-paradigm',
      follows: 'the convergence test',
      phenomena: ['solitary wave'],
      picture: { kind: 'waterfall' },
      equation: { id: 'boussinesq-paradigm' },
      grid: { x: [-30, 40], n: 700 },
      boundary: 'zero',
      initial: wavesAt([0.5, 0]),
      scheme: { id: 'three-level-conservative' },
      time: { end: 20, dt: 0.05 },
      view: { zoom: [-6, 16] },
    },
    {
      id: 'higher-order-head-on',
      title: 'Less than the sum of two',
      notes:
        'Two waves of height 1.08 meet in a peak of only 1.8, and shed ripples as they part. With $\\eta_1 = \\eta_2 = 1$ the waves are lower and the ripples much fainter.',
      source: 'boussinesq-higher-order',
      follows: 'Figures 3 and 4',
      phenomena: ['inelastic collision', 'radiation'],
      picture: { kind: 'waterfall' },
      ...higherOrder({ eta1: 2, eta2: 2 }, wavesAt([1.31995, -40], [-1.31995, 40])),
      grid: { x: [-100, 100], n: 500 },
      time: { end: 72, dt: 0.02 },
    },
    {
      id: 'improved-boussinesq-limit',
      title: 'The wave of a neighbouring equation',
      notes:
        'The data are a solitary wave for $\\eta_2 = 0$, but here $\\eta_2 = 10$, and it sheds ripples. Lower $\\eta_2$ and they vanish.',
      source: 'boussinesq-higher-order',
      follows: 'Figure 2',
      phenomena: ['radiation'],
      ...higherOrder(
        { eta2: 10 },
        { u: '0.25sech(x/sqrt(28))^2', u_t: '0.5/sqrt(24) sech(x/sqrt(28))^2 tanh(x/sqrt(28))' },
      ),
      grid: { x: [-100, 100], n: 512 },
      time: { end: 70, dt: 0.05 },
      view: { zoom: [-40, 100] },
    },
    {
      id: 'cubic-blow-up',
      title: 'Cubic blow-up',
      notes:
        'With $\\alpha = -1$ the cubic term makes the energy negative, and the solution explodes by $t = 0.36$.',
      source: 'boussinesq-higher-order',
      follows: 'Figure 6',
      phenomena: ['blow-up'],
      status: 'blow-up',
      picture: { kind: 'curves', at: 0.24 },
      ...higherOrder({ p: 3, alpha: -1 }, CUBIC_DATA),
      time: { end: 0.4, dt: 0.001 },
      view: { range: [-80, 40] },
    },
    {
      id: 'cubic-oscillation',
      title: 'One sign saves it',
      notes:
        'The data of the cubic blow-up, with $\\alpha = 1$. The energy is now positive, and the solution only oscillates.',
      source: 'boussinesq-higher-order',
      follows: 'Figure 6',
      phenomena: ['blow-up', 'radiation'],
      ...higherOrder({ p: 3, alpha: 1 }, CUBIC_DATA),
      time: { end: 4, dt: 0.002 },
      grid: { x: [-10, 10], n: 512 },
    },
  ],
};
