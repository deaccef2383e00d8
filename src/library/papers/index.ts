import { InputError, suggestion } from '../../language/input-error';
import { bbm } from './data/bbm';
import { benjamin } from './data/benjamin';
import { boussinesqBad } from './data/boussinesq-bad';
import { boussinesqHigherOrder } from './data/boussinesq-higher-order';
import { boussinesqParadigm } from './data/boussinesq-paradigm';
import { burgers } from './data/burgers';
import { burgersFisher } from './data/burgers-fisher';
import { complexMkdv } from './data/complex-mkdv';
import { crystalGrowth } from './data/crystal-growth';
import { degenerateElliptic } from './data/degenerate-elliptic';
import { gardner } from './data/gardner';
import { gardnerOstrovsky } from './data/gardner-ostrovsky';
import { imaginaryTime } from './data/imaginary-time';
import { kdvBurgers } from './data/kdv-burgers';
import { kdvExponentialSpline } from './data/kdv-exponential-spline';
import { kdvFiniteDifferences } from './data/kdv-finite-differences';
import { kleinGordonZakharov } from './data/klein-gordon-zakharov';
import { latticeBurgers } from './data/lattice-burgers';
import { mkdvBoundaryForced } from './data/mkdv-boundary-forced';
import { mkdvLumpedGalerkin } from './data/mkdv-lumped-galerkin';
import { mkdvQuarticSubdomain } from './data/mkdv-quartic-subdomain';
import { rosenau } from './data/rosenau';
import type { Paper } from './paper';

export const PAPER_LIST: readonly Paper[] = [
  kdvFiniteDifferences,
  bbm,
  gardnerOstrovsky,
  kdvExponentialSpline,
  gardner,
  kdvBurgers,
  burgers,
  burgersFisher,
  mkdvBoundaryForced,
  complexMkdv,
  mkdvLumpedGalerkin,
  mkdvQuarticSubdomain,
  benjamin,
  boussinesqParadigm,
  boussinesqHigherOrder,
  boussinesqBad,
  kleinGordonZakharov,
  rosenau,
  imaginaryTime,
  latticeBurgers,
  crystalGrowth,
  degenerateElliptic,
];

export function findPaper(id: string): Paper {
  const paper = PAPER_LIST.find((other) => other.id === id);
  if (paper) return paper;
  throw new InputError(
    `There is no paper "${id}".${suggestion(
      id,
      PAPER_LIST.map((other) => other.id),
    )}`,
  );
}
