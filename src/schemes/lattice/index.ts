import type { Scheme } from '../../problem/scheme';

export const LATTICE_SCHEMES: Scheme[] = [];
