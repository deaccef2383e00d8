import { wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const RK4 = { id: 'lattice-rk4' };

const ring = (background: number, n: number, initial: Setup['initial'], end: number): Setup => ({
  equation: { id: 'lattice-burgers', params: { background } },
  grid: { x: [0, n], n },
  initial,
  scheme: RK4,
  time: { end, dt: 0.01 },
});

export const lattices: Theme = {
  name: 'Lattices',
  presets: [
    {
      id: 'fput-recurrence',
      title: 'The Fermi-Pasta-Ulam-Tsingou recurrence',
      notes:
        'One long wave on a ring of masses should share its energy with all the others. Instead it breaks into solitary waves, which regroup until 97 % of its height is back. The plot moves at the speed of sound.',
      source: 'fput',
      phenomena: ['recurrence', 'fission'],
      picture: { at: 1400 },
      equation: { id: 'fput' },
      grid: { x: [0, 64], n: 64 },
      initial: { u: '0.03cos(pi x/32)', u_t: '0.06sin(pi/64) sin(pi x/32)' },
      scheme: RK4,
      time: { end: 6100, dt: 0.2 },
      view: { frameSpeed: 0.9996, panel: 'spectrum' },
    },
    {
      id: 'fput-collision',
      title: 'Pulses in a chain of springs',
      notes:
        'Two supersonic pulses of compression meet head-on. The chain is not integrable, and they leave a faint ringing behind.',
      source: 'fput',
      phenomena: ['inelastic collision'],
      picture: { kind: 'waterfall' },
      equation: { id: 'fput' },
      grid: { x: [-64, 64], n: 128 },
      initial: wavesAt([1.3, -40], [-1.1, 30]),
      scheme: RK4,
      time: { end: 60, dt: 0.02 },
    },
    {
      id: 'toda-collision',
      title: 'Toda solitons',
      notes:
        'With exponential springs the chain is integrable. Even solitons a few sites wide cross without leaving a ripple.',
      source: 'toda',
      phenomena: ['elastic collision'],
      picture: { at: 15 },
      equation: { id: 'toda' },
      grid: { x: [-64, 64], n: 128 },
      initial: wavesAt([1.6, -45], [-1.2, 30]),
      scheme: RK4,
      time: { end: 55, dt: 0.02 },
    },
    {
      id: 'lattice-wave',
      title: 'A wave a few sites wide',
      notes:
        'Central differences turn Burgers’ equation, which has only shocks, into a lattice with solitary waves. This one hops from site to site without loss.',
      source: 'lattice-burgers',
      phenomena: ['solitary wave'],
      picture: { kind: 'waterfall' },
      ...ring(0, 100, wavesAt([1, 20]), 50),
      view: { zoom: [10, 80] },
    },
    {
      id: 'lattice-collision',
      title: 'Overtaking on the lattice',
      notes: 'The fast wave passes the slow one, and leaves ripples of about 0.01 behind.',
      source: 'lattice-burgers',
      phenomena: ['inelastic collision'],
      ...ring(1, 300, wavesAt([2, 20], [1.25, 50]), 100),
      view: { frameSpeed: 1.4, zoom: [0, 95] },
    },
    {
      id: 'lattice-shock',
      title: 'A dispersive shock',
      notes:
        'Where Burgers’ equation would form a shock, the lattice makes a train of oscillations. The other edge of the plateau spreads into a ramp.',
      source: 'lattice-burgers',
      phenomena: ['front or shock', 'radiation'],
      ...ring(1, 300, { u: '1 + 0.5(step(x - 20.5) - step(x - 120.5))' }, 100),
    },
    {
      id: 'lattice-blow-up',
      title: 'Blow-up on a lattice',
      notes:
        'Where a sine changes sign, the lattice answers the shock with a sawtooth that feeds on itself. It is unbounded by $t \\approx 17.06$, whatever the step.',
      source: 'lattice-burgers',
      phenomena: ['blow-up'],
      status: 'blow-up',
      picture: { at: 13 },
      ...ring(0, 32, { u: 'sin(pi x/16)' }, 17.5),
      view: { range: [-4, 4] },
    },
    {
      id: 'lattice-unstable-wave',
      title: 'A wave that bolts',
      notes:
        'This backward wave on the level 2 solves the lattice equation, but is unstable: after a while it sheds a wave train and bolts. On the level 1 it survives.',
      source: 'lattice-burgers',
      phenomena: ['instability'],
      ...ring(2, 100, wavesAt([-0.5, 70]), 100),
    },
  ],
};
