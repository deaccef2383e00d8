import { ETDRK4 } from '../../presets/parts';
import type { Lesson } from '../lesson';
import { growth, height, steepestSlope } from '../measures';
import { KDV_TEX, parameter } from '../parts';

export const balance: Lesson = {
  id: 'balance',
  title: 'Why a soliton exists',
  summary: 'Steepening narrows a wave and dispersion spreads it. Meet each alone, then make them cancel.',
  picture: 'maxwellian-three',
  steps: [
    {
      title: 'Steepening',
      text: 'In shallow water a wave is faster where it is higher. With that effect alone, the crest gains on the foot ahead of it, and the front grows steeper until the wave breaks.',
      maths: [String.raw`u_t + 6\,u\,u_x = 0`, String.raw`u(x, 0) = A\,\mathrm{sech}^2 x`],
      experiment: {
        equation: { id: 'kdv', params: { mu: 0, A: 0.3 } },
        grid: { x: [-8, 8], n: 2048 },
        initial: { u: 'A sech(x)^2' },
        scheme: ETDRK4,
        time: { end: 0.2, dt: 0.0005 },
        view: { zoom: [-3, 4], range: [-0.1, 1.1], speed: 3 },
      },
      question:
        'This low hump hardly leans. Change its height so that it is about to break when the run ends.',
      control: parameter('Height A', 'A', 0.1, 1),
      readings: [{ label: 'Steepest slope over its first value', of: growth(steepestSlope), least: 5 }],
      solution: 0.92,
      hint: 'Each point moves at a speed in proportion to its height.',
      moral: 'The time to breaking is $0.217/A$. Taller waves break sooner, and none escapes.',
    },
    {
      title: 'Dispersion',
      text: 'Now take the other effect alone. A hump is a sum of sine waves, and each has its own speed. The short ones run away to the left, and the hump sinks.',
      maths: [String.raw`u_t + u_{xxx} = 0, \quad \omega = -k^3`, String.raw`u(x, 0) = \mathrm{sech}^2(x/w)`],
      experiment: {
        equation: { id: 'kdv', params: { eps: 0, w: 1 } },
        grid: { x: [-200, 56], n: 2048 },
        initial: { u: 'sech(x/w)^2' },
        scheme: ETDRK4,
        time: { end: 2, dt: 0.01 },
        view: { zoom: [-45, 15], range: [-0.5, 1.1], speed: 3 },
      },
      question: 'Change the width so that the hump keeps most of its height.',
      control: parameter('Width w', 'w', 0.8, 6),
      readings: [{ label: 'Share of the height left', of: growth(height), least: 0.9 }],
      solution: 4,
      hint: 'A wide hump holds only long waves, whose speeds hardly differ.',
      moral:
        'A hump twice as wide lasts 8 times as long. So dispersion is strong for narrow waves, and steepening for tall ones.',
    },
    {
      title: 'The balance',
      text: 'The Korteweg-de Vries equation has both effects. A hump that is too low for its width spreads and sinks. One that is too tall narrows and rises.',
      maths: [KDV_TEX, String.raw`u(x, 0) = A\,\mathrm{sech}^2 x`],
      experiment: {
        equation: { id: 'kdv', params: { A: 0.8 } },
        grid: { x: [-70, 30], n: 1024 },
        initial: { u: 'A sech(x)^2' },
        scheme: ETDRK4,
        time: { end: 2.5, dt: 0.001 },
        view: { zoom: [-20, 25], range: [-0.4, 3.6], speed: 3 },
      },
      question: 'Find the height at which the hump does neither.',
      control: parameter('Height A', 'A', 0.5, 3),
      readings: [{ label: 'Height over its first value', of: growth(height), least: 0.985, most: 1.015 }],
      solution: 2,
      hint: 'If it sinks, go higher. If it rises, go lower.',
      moral:
        'At $A = 2$ the effects cancel, and the hump travels unchanged at the speed 4. This is a soliton. Every other height ends as one too, after shedding what does not fit.',
    },
  ],
};
