import type { Scheme } from '../../problem/scheme';

export const SPLINE_SCHEMES: Scheme[] = [];
