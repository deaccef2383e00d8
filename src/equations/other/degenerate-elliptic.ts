import type { Expr } from '../../language/expr';
import type { Model } from '../../language/model';
import type { Equation } from '../../problem/equation';
import { PAPERS } from '../../problem/papers';
import { formula, slider } from '../../problem/settings';
import { GROUPS } from '../shared';

export const CUBE_AXES = ['x', 'y', 'z'];

/** The degenerate problem of fourth order in the unit cube. Its field is one slice of the solution. */
export interface CubeModel extends Model {
  kind: 'cube';
  f: Expr;
  exact?: Expr;
  lowerOrder: number;
}

export const isCube = (model: Model): model is CubeModel => model.kind === 'cube';

export const degenerateElliptic: Equation = {
  id: 'degenerate-elliptic',
  name: 'Degenerate elliptic problem',
  group: GROUPS.other,
  summary:
    'A steady problem of fourth order in the cube, whose coefficients vanish on three faces. Its matrix is so badly conditioned that the preconditioner decides between twenty iterations and thousands.',
  source: PAPERS['degenerate-elliptic'],
  tex: [
    String.raw`z^2 u_{xxyy} + y^2 u_{xxzz} + x^2 u_{yyzz} = f`,
    String.raw`u = 0 \ \text{ on the faces of } [0,1]^3`,
  ],
  model: ({ numbers, formulas }): CubeModel => ({
    kind: 'cube',
    fields: [{ name: 'u', complex: false, timeOrder: 1 }],
    f: formulas.get('f')!,
    exact: formulas.get('exact'),
    lowerOrder: numbers.lowerOrder,
  }),
  params: {
    f: formula('1', CUBE_AXES, { help: 'The load.' }),
    exact: formula('', CUBE_AXES, { optional: true, help: 'A solution to measure the error against.' }),
    lowerOrder: slider(0, 0, 1, {
      min: 0,
      max: 1,
      integer: true,
      help: '1 adds 1/x² to each −∂²/∂x², and likewise in y and z',
    }),
  },
  dimensions: [2],
  hasUnitDomain: true,
  integrals: [],
  starters: {
    elliptic: { grid: { x: [0, 1], n: 16, y: [0, 1], ny: 16 }, boundary: 'zero', scheme: { id: 'pcg-dd' } },
  },
};
