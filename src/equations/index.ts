import type { Equation } from '../problem/equation';
import { bbm } from './bbm';
import { benjamin } from './benjamin';
import { boussinesqBad } from './boussinesq-bad';
import { boussinesqHigherOrder } from './boussinesq-higher-order';
import { boussinesqParadigm } from './boussinesq-paradigm';
import { burgers } from './burgers';
import { burgersFisher } from './burgers-fisher';
import { complexMkdv } from './complex-mkdv';
import { gardner } from './gardner';
import { gardnerOstrovsky } from './gardner-ostrovsky';
import { kawahara } from './kawahara';
import { kdv } from './kdv';
import { kdvBurgers } from './kdv-burgers';
import { kleinGordonZakharov } from './klein-gordon-zakharov';
import { kp } from './kp';
import { kuramotoSivashinsky } from './kuramoto-sivashinsky';
import { LATTICES } from './lattices';
import { mkdv } from './mkdv';
import { nls } from './nls';
import { OTHER_PROBLEMS } from './other';
import { phiFour } from './phi-four';
import { rosenau } from './rosenau';
import { sineGordon } from './sine-gordon';
import { zakharovKuznetsov } from './zakharov-kuznetsov';

/** The catalogue, in the order of the picker. */
export const EQUATIONS: readonly Equation[] = [
  kdv,
  mkdv,
  gardner,
  complexMkdv,
  gardnerOstrovsky,
  kawahara,
  benjamin,
  kp,
  zakharovKuznetsov,
  bbm,
  rosenau,
  nls,
  sineGordon,
  phiFour,
  kleinGordonZakharov,
  boussinesqParadigm,
  boussinesqHigherOrder,
  boussinesqBad,
  burgers,
  kdvBurgers,
  burgersFisher,
  kuramotoSivashinsky,
  ...LATTICES,
  ...OTHER_PROBLEMS,
];
