import type { Scheme } from '../../problem/scheme';
import { fourLevelConservative, threeLevelConservative } from './conservative-schemes';
import { laxFriedrichs, laxWendroff } from './lax-schemes';
import { leapfrogFd, zabuskyKruskal } from './leapfrog-schemes';
import { centeredDifference, gem, stormerNumerov } from './regularised-schemes';

export const DIFFERENCE_SCHEMES: Scheme[] = [
  zabuskyKruskal,
  leapfrogFd,
  laxWendroff,
  laxFriedrichs,
  gem,
  stormerNumerov,
  centeredDifference,
  fourLevelConservative,
  threeLevelConservative,
];
