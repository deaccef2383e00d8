import type { Experiment } from '../../../experiment/schema';
import { cellsOf } from '../../../schemes/elliptic/decomposition';
import { localFaceBound } from '../../../schemes/elliptic/local-face-bound';
import { experimentOf, withOptions } from '../documents';
import type { Paper, Row } from '../paper';
import { ITERATIONS, scalar } from '../quantities';
import { linesOver, rowsOf, type Line } from '../rows';

const GRADING = { q: 2, n0: 1 };

const cube = (scheme: string, n: number): Experiment => ({
  ...experimentOf('degenerate-elliptic', {
    params: { f: '1' },
    x: [0, 1],
    n,
    isSquare: true,
    boundary: 'zero',
    scheme,
  }),
  task: 'elliptic',
});

const solver = (name: string, scheme: string, lines: [number, string][]): Line[] =>
  linesOver(`${name}, n`, (n) => cube(scheme, n), lines);

/** The bound depends on the coarse mesh alone, so a row's run is the quicker solver on that mesh. */
const faceBounds = (faces: 'all' | 'inner', lines: [number, string][]): Row[] =>
  rowsOf(
    [{ label: 'bound', calculate: ({ grid }) => localFaceBound(cellsOf(grid.n, GRADING), faces) }],
    linesOver('N', (N) => withOptions(cube('pcg-piecewise', N + 1), GRADING), lines),
  );

export const degenerateElliptic: Paper = {
  id: 'degenerate-elliptic',
  topic: 'A degenerate problem in the cube by domain decomposition',
  method:
    'The coefficients vanish at three faces of the cube, so they are replaced by constants on a coarse mesh that is graded towards those faces. Sine transforms solve each cell, a Chebyshev iteration the faces between cells, and a dense factorisation the edges. The whole preconditions conjugate gradients.',
  schemes: ['pcg-dd'],
  verdict: 'conditional',
  finding: 'The one figure agrees within 7 % when all six faces of a cell count.',
  isSlow: ({ scheme, grid }) => scheme!.id !== 'pcg-piecewise' && grid.n > 16,
  tables: [
    {
      source: 'Figure 1',
      title: 'The bound of the face preconditioner',
      setup: 'N unknowns a side. The published values are those of its fitted curve, 1 + 0.8 (ln N)^1.75.',
      verdict: 'conditional',
      note: 'We obtain the curve within 7 % when the outer faces of the cube count too, with cells that double in size.',
      variants: [
        {
          name: 'All six faces',
          rows: faceBounds('all', [
            [7, '3.57 / 3.488'],
            [15, '5.57 / 5.221'],
            [31, '7.93 / 7.546'],
            [63, '10.63 / 10.440'],
            [127, '13.65 / 13.859'],
          ]),
        },
        {
          name: 'Inner faces only',
          rows: faceBounds('inner', [
            [7, '3.57 / 1.667'],
            [15, '5.57 / 2.941'],
            [31, '7.93 / 4.840'],
            [63, '10.63 / 7.305'],
            [127, '13.65 / 10.296'],
          ]),
        },
      ],
    },
    {
      source: 'Not in the paper',
      title: 'Complete solves',
      setup: 'f = 1, to a residual of 1e-8. Without the preconditioner the count grows like n².',
      verdict: 'added',
      variants: [
        {
          rows: rowsOf(
            [ITERATIONS, scalar('condition', 'condition number')],
            [
              ...solver('plain', 'cg', [
                [8, '- / 111 | - / 1233'],
                [16, '- / 586 | - / 25949'],
                [32, '- / 2713 | - / 495155'],
              ]),
              ...solver('Jacobi', 'pcg-jacobi', [
                [8, '- / 85 | - / 639'],
                [16, '- / 384 | - / 10627'],
                [32, '- / 1580 | - / 171682'],
              ]),
              ...solver('decomposition', 'pcg-dd', [
                [8, '- / 17 | - / 4.03'],
                [16, '- / 19 | - / 4.44'],
                [32, '- / 22 | - / 5.02'],
              ]),
            ],
          ),
        },
      ],
    },
  ],
};
