import { isStefan, type StefanModel } from '../../equations/other/crystal-growth';
import { InputError } from '../../language/input-error';
import { PAPERS } from '../../problem/papers';
import { defineScheme } from '../../problem/scheme';
import { choice, number, slider, type ValuesOf } from '../../problem/settings';
import { FrontStepper } from './front-stepper';
import { gradedNodes } from './melt';

const OPTIONS = {
  sigma: slider(1, 0, 1, {
    min: 0,
    max: 1,
    help: 'Weight of the new level: 0 is explicit, 0.5 Crank-Nicolson, 1 implicit.',
  }),
  diffusion: choice(
    'conservative',
    [
      { value: 'conservative', help: 'Differences of the flux, which stays continuous where D jumps.' },
      {
        value: 'nodal',
        teaching: true,
        help: 'D times u_xx, as printed. It destroys solute at the edge of the shell, and growth stalls.',
      },
    ],
    { help: 'How the diffusion term is differenced.' },
  ),
  convection: choice(
    1,
    [
      { value: 1, help: 'The central difference.' },
      { value: 2, teaching: true, help: 'Doubled, as printed. It converges to another equation.' },
    ],
    { help: 'The factor of the term V u_x.' },
  ),
  stretch: slider(4, 0, 8, { min: 0, max: 20, help: 'Crowds the nodes towards the front; 0 is uniform.' }),
  tolerance: number(1e-10, {
    min: 0,
    advanced: true,
    help: 'An implicit step stops iterating once no node changes by more than this.',
  }),
  maxIterations: number(50, {
    min: 1,
    max: 10_000,
    integer: true,
    advanced: true,
    help: 'An implicit step goes on with its last iterate after this many.',
  }),
};

export type FrontOptions = ValuesOf<typeof OPTIONS>;

export const frontFixing = defineScheme({
  id: 'front-fixing',
  name: 'Front fixing',
  family: 'Moving boundary',
  task: 'evolve',
  summary:
    'The grid rides on the front of the crystal, so the moving boundary turns into a convection term. Nodes crowd towards the front, and each implicit step iterates on the front speed and the diffusivity.',
  formula: [
    String.raw`u^{n+1} = u^n + \Delta t\,\bigl(\sigma A(u^{n+1}) + (1-\sigma) A(u^n)\bigr), \qquad \xi^{n+1} = \xi^n + \Delta t\,V`,
    String.raw`A(u)_k = \frac{2}{h_k + h_{k+1}}\Bigl(\frac{\Phi_{k+1} - \Phi_k}{h_{k+1}} - \frac{\Phi_k - \Phi_{k-1}}{h_k}\Bigr) + V\,\frac{u_{k+1} - u_{k-1}}{h_k + h_{k+1}}`,
    String.raw`\Phi = D(u)\,(u - C_{cr})`,
  ],
  source: PAPERS['crystal-growth'],
  options: () => OPTIONS,
  order: ({ sigma }) => ({ space: 2, time: sigma === 0.5 ? 2 : 1 }),
  refusal: ({ model }) => (isStefan(model) ? undefined : 'It needs a problem with a moving front.'),
  boundaries: () => [{ label: 'Concentration at the far end', left: [], right: ['u'] }],
  check({ grid, document }, { stretch }) {
    if (stretch > 0 && Object.keys(document.monitors ?? {}).length > 0)
      throw new InputError('Further integrals need evenly spaced nodes. Set the option "stretch" to 0.', {
        key: 'monitors',
      });
    if (grid.x.start !== 0)
      throw new InputError('x is the distance from the front, so the interval must start at 0.', {
        key: 'grid.x',
      });
  },
  adapt: ({ grid }) => ({ grid: { x: [0, grid.x.length], n: grid.x.n } }),
  stableStep({ model, grid }, { sigma, stretch }) {
    if (sigma >= 0.5) return undefined;
    const { D1, D2, K } = model as StefanModel;
    const h = gradedNodes(grid.x, stretch)[1];
    return (h * h) / (2 * Math.max(D1, D2) + 2 * K * h) / (1 - 2 * sigma);
  },
  rivals: (options) => [
    {
      label: options.convection === 2 ? 'As printed, with doubled convection' : 'As printed',
      scheme: { id: 'front-fixing', options: { ...options, diffusion: 'nodal' } },
    },
    {
      label: 'Conservative',
      scheme: { id: 'front-fixing', options: { ...options, diffusion: 'conservative', convection: 1 } },
    },
  ],
  create: (problem, options) => new FrontStepper(problem, options),
});
