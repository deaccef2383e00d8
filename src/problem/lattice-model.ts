import type { Expr } from '../language/expr';
import type { Model } from '../language/model';

/** Sites on a ring, coupled to their neighbours: the highest time derivative of u_j is Σ stencil · force(u). */
export interface LatticeModel extends Model {
  kind: 'lattice';
  /** The weights of the sites j - 1, j and j + 1. */
  stencil: readonly [number, number, number];
  /** A formula in `u`. */
  force: Expr;
}

export const isLattice = (model: Model): model is LatticeModel => model.kind === 'lattice';
