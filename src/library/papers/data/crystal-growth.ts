import { experimentOf } from '../documents';
import type { Paper, Row } from '../paper';
import { scalar } from '../quantities';
import { rowsOf, type Line } from '../rows';

const MELTS = [
  [0.1, 0.5],
  [0.01, 0.5],
  [0.1, 0.1],
  [0.01, 0.1],
];

function growth(diffusion: string, convection: number, lines: string[]): Row[] {
  const options = { sigma: 1, diffusion, convection, stretch: diffusion === 'nodal' ? 4 : 7 };
  return rowsOf(
    [scalar('size', 'size of the crystal'), scalar('shell', 'width of the shell')],
    MELTS.map(([D2, K], index): Line => [
      `a = ${1 / D2}, W = ${K}`,
      experimentOf('crystal-growth', {
        params: { D1: 1, D2, K, Ce: 0.3, Ccr: 0.44, Cinf: 0.7, balance: 0 },
        x: [0, 300],
        n: 400,
        boundary: { right: { u: 'Cinf' } },
        initial: 'Cinf',
        scheme: 'front-fixing',
        options,
        dt: 0.5,
        end: 1000,
      }),
      lines[index],
    ]),
  );
}

export const crystalGrowth: Paper = {
  id: 'crystal-growth',
  topic: 'Crystal growth by front fixing',
  method:
    'Distance is measured from the moving face of the crystal, which fixes the domain and adds a drift. Weighted differences on a grid that is finest at the face give a tridiagonal system, iterated with the speed of growth. Diffusion drops by a factor a where the depleted melt turns rigid.',
  schemes: ['front-fixing'],
  verdict: 'conditional',
  finding:
    'The paper has figures only. Its stalled growth appears with the printed difference form, not with one that conserves the flux.',
  tables: [
    {
      source: 'Figures 1-2',
      title: 'Size and shell at t = 1000',
      setup:
        'The paper gives no grid, step or final time; ours are n = 400 on [0, 300] and dt = 0.5. W is the rate of attachment.',
      verdict: 'conditional',
      note: 'We obtain stalled growth, and a larger crystal for the smaller W, when diffusion is differenced as D u_xx. With (D u_x)_x the shell stays thin and the order is reversed. The printed drift term is also twice the central difference.',
      variants: [
        {
          name: 'D u_xx',
          rows: growth('nodal', 1, [
            '- / 3.21 | - / 14.2',
            '- / 1.47 | - / 7.7',
            '- / 6.16 | - / 12.5',
            '- / 4.99 | - / 6.9',
          ]),
        },
        {
          name: 'As printed: D u_xx, drift doubled',
          rows: growth('nodal', 2, ['- / 3.95 |', '- / 1.96 |', '- / 8.18 |', '- / 7.04 |']),
        },
        {
          name: '(D u_x)_x',
          rows: growth('conservative', 1, [
            '- / 13.23 | - / 1.95',
            '- / 12.69 | - / 0.21',
            '- / 11.19 | - / 1.19',
            '- / 10.99 | - / 0.13',
          ]),
        },
      ],
    },
  ],
};
