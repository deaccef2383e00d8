import type { Scheme } from '../problem/scheme';
import { acceleratedImaginaryTime, imaginaryTime } from './imaginary-time-schemes';
import { dualDde, dualNie } from './lattice/dual-schemes';
import { newtonCg } from './newton-cg-scheme';
import { petviashvili } from './petviashvili-scheme';

export const PROFILE_SCHEMES: Scheme[] = [
  petviashvili,
  acceleratedImaginaryTime,
  imaginaryTime,
  newtonCg,
  dualNie,
  dualDde,
];
