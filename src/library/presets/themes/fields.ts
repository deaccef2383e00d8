import type { WaveEntry } from '../../../problem/document';
import { ETDRK4, wavesAt } from '../parts';
import type { Setup, Theme } from '../preset';

const phiFour = (speed: number): Setup => ({
  equation: { id: 'phi-four' },
  grid: { x: [-80, 80], n: 1024 },
  initial: wavesAt([speed, -7], [-speed, 7]),
  scheme: ETDRK4,
  time: { end: 100, dt: 0.02 },
  view: { zoom: [-16, 16] },
});

const sineGordon = (initial: Setup['initial']): Setup => ({
  equation: { id: 'sine-gordon' },
  grid: { x: [-30, 30], n: 512 },
  initial,
  scheme: ETDRK4,
  time: { end: 40, dt: 0.02 },
  view: { zoom: [-20, 20] },
});

/** A head-on collision, in which the wave on the right has these further keys. */
const plasma = (right: WaveEntry): Setup => ({
  equation: { id: 'klein-gordon-zakharov' },
  grid: { x: [-50, 50], n: 512 },
  initial: wavesAt([0.492366, -20], [-0.492366, 20, right]),
  scheme: { id: 'multisymplectic-spectral' },
  time: { end: 60, dt: 0.02 },
  view: { zoom: [-28, 28] },
});

export const fields: Theme = {
  name: 'Kinks and plasma waves',
  presets: [
    {
      id: 'two-bounce',
      title: 'Kinks that bounce twice',
      notes:
        'The kinks meet, and lose so much energy to their own vibration that they fall back. The second bounce returns it, and they escape.',
      source: 'campbell',
      phenomena: ['kink', 'inelastic collision'],
      picture: { at: 0 },
      ...phiFour(0.2),
    },
    {
      id: 'kink-capture',
      title: 'Kinks that stick',
      notes:
        'A little slower, and the pair cannot get away. It rings as one lump, which slowly radiates its energy.',
      source: 'campbell',
      phenomena: ['kink', 'inelastic collision', 'breather'],
      ...phiFour(0.17),
    },
    {
      id: 'kink-antikink',
      title: 'A kink passes an antikink',
      notes:
        'A twist and an opposite twist in a chain of pendulums. At one moment they cancel everywhere and all their energy is motion; then they reappear on the other side.',
      source: 'perring-skyrme',
      phenomena: ['kink', 'elastic collision'],
      picture: { at: 6 },
      ...sineGordon(wavesAt([0.6, -12], [-0.6, 12, { charge: -1 }])),
    },
    {
      id: 'kink-kink',
      title: 'Two kinks repel',
      notes:
        'Twists of the same sense cannot cancel. They slow down, stop short of each other and bounce back.',
      source: 'perring-skyrme',
      phenomena: ['kink', 'elastic collision'],
      picture: { at: 6 },
      ...sineGordon(wavesAt([0.6, -12], [-0.6, 12])),
    },
    {
      id: 'sine-gordon-breather',
      title: 'A kink and an antikink, bound',
      notes:
        'Without the energy to part, the two swing through each other for ever. The breather drifts to the right as it beats.',
      source: 'perring-skyrme',
      phenomena: ['breather', 'kink'],
      picture: { at: 0 },
      ...sineGordon(wavesAt([0.3, -9, { charge: 0, frequency: 0.5 }])),
      time: { end: 60, dt: 0.02 },
      view: { zoom: [-18, 18] },
    },
    {
      id: 'langmuir-wave',
      title: 'A plasma wave digs its own well',
      notes:
        'The electric field $\\phi$ pushes ions aside, and the dip in their density $\\psi$ traps it. The envelope glides along while the field turns inside.',
      source: 'klein-gordon-zakharov',
      follows: 'Figures 1 to 3',
      phenomena: ['solitary wave'],
      picture: { kind: 'waterfall' },
      ...plasma({}),
      initial: wavesAt([0.57735, -25]),
      time: { end: 80, dt: 0.02 },
      view: { part: 'parts', zoom: [-35, 35] },
    },
    {
      id: 'langmuir-collapse',
      title: 'Plasma waves merge and collapse',
      notes:
        'In phase, the two waves fall into one well, which deepens without bound at $t \\approx 40.3$. Energy is conserved, but here it sets no limit.',
      source: 'klein-gordon-zakharov',
      follows: 'Figures 5 to 10',
      phenomena: ['blow-up', 'inelastic collision'],
      status: 'blow-up',
      picture: { at: 37 },
      ...plasma({}),
      time: { end: 41, dt: 0.02 },
      view: { zoom: [-28, 28], range: [-4, 2.5] },
    },
    {
      id: 'langmuir-bounce',
      title: 'Out of phase, they bounce',
      notes:
        'The collapsing collision, with the phase of one wave turned by $\\pi$. The two now repel, almost elastically.',
      source: 'klein-gordon-zakharov',
      phenomena: ['inelastic collision'],
      ...plasma({ phase: Math.PI }),
    },
    {
      id: 'langmuir-counter-rotating',
      title: 'A collision that rings with sound',
      notes:
        'With the fields turning opposite ways, both waves survive at a lower height. Pulses of ion sound run ahead of them.',
      source: 'klein-gordon-zakharov',
      follows: 'Figures 5 to 10',
      phenomena: ['inelastic collision', 'radiation'],
      picture: { kind: 'waterfall' },
      ...plasma({ frequency: -Math.SQRT1_2 }),
    },
    {
      id: 'langmuir-unequal',
      title: 'Unequal survivors',
      notes:
        'A slow wave meets a faster one. At this relative phase both survive, with unequal heights; most other phases end in collapse.',
      source: 'klein-gordon-zakharov',
      follows: 'Figures 5 to 10',
      phenomena: ['inelastic collision', 'radiation'],
      ...plasma({}),
      initial: wavesAt([0.272166, -20], [-0.492366, 20, { frequency: -Math.SQRT1_2, phase: 1.25 * Math.PI }]),
    },
  ],
};
