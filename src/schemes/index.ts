import type { Scheme } from '../problem/scheme';
import { PROFILE_SCHEMES } from '../profiles';
import { CRYSTAL_SCHEMES } from './crystal';
import { DIFFERENCE_SCHEMES } from './differences';
import { ELLIPTIC_SCHEMES } from './elliptic';
import { FOURIER_SCHEMES } from './fourier';
import { LATTICE_SCHEMES } from './lattice';
import { SPLINE_SCHEMES } from './splines';

/** In the order of the picker. A document without a scheme takes the first that applies. */
export const SCHEMES: readonly Scheme[] = [
  ...FOURIER_SCHEMES,
  ...DIFFERENCE_SCHEMES,
  ...SPLINE_SCHEMES,
  ...LATTICE_SCHEMES,
  ...PROFILE_SCHEMES,
  ...CRYSTAL_SCHEMES,
  ...ELLIPTIC_SCHEMES,
];
