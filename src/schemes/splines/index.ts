import type { Scheme } from '../../problem/scheme';
import { lumpedGalerkin } from './lumped-galerkin';
import { quarticSubdomain } from './quartic-subdomain';
import { splineCollocation } from './spline-collocation';
import { splineGalerkinIrk } from './spline-galerkin-irk';

export const SPLINE_SCHEMES: Scheme[] = [
  splineCollocation,
  lumpedGalerkin,
  quarticSubdomain,
  splineGalerkinIrk,
];
