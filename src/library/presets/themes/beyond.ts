import type { SettingValue } from '../../../problem/document';
import type { Setup, Theme } from '../preset';

const crystal = (params: Record<string, number>, options: Record<string, SettingValue>): Setup => ({
  equation: { id: 'crystal-growth', params },
  grid: { x: [0, 300], n: 400 },
  boundary: { right: { u: 'Cinf' } },
  initial: { u: 'Cinf' },
  scheme: { id: 'front-fixing', options },
  time: { end: 1000, dt: 0.5 },
  view: { zoom: [0, 80] },
});

const cube = (id: string, n = 16): Setup => ({
  task: 'elliptic',
  equation: { id: 'degenerate-elliptic' },
  grid: { x: [0, 1], n, y: [0, 1], ny: n },
  boundary: 'zero',
  scheme: { id },
});

const SINES = 'sin(pi x) sin(pi y) sin(pi z)';

export const beyond: Theme = {
  name: 'Beyond waves: crystals and a cube',
  presets: [
    {
      id: 'crystal-stalls',
      title: 'A crystal stalls in its own shell',
      notes:
        'The crystal drains the melt beside it, which turns rigid. With the paper’s form of the diffusion term, growth then nearly stops.',
      source: 'crystal-growth',
      follows: 'Figures 1 to 3',
      phenomena: ['front or shock', 'numerical artefact'],
      picture: { kind: 'curves' },
      ...crystal({}, { diffusion: 'nodal' }),
    },
    {
      id: 'crystal-thin-shell',
      title: 'The shell stays thin',
      notes:
        'The same melt, with a diffusion term that conserves the flux. The profile has a kink at the edge of the shell, and the crystal grows four times as large.',
      source: 'crystal-growth',
      phenomena: ['front or shock'],
      picture: { kind: 'curves' },
      ...crystal({}, { diffusion: 'conservative', stretch: 7 }),
    },
    {
      id: 'crystal-slow-attachment',
      title: 'Slower attachment, larger crystal',
      notes:
        'With a fifth of the attachment rate the shell forms much later, and the crystal ends up larger. With the conservative diffusion term the paradox disappears.',
      source: 'crystal-growth',
      follows: 'Figure 1',
      phenomena: ['front or shock', 'numerical artefact'],
      picture: { kind: 'curves' },
      ...crystal({ K: 0.1 }, { diffusion: 'nodal' }),
    },
    {
      id: 'crystal-explicit',
      title: 'The shell appears',
      notes:
        'The first hundred time units, by the paper’s explicit scheme. Growth breaks off at $t \\approx 9.6$, when the melt at the front turns rigid.',
      source: 'crystal-growth',
      follows: 'Figure 2',
      phenomena: ['front or shock'],
      picture: { kind: 'curves' },
      ...crystal({}, { diffusion: 'nodal', sigma: 0, stretch: 3 }),
      grid: { x: [0, 60], n: 80 },
      time: { end: 100, dt: 0.0025 },
      view: { zoom: [0, 30], logarithmic: 'time' },
    },
    {
      id: 'cube-conjugate-gradients',
      title: 'Plain conjugate gradients',
      notes:
        'A fourth-order problem in a cube, whose coefficients vanish on three faces. Without a preconditioner, 3375 unknowns take almost 600 iterations.',
      source: 'degenerate-elliptic',
      phenomena: ['iteration', 'two dimensions'],
      ...cube('cg'),
    },
    {
      id: 'cube-jacobi',
      title: 'Scaling by the diagonal',
      notes:
        'Jacobi’s preconditioner saves a third of the iterations, but their number still grows with the square of $n$.',
      source: 'degenerate-elliptic',
      phenomena: ['iteration', 'two dimensions'],
      picture: { at: 12 },
      ...cube('pcg-jacobi'),
    },
    {
      id: 'cube-piecewise',
      title: 'Piecewise constant coefficients',
      notes:
        'Freezing the coefficients on a graded mesh gives a preconditioner that needs about twenty iterations on any grid. The exact solution here is a product of sines.',
      source: 'degenerate-elliptic',
      phenomena: ['iteration', 'accuracy', 'two dimensions'],
      ...cube('pcg-piecewise', 32),
      equation: { id: 'degenerate-elliptic', params: { f: `pi^4 (x^2 + y^2 + z^2) ${SINES}`, exact: SINES } },
    },
    {
      id: 'cube-domain-decomposition',
      title: 'Domain decomposition',
      notes:
        'The paper’s solver eliminates the cells’ interiors, then their faces, then the edges. It is done in 19 iterations; the bound on its face problem grows only as a power of $\\ln n$.',
      source: 'degenerate-elliptic',
      follows: 'Figure 1',
      phenomena: ['iteration', 'two dimensions'],
      picture: { at: 1 },
      ...cube('pcg-dd'),
      scheme: { id: 'pcg-dd', options: { faceSpectrum: true } },
    },
  ],
};
