import type { Scheme } from '../../problem/scheme';
import { cg, pcgDd, pcgJacobi, pcgPiecewise } from './schemes';

export const ELLIPTIC_SCHEMES: Scheme[] = [cg, pcgJacobi, pcgPiecewise, pcgDd];
