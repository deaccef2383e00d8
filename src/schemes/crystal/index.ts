import type { Scheme } from '../../problem/scheme';

export const CRYSTAL_SCHEMES: Scheme[] = [];
